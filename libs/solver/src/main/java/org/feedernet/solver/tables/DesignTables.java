package org.feedernet.solver.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.FreightRate;
import org.feedernet.model.cases.LockedService;
import org.feedernet.model.cases.ShipType;
import org.feedernet.model.costing.Evaluator;
import org.feedernet.model.costing.LegTerms;
import org.feedernet.model.costing.Prices;
import org.feedernet.model.costing.Tariffs;
import org.feedernet.model.demand.Cargo;
import org.feedernet.model.demand.Demand;
import org.feedernet.model.design.Design;
import org.feedernet.model.design.DesignProblem;
import org.feedernet.model.design.Rotation;
import org.feedernet.model.fleet.FleetUse;
import org.feedernet.model.settings.Settings;
import org.feedernet.model.settings.SplitCargo;

/**
 * A design problem by node number. Node 0 is the main hub, nodes 1 to {@link #terminals} are the terminals left to
 * serve, and a second hub comes last. Locked services and shuttles are set aside, with their ships and cost.
 *
 * <p>A design costs {@link #fixedUsd}, its services and each type's {@link ShipTable#fleetUsd}.
 */
public final class DesignTables {
    private final DesignProblem problem;
    private final Evaluator evaluator;
    private final List<Rotation> locked;
    private final List<String> names;
    private final Map<String, Integer> nodes = new HashMap<>();
    private final int terminals;
    private final int[] hubOf;
    private final double[] importTeu;
    private final double[] exportTeu;
    private final boolean[] splittable;
    private final Map<String, FreightRate> rates = new HashMap<>();
    private final double[][] miles;
    private final double[][] fuelMiles;
    private final List<ShipTable> ships = new ArrayList<>();
    private final double fixedUsd;
    private final Set<Feature> features;

    public DesignTables(DesignProblem problem) {
        this.problem = problem;
        evaluator = new Evaluator(problem);
        Case feederCase = problem.feederCase();
        Tariffs tariffs = evaluator.tariffs();
        feederCase.freightRates().forEach(rate -> rates.put(rate.terminal(), rate));
        locked = feederCase.lockedServices().stream().map(this::onFewestShips).toList();
        names = new ArrayList<>(List.of(tariffs.hubs().main()));
        names.addAll(terminalsToServe());
        terminals = names.size() - 1;
        tariffs.hubs().second().ifPresent(names::add);
        int size = names.size();
        IntStream.range(0, size).forEach(node -> nodes.put(names.get(node), node));
        hubOf = IntStream.range(0, size)
                .map(node -> node > terminals ? node : node(tariffs.hubs().of(names.get(node))))
                .toArray();
        importTeu = new double[size];
        exportTeu = new double[size];
        splittable = new boolean[size];
        SplitCargo split = feederCase.get(Settings.SPLIT_CARGO);
        for (int node = 1; node <= terminals; node++) {
            Cargo cargo = problem.demand().at(names.get(node)).times(tariffs.frequencyDays() / 7);
            importTeu[node] = cargo.importTeu();
            exportTeu[node] = cargo.exportTeu();
            splittable[node] = split == SplitCargo.ALLOWED
                    || (split == SplitCargo.WHEN_NEEDED && evaluator.needsSplit(names.get(node)));
        }
        miles = new double[size][size];
        fuelMiles = new double[size][size];
        boolean legsDiffer = measureLegs() || !feederCase.legs().isEmpty() || !feederCase.passages().isEmpty();
        Design aside = setAside();
        for (FleetUse use : aside.fleet()) {
            ships.add(new ShipTable(this, tariffs.ship(use.shipType()), use.deployed(), legsDiffer));
        }
        fixedUsd = aside.totalCostUsd();
        features = findFeatures();
    }

    public DesignProblem problem() {
        return problem;
    }

    public Evaluator evaluator() {
        return evaluator;
    }

    public Set<Feature> features() {
        return Collections.unmodifiableSet(features);
    }

    public int terminals() {
        return terminals;
    }

    /** Terminals and hubs. */
    public int size() {
        return names.size();
    }

    public String name(int node) {
        return names.get(node);
    }

    /** -1 for a name that is no node. */
    public int node(String name) {
        return nodes.getOrDefault(name, -1);
    }

    /** A hub is its own. */
    public int hubOf(int node) {
        return hubOf[node];
    }

    /** For one voyage. */
    public double importTeu(int node) {
        return importTeu[node];
    }

    public double exportTeu(int node) {
        return exportTeu[node];
    }

    public boolean splittable(int node) {
        return splittable[node];
    }

    /** Present where the terminal's cargo may be declined. */
    public Optional<FreightRate> rate(int node) {
        return Optional.ofNullable(rates.get(name(node)));
    }

    public double miles(int from, int to) {
        return miles[from][to];
    }

    /** Miles, times the voyages, times the price of a ton of sea fuel and its carbon on that leg. */
    public double fuelMiles(int from, int to) {
        return fuelMiles[from][to];
    }

    public List<ShipTable> ships() {
        return Collections.unmodifiableList(ships);
    }

