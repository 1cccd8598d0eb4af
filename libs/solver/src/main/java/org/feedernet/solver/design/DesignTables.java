package org.feedernet.solver.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.FreightRate;
import org.feedernet.model.cases.LockedService;
import org.feedernet.model.costing.Evaluation;
import org.feedernet.model.costing.Evaluator;
import org.feedernet.model.costing.LegTerms;
import org.feedernet.model.costing.ShipTariff;
import org.feedernet.model.costing.Tariffs;
import org.feedernet.model.costing.Violation;
import org.feedernet.model.demand.Cargo;
import org.feedernet.model.demand.Demand;
import org.feedernet.model.design.DesignProblem;
import org.feedernet.model.design.Rotation;
import org.feedernet.model.settings.Settings;
import org.feedernet.model.settings.SplitCargo;

/**
 * A design problem by node number. Node 0 is the main hub, nodes 1 to {@link #terminals} are the terminals left to
 * serve, and a second hub comes last. Locked services and shuttles are set aside with the ships that they take. Money
 * is for all the days of the design, hours and cargo for one voyage.
 */
final class DesignTables {
    final DesignProblem problem;
    final Evaluator evaluator;
    final Tariffs tariffs;
    final double voyages;

    /** Each on its fewest ships, which leaves the most to the other services. */
    final List<Rotation> locked;

    final int terminals;
    final int[] hubOf;
    final double[] importTeu;
    final double[] exportTeu;
    final double[] maxTransitHours;
    final boolean[] splittable;

    /** For the first ship type. A type with special legs has its own. */
    final double[][] miles;

    /** Miles, times the voyages, times the price of a ton of fuel with all its rules on that leg. */
    final double[][] fuelMiles;

    final ShipTable[] ships;

    /** Whether the locked services and the shuttles keep their limits, and have their ships. */
    final boolean asideSails;

    private final List<String> names = new ArrayList<>();
    private final Map<String, Integer> nodes = new HashMap<>();
    private final Map<String, FreightRate> rates = new HashMap<>();

    DesignTables(DesignProblem problem, Tariffs tariffs) {
        this.problem = problem;
        Case feederCase = problem.feederCase();
        evaluator = new Evaluator(problem, tariffs);
        this.tariffs = evaluator.tariffs();
        voyages = problem.days() / tariffs.frequencyDays();
        feederCase.freightRates().forEach(rate -> rates.put(rate.terminal(), rate));
        locked = feederCase.lockedServices().stream().map(this::onFewestShips).toList();
        names.add(tariffs.hubs().main());
        names.addAll(terminalsToServe());
        terminals = names.size() - 1;
        tariffs.hubs().second().ifPresent(names::add);
        int size = names.size();
        IntStream.range(0, size).forEach(node -> nodes.put(names.get(node), node));
        hubOf = IntStream.range(0, size).toArray();
        importTeu = new double[size];
        exportTeu = new double[size];
        maxTransitHours = new double[size];
        Arrays.fill(maxTransitHours, Double.POSITIVE_INFINITY);
        splittable = new boolean[size];
        SplitCargo split = feederCase.get(Settings.SPLIT_CARGO);
        for (int node = 1; node <= terminals; node++) {
            String name = names.get(node);
            Cargo cargo = perVoyage(problem.demand(), node);
            hubOf[node] = node(tariffs.hubs().of(name));
            importTeu[node] = cargo.importTeu();
            exportTeu[node] = cargo.exportTeu();
            maxTransitHours[node] =
                    tariffs.call(feederCase.ships().get(0), name).maxTransitHours();
            splittable[node] =
                    split == SplitCargo.ALLOWED || (split == SplitCargo.WHEN_NEEDED && evaluator.needsSplit(name));
        }
        miles = new double[size][size];
        fuelMiles = new double[size][size];
        ShipTariff first = this.tariffs.of(feederCase.ships().get(0));
        boolean legsDiffer = measureLegs(first) || !tariffs.legsAlike();
        Evaluation aside = setAside();
        asideSails = aside.violations().stream()
                .noneMatch(fault -> fault.service() != null || fault.rule() == Violation.Rule.CHARTER_LIMIT);
        ships = aside.design().fleet().stream()
                .map(use -> {
                    ShipTariff tariff = this.tariffs.of(tariffs.ship(use.shipType()));
                    return new ShipTable(this, tariff, use.deployed(), legsDiffer || !tariff.burnsLike(first));
                })
                .toArray(ShipTable[]::new);
    }

