package org.feedernet.model.costing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.feedernet.model.Tolerance;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.LockedService;
import org.feedernet.model.cases.ShipType;
import org.feedernet.model.costing.Violation.Rule;
import org.feedernet.model.demand.Demand;
import org.feedernet.model.design.Costs;
import org.feedernet.model.design.Design;
import org.feedernet.model.design.DesignProblem;
import org.feedernet.model.design.Rotation;
import org.feedernet.model.design.Service;
import org.feedernet.model.design.Share;
import org.feedernet.model.fleet.FleetUse;
import org.feedernet.model.settings.Settings;

/** Costs a design from scratch and lists every rule that it breaks. */
public final class Evaluator {
    private final DesignProblem problem;
    private final Tariffs tariffs;
    private final ServiceRules rules;
    private final Map<String, FleetCosts> fleet = new LinkedHashMap<>();

    /** A rotation as it is sailed, with the rules of a single service that it breaks. */
    private record Costed(Rotation rotation, Sailing sailing, List<Violation> violations) {}

    public Evaluator(DesignProblem problem) {
        this(problem, new Tariffs(problem.feederCase()));
    }

    /** For many problems of one case, whose tariffs need resolving only once. */
    public Evaluator(DesignProblem problem, Tariffs tariffs) {
        this.problem = problem;
        this.tariffs = tariffs;
        this.rules = new ServiceRules(tariffs, problem);
        double priceFactor = problem.feederCase().get(Settings.SHIP_PRICE_FACTOR);
        problem.fleet()
                .forEach(terms -> fleet.put(
                        terms.shipType(),
                        new FleetCosts(tariffs.ship(terms.shipType()), terms, priceFactor, problem.days())));
    }

    public Tariffs tariffs() {
        return tariffs;
    }

    public FleetCosts fleetCosts(String shipType) {
        return Objects.requireNonNull(fleet.get(shipType), shipType);
    }

    /** The shuttle between two hubs follows from the settings: it is added here, and ignored among the rotations. */
    public Evaluation evaluate(List<Rotation> rotations) {
        if (tariffs.hubs().open()) {
            return settledBy(rotations).evaluate(rotations);
        }
        List<Violation> violations = new ArrayList<>();
        List<Costed> services = new ArrayList<>();
        for (int i = 0; i < rotations.size(); i++) {
            Rotation rotation = rotations.get(i);
            if (!tariffs.hubs().isShuttle(rotation)) {
                List<Violation> faults = rules.form(rotation, i + 1);
                violations.addAll(faults);
                if (faults.isEmpty()) {
                    services.add(cost(rotation, tariffs.frequencyDays(), week -> week, i + 1));
                }
            }
        }
        List<Rotation> sailed = services.stream().map(Costed::rotation).toList();
        Coverage coverage = new Coverage(tariffs, problem, sailed);
        tariffs.hubs().second().ifPresent(hub -> services.addAll(shuttles(hub, coverage, services.size() + 1)));
        services.forEach(service -> violations.addAll(service.violations()));
        violations.addAll(coverage.violations());
        for (LockedService lock : problem.feederCase().lockedServices()) {
            if (lacks(sailed, Rotation.of(lock.shipType(), lock.calls()))) {
                violations.add(new Violation(
                        Rule.LOCK,
                        null,
                        "the locked service " + String.join(" - ", lock.calls()) + " on a " + lock.shipType()
                                + " is missing"));
            }
        }
        Design design = design(
                services, coverage, sailed.stream().mapToDouble(this::changeUsd).sum());
        for (FleetUse use : design.fleet()) {
            int available = fleetCosts(use.shipType()).terms().available();
            if (use.deployed() > available) {
                violations.add(new Violation(
                        Rule.CHARTER_LIMIT,
                        null,
                        "the design deploys " + use.deployed() + " " + use.shipType()
                                + ", but the owned ships and the charter limit allow " + available));
            }
        }
        return new Evaluation(design, List.copyOf(violations));
    }

    /** The rules that a rotation breaks by itself, whatever else the design holds. */
    public List<Violation> check(Rotation rotation) {
        if (tariffs.hubs().open()) {
            return settledBy(List.of(rotation)).check(rotation);
        }
        List<Violation> faults = rules.form(rotation, 1);
        return faults.isEmpty()
                ? cost(rotation, tariffs.frequencyDays(), week -> week, 1).violations()
                : faults;
    }

    /** Whether no ship type that the line can have carries the terminal's cargo in one direct call. */
    public boolean needsSplit(String terminal) {
        return fleet.values().stream()
                .map(FleetCosts::terms)
                .filter(terms -> terms.available() > 0)
                .noneMatch(terms -> check(Rotation.of(terms.shipType(), List.of(terminal))).stream()
                        .allMatch(violation -> violation.rule() == Rule.LEG));
    }

    /** What it costs that the networks before did not sail this service. */
    public double changeUsd(Rotation rotation) {
        return problem.feederCase().get(Settings.CHANGE_COST_USD)
                * problem.networksBefore().stream()
                        .filter(network -> lacks(network, rotation))
                        .count();
    }

    private boolean lacks(List<Rotation> network, Rotation service) {
        return network.stream()
                .map(tariffs.hubs()::outline)
                .noneMatch(tariffs.hubs().outline(service)::equals);
    }

    private Evaluator settledBy(List<Rotation> rotations) {
        return new Evaluator(problem, tariffs.with(tariffs.hubs().chosenBy(rotations)));
    }