    /** Locked services, shuttles filled with all the second hub's cargo, and the fleet with only those deployed. */
    public double fixedUsd() {
        return fixedUsd;
    }

    /** The locked services, each on its fewest ships: every design holds them beside its own. */
    public List<Rotation> locked() {
        return locked;
    }

    /** The service of that ship type through the nodes, without the hub at both ends. */
    public Rotation rotation(int type, int... calls) {
        return Rotation.of(
                ships.get(type).ship().shipType(),
                Arrays.stream(calls).mapToObj(this::name).toList());
    }

    private Rotation onFewestShips(LockedService lock) {
        Rotation free = Rotation.of(lock.shipType(), lock.calls());
        if (!evaluator.check(free).isEmpty()) {
            return free;
        }
        return IntStream.iterate(1, count -> count + 1)
                .mapToObj(count -> new Rotation(free.shipType(), free.calls(), count, null))
                .filter(rotation -> evaluator.check(rotation).isEmpty())
                .findFirst()
                .orElseThrow();
    }

    /** Those with cargo, and those without where a call may keep a service unchanged. */
    private List<String> terminalsToServe() {
        Set<String> kept = new HashSet<>();
        if (chargesChanges()) {
            problem.networksBefore().stream().flatMap(List::stream).forEach(service -> kept.addAll(service.calls()));
        }
        Set<String> taken = new HashSet<>();
        locked.forEach(service -> taken.addAll(service.calls()));
        Set<String> all = new LinkedHashSet<>(evaluator.tariffs().terminals());
        all.addAll(problem.demand().weekly().keySet());
        return all.stream()
                .filter(name -> !evaluator.tariffs().hubs().isHub(name) && !taken.contains(name))
                .filter(name -> problem.demand().at(name).totalTeu() > 0 || kept.contains(name))
                .toList();
    }

    private boolean chargesChanges() {
        return !problem.networksBefore().isEmpty() && problem.feederCase().get(Settings.CHANGE_COST_USD) > 0;
    }

    /** Returns whether some leg cannot be sailed. */
    private boolean measureLegs() {
        Tariffs tariffs = evaluator.tariffs();
        Prices prices = tariffs.prices();
        ShipType ship = problem.feederCase().ships().get(0);
        double voyages = problem.days() / tariffs.frequencyDays();
        boolean barred = false;
        for (int from = 0; from < size(); from++) {
            for (int to = 0; to < size(); to++) {
                LegTerms leg = tariffs.leg(ship, name(from), name(to));
                double carbonUsd = leg.carbonShare() * prices.seaFuelCo2PerTon() * prices.carbonUsdPerTon();
                miles[from][to] = leg.nauticalMiles();
                fuelMiles[from][to] = voyages * leg.nauticalMiles() * (prices.seaFuelUsdPerTon() + carbonUsd);
                barred |= leg.barrier() != null;
            }
        }
        return barred;
    }

    /** The design of the locked services alone, in which the second hub stands in for the terminals that it serves. */
    private Design setAside() {
        DesignProblem rest = new DesignProblem(
                problem.feederCase(),
                folded(problem.demand()),
                problem.days(),
                problem.fleet(),
                problem.networksBefore(),
                problem.simulatedWeeks().stream().map(this::folded).toList());
        return new Evaluator(rest, evaluator.tariffs()).evaluate(locked).design();
    }

    private Demand folded(Demand week) {
        Map<String, Cargo> cargo = new LinkedHashMap<>(week.weekly());
        for (int node = 1; node <= terminals; node++) {
            cargo.remove(name(node));
            if (hubOf[node] != 0) {
                cargo.merge(name(hubOf[node]), week.at(name(node)), Cargo::plus);
            }
        }
        return new Demand(cargo);
    }

    private Set<Feature> findFeatures() {
        Set<Feature> found = EnumSet.noneOf(Feature.class);
        Map<Feature, Boolean> used = Map.of(
                Feature.SPEED_RANGE, ships.stream().anyMatch(type -> type.minKnots() < type.maxKnots()),
                Feature.IDLE_FUEL, ships.stream().anyMatch(type -> type.ship().idleFuelTonsPerHour() > 0),
                Feature.TRANSIT_LIMITS, anyTerminal(node -> Double.isFinite(maxTransitHours(node))),
                Feature.SERVICE_LEVEL, !problem.simulatedWeeks().isEmpty(),
                Feature.CHANGE_COST, chargesChanges(),
                Feature.SPLIT_CARGO, anyTerminal(this::splittable),
                Feature.FURTHER_HUB_CALLS, problem.feederCase().get(Settings.MAX_HUB_CALLS) > 1,
                Feature.DECLINED_CARGO, anyTerminal(node -> rate(node).isPresent()),
                Feature.SECOND_HUB, size() > terminals + 1);
        used.keySet().stream().filter(used::get).forEach(found::add);
        return found;
    }

    /** Infinite without a limit. */
    public double maxTransitHours(int node) {
        return evaluator.tariffs().call(problem.feederCase().ships().get(0), name(node)).maxTransitHours();
    }

    private boolean anyTerminal(IntPredicate test) {
        return IntStream.rangeClosed(1, terminals).anyMatch(test);
    }
}
