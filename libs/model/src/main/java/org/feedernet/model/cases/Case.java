package org.feedernet.model.cases;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.feedernet.model.InputError;
import org.feedernet.model.InvalidInputException;
import org.feedernet.model.demand.Adjustment;
import org.feedernet.model.demand.Cargo;
import org.feedernet.model.demand.Demand;
import org.feedernet.model.demand.WeeklyVolume;
import org.feedernet.model.settings.Setting;
import org.feedernet.model.settings.Settings;

/** Everything a line knows about its problem, table by table. A table that was not given is empty. */
public record Case(
        Map<String, String> settings,
        List<Port> ports,
        List<Terminal> terminals,
        List<ShipType> ships,
        List<Distance> distances,
        List<TypicalDemand> demand,
        List<YearlyThroughput> yearlyThroughput,
        List<TradeShare> tradeShares,
        List<MonthlyThroughput> monthlyThroughput,
        List<WeeklyVolume> actuals,
        List<LegRule> legs,
        List<Passage> passages,
        List<CallRule> portCalls,
        List<FreightRate> freightRates,
        List<LockedService> lockedServices,
        List<CurrentService> currentServices,
        List<Vessel> vessels,
        List<Lane> lanes,
        List<BerthWindow> berthWindows,
        List<OffHire> offHire,
        List<CharterRate> charterRates,
        List<Adjustment> adjustments) {

    /** A stored case may lack the tables from {@code currentServices} on. */
    public Case {
        currentServices = Objects.requireNonNullElse(currentServices, List.of());
        vessels = Objects.requireNonNullElse(vessels, List.of());
        lanes = Objects.requireNonNullElse(lanes, List.of());
        berthWindows = Objects.requireNonNullElse(berthWindows, List.of());
        offHire = Objects.requireNonNullElse(offHire, List.of());
        charterRates = Objects.requireNonNullElse(charterRates, List.of());
        adjustments = Objects.requireNonNullElse(adjustments, List.of());
    }

    /** A case without today's services and ships. */
    public Case(
            Map<String, String> settings,
            List<Port> ports,
            List<Terminal> terminals,
            List<ShipType> ships,
            List<Distance> distances,
            List<TypicalDemand> demand,
            List<YearlyThroughput> yearlyThroughput,
            List<TradeShare> tradeShares,
            List<MonthlyThroughput> monthlyThroughput,
            List<WeeklyVolume> actuals,
            List<LegRule> legs,
            List<Passage> passages,
            List<CallRule> portCalls,
            List<FreightRate> freightRates,
            List<LockedService> lockedServices) {
        this(
                settings,
                ports,
                terminals,
                ships,
                distances,
                demand,
                yearlyThroughput,
                tradeShares,
                monthlyThroughput,
                actuals,
                legs,
                passages,
                portCalls,
                freightRates,
                lockedServices,
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of());
    }

    public static CaseBuilder builder() {
        return new CaseBuilder();
    }

    public CaseBuilder toBuilder() {
        return builder()
                .settings(settings)
                .ports(ports)
                .terminals(terminals)
                .ships(ships)
                .distances(distances)
                .demand(demand)
                .yearlyThroughput(yearlyThroughput)
                .tradeShares(tradeShares)
                .monthlyThroughput(monthlyThroughput)
                .actuals(actuals)
                .legs(legs)
                .passages(passages)
                .portCalls(portCalls)
                .freightRates(freightRates)
                .lockedServices(lockedServices)
                .currentServices(currentServices)
                .vessels(vessels)
                .lanes(lanes)
                .berthWindows(berthWindows)
                .offHire(offHire)
                .charterRates(charterRates)
                .adjustments(adjustments);
    }

    /** Whether its cargo goes between any two terminals, and not to and from a hub. */
    public boolean hasLanes() {
        return !lanes.isEmpty();
    }

    /**
     * This case, for work that knows only cargo to and from a hub. A case with lanes is refused.
     *
     * @param work what was asked for, such as "the command plan"
     */
    public Case withoutLanes(String work) {
        if (hasLanes()) {
            throw new InvalidInputException(List.of(new InputError(
                    "lanes",
                    null,
                    null,
                    work + " does not take a case with lanes; it needs the cargo as demand to and from one hub")));
        }
        return this;
    }

    /** A setting's value or default; a setting with neither is refused as missing. */
    public <T> T get(Setting<T> setting) {
        return find(setting)
                .orElseThrow(() -> new InvalidInputException(List.of(new InputError(
                        "settings", null, null, "add the setting " + setting.key() + " (" + setting.meaning() + ")"))));
    }

    public <T> Optional<T> find(Setting<T> setting) {
        return setting.in(settings, hasLanes());
    }

    /**
     * This case with some settings replaced. All its settings are checked, against the tables too, and the names in
     * them are spelt as the tables spell them.
     */
    public Case withSettings(Map<String, String> overrides) {
        return toBuilder().settings(SettingsCheck.apply(this, overrides)).build();
    }

    /** Whether cargo that finds no room has a price: that of overflow, or its lane's revenue. If not, a ship's capacity is a hard limit. */
    public boolean pricesOverflow() {
        return find(Settings.OVERFLOW_USD_PER_TEU).isPresent()
                || (hasLanes()
                        && lanes.stream()
                                .allMatch(lane -> lane.revenueUsdPerTeu() != null
                                        || (Boolean.TRUE.equals(lane.empty())
                                                && find(Settings.EMPTY_OVERFLOW_USD_PER_TEU)
                                                        .isPresent())));
    }

    /** Whether its services are given weekdays of their own. If not, they all begin loading when the week begins. */
    public boolean isScheduled() {
        return !berthWindows.isEmpty()
                || terminals.stream().anyMatch(terminal -> terminal.berths() != null)
                || get(Settings.BUFFER_HOURS) > 0;
    }

    /** A season is planned in whole weeks; the last may be short. */
    public int seasonWeeks() {
        return (get(Settings.SEASON_DAYS) + 6) / 7;
    }

    /** The table {@code demand} as it was given, or else {@code lanes}: by their keys, with all cargo as import. */
    public Demand typicalDemand() {
        Map<String, Cargo> weekly = new LinkedHashMap<>();
        demand.forEach(row -> weekly.put(row.terminal(), new Cargo(row.importTeuPerWeek(), row.exportTeuPerWeek())));
        lanes.forEach(lane -> weekly.merge(lane.key(), new Cargo(lane.teuPerWeek(), 0), Cargo::plus));
        return new Demand(weekly);
    }

    /** The names under which its typical demand is kept: terminals, or the keys of lanes. */
    public List<String> series() {
        return List.copyOf(typicalDemand().weekly().keySet());
    }

    /** Every series whose cargo a network would carry: the terminals but for the hub, or the keys of the lanes. */
    public List<String> carriedSeries() {
        return hasLanes()
                ? series()
                : terminals.stream()
                        .map(Terminal::terminal)
                        .filter(terminal -> !terminal.equals(get(Settings.HUB)))
                        .toList();
    }

    /** The terminals in the regions, or the keys of the lanes with an end there. */
    public Set<String> seriesIn(Collection<String> regions) {
        Set<String> inside = terminalsIn(regions);
        return hasLanes()
                ? lanes.stream()
                        .filter(lane -> lane.terminals().anyMatch(inside::contains))
                        .map(Lane::key)
                        .collect(Collectors.toSet())
                : inside;
    }

    /** The rows of {@code lanes} with that week's cargo. Rows of one key share it as they share the typical week's. */
    public List<Lane> lanesWith(Demand week) {
        Map<String, List<Lane>> rows = lanes.stream().collect(Collectors.groupingBy(Lane::key));
        return lanes.stream()
                .map(lane -> {
                    List<Lane> alike = rows.getOrDefault(lane.key(), List.of(lane));
                    double typicalTeu =
                            alike.stream().mapToDouble(Lane::teuPerWeek).sum();
                    double part = typicalTeu > 0 ? lane.teuPerWeek() / typicalTeu : 1.0 / alike.size();
                    return lane.toBuilder()
                            .teuPerWeek(part * week.at(lane.key()).totalTeu())
                            .build();
                })
                .toList();
    }

    /** The terminals at which the cargo of lanes may change ship. */
    public Set<String> transshipmentTerminals() {
        boolean anywhere = settings.containsKey(Settings.TRANSSHIPMENT_USD_PER_TEU.key());
        return terminals.stream()
                .filter(terminal -> anywhere || terminal.transshipmentUsdPerTeu() != null)
                .map(Terminal::terminal)
                .collect(Collectors.toSet());
    }

    /** What a row of a weekly table may be kept under: the keys of the lanes, or else the terminals. */
    public Set<String> weeklyKeys() {
        return (hasLanes() ? lanes.stream().map(Lane::key) : terminals.stream().map(Terminal::terminal))
                .collect(Collectors.toSet());
    }

    public List<String> terminalNames() {
        return terminals.stream().map(Terminal::terminal).toList();
    }

    /** The terminals whose port lies in one of the regions. */
    public Set<String> terminalsIn(Collection<String> regions) {
        Set<String> inside = ports.stream()
                .filter(port -> port.region() != null && regions.contains(port.region()))
                .map(Port::port)
                .collect(Collectors.toSet());
        return terminals.stream()
                .filter(terminal -> inside.contains(terminal.port()))
                .map(Terminal::terminal)
                .collect(Collectors.toSet());
    }

    /** What {@code demand_factor} and {@code demand_factor_regions} multiply the demand of a terminal, or of a lane's key, by. */
    public ToDoubleFunction<String> demandFactors() {
        double factor = get(Settings.DEMAND_FACTOR);
        Optional<Set<String>> scaled = find(Settings.DEMAND_FACTOR_REGIONS).map(this::seriesIn);
        return terminal -> scaled.isEmpty() || scaled.get().contains(terminal) ? factor : 1;
    }
}