    /** Terminals and hubs. */
    int size() {
        return names.size();
    }

    List<String> names() {
        return names;
    }

    String name(int node) {
        return names.get(node);
    }

    /** -1 for a name that is no node. */
    int node(String name) {
        return nodes.getOrDefault(name, -1);
    }

    /** -1 for a name that is no ship type. */
    int type(String name) {
        return IntStream.range(0, ships.length)
                .filter(type -> ships[type].name().equals(name))
                .findFirst()
                .orElse(-1);
    }

    Cargo perVoyage(Demand week, int node) {
        return week.at(name(node)).times(tariffs.frequencyDays() / 7);
    }

    /** Present where the terminal's cargo may be declined. */
    Optional<FreightRate> rate(int node) {
        return Optional.ofNullable(rates.get(name(node)));
    }

    boolean hasCargo(int node) {
        return importTeu[node] + exportTeu[node] > 0;
    }

    int terminalsWithCargo() {
        return (int) IntStream.rangeClosed(1, terminals).filter(this::hasCargo).count();
    }

    boolean hasSpecialLegs() {
        return Arrays.stream(ships).anyMatch(ship -> ship.hasSpecialLegs);
    }

    boolean chargesChanges() {
        return !problem.networksBefore().isEmpty() && problem.feederCase().get(Settings.CHANGE_COST_USD) > 0;
    }

    private Rotation onFewestShips(LockedService lock) {
        Rotation free = Rotation.of(lock.shipType(), lock.calls());
        if (!evaluator.check(free).isEmpty()) {
            return free;
        }
        if (tariffs.pricesOverflow()) {
            // Fewer ships would sail too, but with more overflow than they save.
            int cheapest =
                    evaluator.evaluate(List.of(free)).design().services().get(0).ships();
            Rotation affordable = free.withShips(Math.max(
                    1,
                    Math.min(
                            cheapest,
                            evaluator.fleetCosts(lock.shipType()).terms().available())));
            return evaluator.check(affordable).isEmpty() ? affordable : free.withShips(cheapest);
        }
        return IntStream.iterate(1, count -> count + 1)
                .mapToObj(count -> free.withShips(count))
                .filter(rotation -> evaluator.check(rotation).isEmpty())
                .findFirst()
                .orElseThrow();
    }

    /** Those without cargo too: a call there may lead round a closed leg, or keep a service unchanged. */
    private List<String> terminalsToServe() {
        Set<String> taken = new HashSet<>();
        locked.forEach(service -> taken.addAll(service.calls()));
        return tariffs.terminals().stream()
                .filter(name -> !tariffs.hubs().isHub(name) && !taken.contains(name))
                .toList();
    }

    /** Returns whether some leg cannot be sailed. */
    private boolean measureLegs(ShipTariff tariff) {
        boolean barred = false;
        for (int from = 0; from < size(); from++) {
            for (int to = 0; to < size(); to++) {
                LegTerms leg = tariffs.leg(tariff.ship(), name(from), name(to));
                miles[from][to] = leg.nauticalMiles();
                fuelMiles[from][to] = voyages * leg.nauticalMiles() * tariff.seaUsdPerTon(leg);
                barred |= leg.barrier() != null;
            }
        }
        return barred;
    }

    /** Evaluates the locked services and the shuttles alone. Cargo that passes the second hub counts as that hub's own. */
    private Evaluation setAside() {
        DesignProblem rest = new DesignProblem(
                problem.feederCase(),
                folded(problem.demand()),
                problem.days(),
                problem.fleet(),
                List.of(),
                problem.simulatedWeeks().stream().map(this::folded).toList());
        return new Evaluator(rest, tariffs).evaluate(locked);
    }

    private Demand folded(Demand week) {
        Map<String, Cargo> cargo = new LinkedHashMap<>(week.weekly());
        for (int node = 1; node <= terminals; node++) {
            cargo.remove(name(node));
            if (hubOf[node] != 0 && hasCargo(node)) {
                cargo.merge(name(hubOf[node]), week.at(name(node)), Cargo::plus);
            }
        }
        return new Demand(cargo);
    }
}
