package org.feedernet.model.costing;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.feedernet.model.InvalidInputException;
import org.feedernet.model.Spelling;
import org.feedernet.model.Tolerance;
import org.feedernet.model.cases.CallRule;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.Distance;
import org.feedernet.model.cases.LegRule;
import org.feedernet.model.cases.Passage;
import org.feedernet.model.cases.Port;
import org.feedernet.model.cases.ShipType;
import org.feedernet.model.cases.Terminal;
import org.feedernet.model.settings.Settings;
import org.jspecify.annotations.Nullable;

/** A case's tables resolved into what a ship type meets on each leg and at each call. Immutable, so it can be shared. */
public final class Tariffs {
    private final Map<String, ShipType> ships;
    private final Map<String, Terminal> terminals;
    private final Map<String, Port> ports;
    private final Set<String> carbonPorts;
    private final Map<String, Map<String, Distance>> distances;
    private final Map<List<String>, List<LegRule>> legRules;
    private final Map<String, List<Passage>> passages;
    private final Map<String, List<CallRule>> callRules;
    private final Set<String> closedPassages;
    private final @Nullable Double portStayHours;
    private final @Nullable Double transshipmentUsdPerTeu;
    private final @Nullable Double overflowUsdPerTeu;
    private final double minSpeedFactor;
    private final double maxVoyageHours;
    private final double frequencyDays;
    private final Prices prices;
    private final @Nullable Hubs hubs;
    /** In a case with lanes, every row of distances, by its two ports. */
    private final Map<List<String>, List<Distance>> ways;

    public Tariffs(Case feederCase) {
        this(feederCase, new Hubs(feederCase.withoutLanes("planning from one hub")));
    }

    /** The tariffs of a case with lanes, which has no hubs. */
    static Tariffs ofLanes(Case feederCase) {
        return new Tariffs(feederCase, null);
    }

    private Tariffs(Case feederCase, @Nullable Hubs hubs) {
        ships = new LinkedHashMap<>();
        terminals = new LinkedHashMap<>();
        ports = new HashMap<>();
        carbonPorts = new HashSet<>();
        distances = new HashMap<>();
        feederCase.ships().forEach(ship -> ships.put(ship.shipType(), ship));
        feederCase.terminals().forEach(terminal -> terminals.put(terminal.terminal(), terminal));
        feederCase.ports().forEach(port -> ports.put(port.port(), port));
        feederCase.ports().stream().filter(CarbonScope::covers).forEach(port -> carbonPorts.add(port.port()));
        for (Distance distance : feederCase.distances()) {
            distances.computeIfAbsent(distance.from(), port -> new HashMap<>()).put(distance.to(), distance);
            distances.computeIfAbsent(distance.to(), port -> new HashMap<>()).putIfAbsent(distance.from(), distance);
        }
        legRules = feederCase.legs().stream().collect(Collectors.groupingBy(rule -> List.of(rule.from(), rule.to())));
        passages = feederCase.passages().stream()
                .collect(Collectors.groupingBy(passage -> Spelling.fold(passage.passage())));
        callRules = feederCase.portCalls().stream().collect(Collectors.groupingBy(CallRule::terminal));
        closedPassages = feederCase.get(Settings.CLOSED_PASSAGES).stream()
                .map(Spelling::fold)
                .collect(Collectors.toSet());
        portStayHours = feederCase.find(Settings.PORT_STAY_HOURS).orElse(null);
        transshipmentUsdPerTeu =
                feederCase.find(Settings.TRANSSHIPMENT_USD_PER_TEU).orElse(null);
        overflowUsdPerTeu = feederCase.find(Settings.OVERFLOW_USD_PER_TEU).orElse(null);
        minSpeedFactor = feederCase.get(Settings.MIN_SPEED_FACTOR);
        maxVoyageHours = 24 * feederCase.find(Settings.MAX_VOYAGE_DAYS).orElse(Double.POSITIVE_INFINITY);
        frequencyDays = feederCase.get(Settings.FREQUENCY_DAYS);
        prices = Prices.of(feederCase);
        this.hubs = hubs;
        ways = hubs != null
                ? Map.of()
                : feederCase.distances().stream().collect(Collectors.groupingBy(row -> List.of(row.from(), row.to())));
    }

    private Tariffs(Tariffs other, Hubs hubs) {
        ships = other.ships;
        terminals = other.terminals;
        ports = other.ports;
        carbonPorts = other.carbonPorts;
        distances = other.distances;
        legRules = other.legRules;
        passages = other.passages;
        callRules = other.callRules;
        closedPassages = other.closedPassages;
        portStayHours = other.portStayHours;
        transshipmentUsdPerTeu = other.transshipmentUsdPerTeu;
        overflowUsdPerTeu = other.overflowUsdPerTeu;
        minSpeedFactor = other.minSpeedFactor;
        maxVoyageHours = other.maxVoyageHours;
        frequencyDays = other.frequencyDays;
        prices = other.prices;
        ways = other.ways;
        this.hubs = hubs;
    }

