package org.feedernet.model.costing;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.feedernet.model.InvalidInputException;
import org.feedernet.model.Spelling;
import org.feedernet.model.cases.CallRule;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.IceSeason;
import org.feedernet.model.cases.Port;
import org.feedernet.model.cases.ShipType;
import org.feedernet.model.cases.Terminal;
import org.feedernet.model.demand.Cargo;
import org.feedernet.model.fuel.Bunkers;
import org.feedernet.model.fuel.EmissionScope;
import org.feedernet.model.fuel.FuelRules;
import org.feedernet.model.load.CargoMixes;
import org.feedernet.model.settings.Settings;
import org.jspecify.annotations.Nullable;

/** A case's tables resolved into what a ship type meets on each leg and at each call. Immutable, so it can be shared. */
public final class Tariffs {
    private final Case feederCase;
    private final Map<String, ShipType> ships;
    private final Map<String, Terminal> terminals;
    private final Map<String, Port> ports;
    private final Map<String, List<CallRule>> callRules;
    private final EmissionScope scope;
    private final Seaways seaways;
    private final FuelRules fuelRules;
    /** By ship type, as each is first asked for. */
    private final Map<ShipType, Bunkers> bunkers;

    private final CargoMixes ownMixes;
    private final CargoMixes mixes;
    private final @Nullable Double portStayHours;
    private final @Nullable Double transshipmentUsdPerTeu;
    private final @Nullable Double overflowUsdPerTeu;
    private final @Nullable Double emptyOverflowUsdPerTeu;
    private final double minSpeedFactor;
    private final double maxVoyageHours;
    private final double frequencyDays;
    private final Prices prices;
    private final @Nullable Hubs hubs;
    private final boolean iceByMonth;

    public Tariffs(Case feederCase) {
        this(feederCase, new Hubs(feederCase.withoutLanes("planning from one hub")));
    }

    /** The tariffs of a case with lanes, which has no hubs. */
    static Tariffs ofLanes(Case feederCase) {
        return new Tariffs(feederCase, null);
    }

    private Tariffs(Case feederCase, @Nullable Hubs hubs) {
        this.feederCase = feederCase;
        this.hubs = hubs;
        ships = new LinkedHashMap<>();
        terminals = new LinkedHashMap<>();
        feederCase.ships().forEach(ship -> ships.put(ship.shipType(), ship));
        feederCase.terminals().forEach(terminal -> terminals.put(terminal.terminal(), terminal));
        ports = portsOf(feederCase);
        iceByMonth = IceSeason.byMonth(feederCase);
        callRules = feederCase.portCalls().stream().collect(Collectors.groupingBy(CallRule::terminal));
        scope = new EmissionScope(feederCase);
        seaways = new Seaways(feederCase, scope);
        fuelRules = FuelRules.of(feederCase);
        bunkers = new ConcurrentHashMap<>();
        ownMixes = new CargoMixes(feederCase);
        mixes = gathered(feederCase, ownMixes, hubs);
        portStayHours = feederCase.find(Settings.PORT_STAY_HOURS).orElse(null);
        transshipmentUsdPerTeu =
                feederCase.find(Settings.TRANSSHIPMENT_USD_PER_TEU).orElse(null);
        overflowUsdPerTeu = feederCase.find(Settings.OVERFLOW_USD_PER_TEU).orElse(null);
        emptyOverflowUsdPerTeu =
                feederCase.find(Settings.EMPTY_OVERFLOW_USD_PER_TEU).orElse(null);
        minSpeedFactor = feederCase.get(Settings.MIN_SPEED_FACTOR);
        maxVoyageHours = 24 * feederCase.find(Settings.MAX_VOYAGE_DAYS).orElse(Double.POSITIVE_INFINITY);
        frequencyDays = feederCase.get(Settings.FREQUENCY_DAYS);
        prices = Prices.of(feederCase);
    }