    private Costed cost(Rotation rotation, double frequencyDays, UnaryOperator<Demand> cargoOf, int number) {
        Function<Demand, Voyage> voyageIn = week -> new Voyage(tariffs, rotation, cargoOf.apply(week), frequencyDays);
        Voyage voyage = voyageIn.apply(problem.demand());
        List<Voyage> simulated = problem.simulatedWeeks().stream().map(voyageIn).toList();
        Integer ships = rotation.ships();
        Sailing sailing = ships == null
                ? cheapest(voyage, rules.fewestShips(voyage, simulated))
                : Sailing.of(tariffs, voyage, ships, problem.days());
        return new Costed(rotation, sailing, rules.check(sailing, simulated, number));
    }

    /** More ships sail slower; each is weighed at the charter rate against the fuel that it saves. */
    private Sailing cheapest(Voyage voyage, int fewestShips) {
        double shipUsd = fleetCosts(voyage.ship().shipType()).charteredShipUsd();
        int most = Math.max(fewestShips, voyage.shipsAt(tariffs.minSpeedKnots(voyage.ship())));
        Sailing best = Sailing.of(tariffs, voyage, fewestShips, problem.days());
        while (best.ships() < most) {
            Sailing slower = Sailing.of(tariffs, voyage, best.ships() + 1, problem.days());
            if (slower.costs().totalUsd() + shipUsd >= best.costs().totalUsd()) {
                break;
            }
            best = slower;
        }
        return best;
    }

    /** As many equal shuttle services as the second hub's cargo fills. */
    private List<Costed> shuttles(String secondHub, Coverage coverage, int firstNumber) {
        Case feederCase = problem.feederCase();
        ShipType ship = feederCase
                .find(Settings.SHUTTLE_SHIP_TYPE)
                .map(tariffs::ship)
                .orElseGet(
                        () -> Collections.max(feederCase.ships(), Comparator.comparingDouble(ShipType::capacityTeu)));
        double frequencyDays = feederCase.find(Settings.SHUTTLE_FREQUENCY_DAYS).orElse(tariffs.frequencyDays());
        ToDoubleFunction<Demand> peakIn =
                week -> coverage.throughSecondHub(secondHub, week).peakTeu();
        double peakTeu = Math.max(
                peakIn.applyAsDouble(problem.demand()),
                problem.simulatedWeeks().stream()
                        .mapToDouble(peakIn)
                        .sorted()
                        .limit(problem.weeksThatMustFit())
                        .max()
                        .orElse(0));
        int count = peakTeu == 0 ? 0 : Tolerance.unitsFor(peakTeu * frequencyDays / 7, ship.capacityTeu());
        Rotation rotation = new Rotation(
                ship.shipType(),
                List.of(secondHub),
                null,
                count > 1 ? List.of(new Share(1.0 / count, 1.0 / count)) : null);
        double localUsd =
                problem.days() / 7 * problem.demand().at(secondHub).totalTeu() * tariffs.localUsdPerTeu(secondHub);
        return IntStream.range(0, count)
                .mapToObj(i -> cost(
                        rotation,
                        frequencyDays,
                        week -> new Demand(Map.of(secondHub, coverage.throughSecondHub(secondHub, week))),
                        firstNumber + i))
                .map(shuttle ->
                        new Costed(rotation, shuttle.sailing().plusHandling(localUsd / count), shuttle.violations()))
                .toList();
    }

    private Design design(List<Costed> costed, Coverage coverage, double changeUsd) {
        Map<String, Integer> deployed = new HashMap<>();
        costed.forEach(service ->
                deployed.merge(service.rotation().shipType(), service.sailing().ships(), Integer::sum));
        double weeks = problem.days() / 7;
        Costs costs = new Costs(
                0,
                0,
                0,
                0,
                0,
                0,
                0,
                0,
                0,
                0,
                weeks * coverage.weeklyPenaltyUsd(),
                weeks * coverage.weeklyLostRevenueUsd(),
                changeUsd);
        List<FleetUse> uses = new ArrayList<>();
        for (FleetCosts type : fleet.values()) {
            int ships = deployed.getOrDefault(type.terms().shipType(), 0);
            costs = costs.plus(type.costs(ships));
            uses.add(type.use(ships));
        }
        List<Service> services = new ArrayList<>();
        for (Costed service : costed) {
            Rotation rotation = service.rotation();
            costs = costs.plus(service.sailing().costs());
            double usdPerShip = fleetCosts(rotation.shipType()).meanUsd(deployed.getOrDefault(rotation.shipType(), 1));
            services.add(service.sailing().toService(rotation, tariffs.hubs().isShuttle(rotation), usdPerShip));
        }
        double teu = weeks
                * (coverage.weeklyTeu()
                        + tariffs.hubs()
                                .second()
                                .map(hub -> problem.demand().at(hub).totalTeu())
                                .orElse(0.0));
        double co2Tons = services.stream().mapToDouble(Service::co2Tons).sum();
        Double profit = problem.feederCase().freightRates().isEmpty()
                ? null
                : coverage.weeklyRevenueOnOfferUsd() - costs.totalUsd() / weeks;
        return new Design(
                costs.totalUsd(),
                null,
                false,
                0,
                problem.days(),
                teu,
                teu > 0 ? (costs.totalUsd() - costs.lostRevenueUsd()) / teu : 0,
                co2Tons,
                teu > 0 ? co2Tons / teu : 0,
                profit,
                costs,
                List.copyOf(uses),
                List.copyOf(services),
                coverage.declined(),
                List.of());
    }
}