    /** These tariffs once a second hub, or none, is chosen. */
    public Tariffs with(Hubs chosen) {
        return new Tariffs(this, chosen);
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

    public CallTerms call(ShipType ship, String terminalName) {
        Terminal terminal = known(terminals, terminalName, "terminal");
        List<CallRule> rules = forShip(callRules.get(terminalName), CallRule::shipType, ship);
        double rate = first(rules, CallRule::handlingTeuPerHour, terminal.handlingTeuPerHour());
        double draft = Math.min(
                limit(terminal.draftMeters()),
                limit(known(ports, terminal.port(), "port").draftMeters()));
        return new CallTerms(
                portStayHours == null ? first(rules, CallRule::setUpHours, ship.setUpHours()) : portStayHours,
                portStayHours == null ? 1 / rate : 0,
                first(rules, CallRule::portCallUsd, ship.portCallUsd()),
                usdPerMove(terminal),
                carbonShare(terminal.port()),
                24 * limit(terminal.maxTransitDays()),
                draftBarrier(ship, draft, terminalName));
    }

    public LegTerms leg(ShipType ship, String fromTerminal, String toTerminal) {
        String from = known(terminals, fromTerminal, "terminal").port();
        String to = known(terminals, toTerminal, "terminal").port();
        return leg(ship, from, to, distances.getOrDefault(from, Map.of()).get(to));
    }

    /** Every way between two terminals of a case with lanes, open or not. There is at least one. */
    List<Way> ways(ShipType ship, String fromTerminal, String toTerminal) {
        String from = known(terminals, fromTerminal, "terminal").port();
        String to = known(terminals, toTerminal, "terminal").port();
        List<Distance> rows = ways.getOrDefault(List.of(from, to), ways.get(List.of(to, from)));
        return rows == null
                ? List.of(new Way(List.of(), leg(ship, from, to, null)))
                : rows.stream()
                        .map(row -> new Way(row.via(), leg(ship, from, to, row)))
                        .toList();
    }

    /** What a TEU pays that changes ship at the terminal; null where it has no tariff for that. */
    @Nullable
    Double transshipmentUsdPerTeu(Terminal terminal) {
        return terminal.transshipmentUsdPerTeu() == null ? transshipmentUsdPerTeu : terminal.transshipmentUsdPerTeu();
    }

    Terminal terminal(String name) {
        return known(terminals, name, "terminal");
    }

    private LegTerms leg(ShipType ship, String from, String to, @Nullable Distance distance) {
        double carbonShare = (carbonShare(from) + carbonShare(to)) / 2;
        if (from.equals(to)) {
            return new LegTerms(0, 0, 0, carbonShare, null);
        }
        if (distance == null) {
            return new LegTerms(0, 0, 0, carbonShare, "there is no sea route from " + from + " to " + to);
        }
        Optional<LegRule> rule = legRules.isEmpty()
                ? Optional.empty()
                : Stream.of(List.of(from, to), List.of(to, from))
                        .flatMap(pair -> forShip(legRules.get(pair), LegRule::shipType, ship).stream())
                        .findFirst();
        double feeUsd = rule.map(LegRule::feeUsd).orElse(0.0);
        double waitHours = rule.map(LegRule::waitHours).orElse(0.0);
        String barrier = rule.filter(LegRule::forbidden).isPresent()
                ? "the leg from " + from + " to " + to + " is forbidden to a " + ship.shipType()
                : null;
        for (String name : passages.isEmpty() && closedPassages.isEmpty() ? List.<String>of() : distance.via()) {
            if (closedPassages.contains(Spelling.fold(name))) {
                barrier = "the leg from " + from + " to " + to + " goes by way of " + name + ", which is closed";
            }
            List<Passage> rows = forShip(passages.get(Spelling.fold(name)), Passage::shipType, ship);
            feeUsd += first(rows, Passage::feeUsd, 0);
            waitHours += first(rows, Passage::waitHours, 0);
            if (barrier == null) {
                barrier = draftBarrier(ship, first(rows, Passage::draftMeters, Double.POSITIVE_INFINITY), name);
            }
        }
        return new LegTerms(distance.nauticalMiles(), feeUsd, waitHours, carbonShare, barrier);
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

    private double carbonShare(String port) {
        return carbonPorts.contains(port) ? 1 : 0;
    }

    private static @Nullable String draftBarrier(ShipType ship, double limitMeters, String place) {
        Double draft = ship.draftMeters();
        return draft != null && Tolerance.exceeds(draft, limitMeters)
                ? "a " + ship.shipType() + " draws " + draft + " m, over the draft limit of " + limitMeters + " m at "
                        + place
                : null;
    }

    /** The ship type's own rows, then those for every type. */
    private static <R> List<R> forShip(@Nullable List<R> rows, Function<R, @Nullable String> shipType, ShipType ship) {
        return rows == null
                ? List.of()
                : Stream.concat(
                                rows.stream().filter(row -> ship.shipType().equals(shipType.apply(row))),
                                rows.stream().filter(row -> shipType.apply(row) == null))
                        .toList();
    }

    private static <R> double first(List<R> rows, Function<R, @Nullable Double> column, double otherwise) {
        for (R row : rows) {
            Double value = column.apply(row);
            if (value != null) {
                return value;
            }
        }
        return otherwise;
    }

    private static double limit(@Nullable Double given) {
        return given == null ? Double.POSITIVE_INFINITY : given;
    }

    private static <T> T known(Map<String, T> table, String name, String kind) {
        T row = table.get(name);
        if (row == null) {
            throw new InvalidInputException(Spelling.unknown(kind, name, table.keySet()));
        }
        return row;
    }
}