    private Tariffs(Tariffs other, @Nullable Hubs hubs, Map<String, Port> ports) {
        this.hubs = hubs;
        this.ports = ports;
        feederCase = other.feederCase;
        ships = other.ships;
        terminals = other.terminals;
        iceByMonth = other.iceByMonth;
        callRules = other.callRules;
        scope = other.scope;
        seaways = other.seaways;
        fuelRules = other.fuelRules;
        bunkers = other.bunkers;
        ownMixes = other.ownMixes;
        portStayHours = other.portStayHours;
        transshipmentUsdPerTeu = other.transshipmentUsdPerTeu;
        overflowUsdPerTeu = other.overflowUsdPerTeu;
        emptyOverflowUsdPerTeu = other.emptyOverflowUsdPerTeu;
        minSpeedFactor = other.minSpeedFactor;
        maxVoyageHours = other.maxVoyageHours;
        frequencyDays = other.frequencyDays;
        prices = other.prices;
        mixes = gathered(feederCase, ownMixes, hubs);
    }

    private static Map<String, Port> portsOf(Case feederCase) {
        Map<String, Port> ports = new HashMap<>();
        IceSeason.ports(feederCase).forEach(port -> ports.put(port.port(), port));
        return ports;
    }

    /** A shuttle carries the cargo of its second hub and of all the terminals behind it. */
    private static CargoMixes gathered(Case feederCase, CargoMixes mixes, @Nullable Hubs hubs) {
        String second = hubs == null || mixes.plain() ? null : hubs.second().orElse(null);
        if (hubs == null || second == null) {
            return mixes;
        }
        List<String> behind = feederCase.terminals().stream()
                .map(Terminal::terminal)
                .filter(name -> name.equals(second) || hubs.of(name).equals(second))
                .toList();
        return mixes.gatheredAt(second, behind, feederCase.typicalDemand());
    }

    /** These tariffs once a second hub, or none, is chosen. */
    public Tariffs with(Hubs chosen) {
        return new Tariffs(this, chosen, ports);
    }

    /** These tariffs with the ice classes of their case in some days, as {@link IceSeason#during} gives it. */
    Tariffs during(Case days) {
        return iceByMonth ? new Tariffs(this, hubs, portsOf(days)) : this;
    }

    /** All that a ship type pays. */
    public ShipTariff of(ShipType ship) {
        return new ShipTariff(this, ship, bunkers.computeIfAbsent(ship, type -> Bunkers.of(feederCase, type)));
    }

    public CargoMixes mixes() {
        return mixes;
    }

    /** Whether every leg has one way, with the same miles, fees and barriers for every ship type. */
    public boolean legsAlike() {
        return seaways.alike();
    }

    /** Whether a listed transshipment port makes what a leg pays the EU depend on the rest of its rotation. */
    public boolean carbonDependsOnRotation() {
        return scope.dependsOnRotation();
    }

    FuelRules fuelRules() {
        return fuelRules;
    }

    public Hubs hubs() {
        return Objects.requireNonNull(hubs, "a case with lanes has no hubs");
    }

    public Prices prices() {
        return prices;
    }

    public double frequencyDays() {
        return frequencyDays;
    }

    /** Infinite without a limit. */
    public double maxVoyageHours() {
        return maxVoyageHours;
    }

    public Set<String> shipTypes() {
        return Collections.unmodifiableSet(ships.keySet());
    }

    public Set<String> terminals() {
        return Collections.unmodifiableSet(terminals.keySet());
    }

    public ShipType ship(String name) {
        return known(ships, name, "ship type");
    }

    public double minSpeedKnots(ShipType ship) {
        return Math.min(
                maxSpeedKnots(ship),
                Objects.requireNonNullElse(ship.minSpeedKnots(), minSpeedFactor * ship.speedKnots()));
    }

    public double maxSpeedKnots(ShipType ship) {
        return Objects.requireNonNullElse(ship.maxSpeedKnots(), ship.speedKnots());
    }

    public boolean pricesOverflow() {
        return overflowUsdPerTeu != null;
    }

    /** What a TEU of the terminal's cargo costs that finds no room; 0 in a case without an overflow price. */
    public double overflowUsdPerTeu(String terminalName) {
        return overflowUsdPerTeu == null
                ? 0
                : Objects.requireNonNullElse(
                        known(terminals, terminalName, "terminal").overflowUsdPerTeu(), overflowUsdPerTeu);
    }

    /** What an empty TEU of the terminal costs that has to wait. It is never more than a laden one. */
    public double emptyOverflowUsdPerTeu(String terminalName) {
        return Math.min(overflowUsdPerTeu(terminalName), ShipRows.limit(emptyOverflowUsdPerTeu));
    }

    /** What it costs to leave so much of the terminal's cargo, laden and empty boxes alike. */
    public double overflowUsd(String terminalName, Cargo left) {
        double emptyTeu = left.importTeu() * mixes.imports(terminalName).emptyShare()
                + left.exportTeu() * mixes.exports(terminalName).emptyShare();
        return (left.totalTeu() - emptyTeu) * overflowUsdPerTeu(terminalName)
                + emptyTeu * emptyOverflowUsdPerTeu(terminalName);
    }

    public CallTerms call(ShipType ship, String terminalName) {
        Terminal terminal = known(terminals, terminalName, "terminal");
        List<CallRule> rules = ShipRows.forShip(callRules.get(terminalName), CallRule::shipType, ship);
        double rate = ShipRows.first(rules, CallRule::handlingTeuPerHour, terminal.handlingTeuPerHour());
        Violation barrier = PortLimits.broken(ship, terminal, known(ports, terminal.port(), "port"))
                .orElse(null);
        return new CallTerms(
                portStayHours == null ? ShipRows.first(rules, CallRule::setUpHours, ship.setUpHours()) : portStayHours,
                portStayHours == null ? 1 / rate : 0,
                ShipRows.first(rules, CallRule::portCallUsd, ship.portCallUsd()),
                usdPerMove(terminal),
                scope.euShare(terminal.port(), terminal.port()),
                24 * ShipRows.limit(terminal.maxTransitDays()),
                barrier == null ? null : barrier.message(),
                scope.ukShare(terminal.port(), terminal.port()),
                barrier == null ? Violation.Rule.DRAFT : barrier.rule());
    }

    /** By its quickest way. A service may take a cheaper one, which its leg's {@code via} then names. */
    public LegTerms leg(ShipType ship, String fromTerminal, String toTerminal) {
        List<Way> ways = ways(ship, fromTerminal, toTerminal);
        return (ways.size() == 1 ? ways : of(ship).ways(fromTerminal, toTerminal))
                .get(0)
                .terms();
    }

    /** Every way between two terminals, open or not. There is at least one. */
    List<Way> ways(ShipType ship, String fromTerminal, String toTerminal) {
        return seaways.between(
                ship, terminal(fromTerminal).port(), terminal(toTerminal).port());
    }

    /** A call of a closed rotation, with the share of its emissions that the EU covers there. */
    CallTerms call(ShipType ship, List<String> rotation, int call) {
        CallTerms terms = call(ship, rotation.get(call));
        return scope.dependsOnRotation()
                ? terms.withCarbonShare(scope.euShare(portNames(rotation), call, call))
                : terms;
    }

    /** The same for a way that leaves a call. */
    public Way onRotation(Way way, List<String> rotation, int call) {
        return scope.dependsOnRotation()
                ? new Way(way.via(), way.terms().withCarbonShare(scope.euShare(portNames(rotation), call, call + 1)))
                : way;
    }

    private List<String> portNames(List<String> rotation) {
        return rotation.stream().map(name -> terminal(name).port()).toList();
    }

    /** What a TEU pays that changes ship at the terminal; null where it has no tariff for that. */
    @Nullable
    Double transshipmentUsdPerTeu(Terminal terminal) {
        return terminal.transshipmentUsdPerTeu() == null ? transshipmentUsdPerTeu : terminal.transshipmentUsdPerTeu();
    }

    Terminal terminal(String name) {
        return known(terminals, name, "terminal");
    }

    /** What a TEU that begins or ends at the terminal costs there beyond the move that its call charges. */
    double localUsdPerTeu(String terminalName) {
        Terminal terminal = known(terminals, terminalName, "terminal");
        return terminal.handlingUsdPerTeu() - usdPerMove(terminal);
    }

    /** A transshipment is two moves, off one ship and on to another. */
    private double usdPerMove(Terminal terminal) {
        Double tariff = transshipmentUsdPerTeu(terminal);
        return tariff != null && hubs != null && hubs.second().equals(Optional.of(terminal.terminal()))
                ? tariff / 2
                : terminal.handlingUsdPerTeu();
    }

    private static <T> T known(Map<String, T> table, String name, String kind) {
        T row = table.get(name);
        if (row == null) {
            throw new InvalidInputException(Spelling.unknown(kind, name, table.keySet()));
        }
        return row;
    }
}
