package org.feedernet.model.costing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.feedernet.model.cases.CurrentService;
import org.feedernet.model.cases.LockedService;
import org.feedernet.model.costing.Violation.Rule;
import org.feedernet.model.demand.Cargo;
import org.feedernet.model.design.CostPart;
import org.feedernet.model.design.Costs;
import org.feedernet.model.design.Design;
import org.feedernet.model.design.DesignProblem;
import org.feedernet.model.design.Overflow;
import org.feedernet.model.design.Rotation;
import org.feedernet.model.design.Service;
import org.feedernet.model.design.ServiceNames;
import org.feedernet.model.settings.Settings;

/**
 * Costs a design from scratch and lists every rule that it breaks. With an overflow price, cargo that finds no room or no
 * call is a cost, and breaks no rule.
 */
public final class Evaluator {
    private final DesignProblem problem;
    private final Tariffs tariffs;
    private final ServiceRules rules;
    private final ServiceCosting costing;
    private final ServiceNames names;
    private final CargoLeft left;
    private final boolean explainsOverflow;
    private final Fleet fleet;

    /**
     * A network's services as they are sailed, with the rules that they and their coverage break.
     *
     * @param rotations those that could be costed, without the shuttles
     */
    private record Sailed(
            List<Rotation> rotations, List<CostedService> services, Coverage coverage, List<Violation> violations) {}

    public Evaluator(DesignProblem problem) {
        this(problem, new Tariffs(problem.feederCase()));
    }

    /** For many problems of one case, whose tariffs need resolving only once. */
    public Evaluator(DesignProblem problem, Tariffs tariffs) {
        this(problem, tariffs, true);
    }

    /** One that gives no reasons for overflow, which take longer to find than a single week takes to cost. */
    public static Evaluator forFiguresAlone(DesignProblem problem, Tariffs tariffs) {
        return new Evaluator(problem, tariffs, false);
    }

    private Evaluator(DesignProblem problem, Tariffs tariffs, boolean explainsOverflow) {
        this.explainsOverflow = explainsOverflow;
        this.problem = problem;
        this.tariffs = tariffs.during(problem.feederCase());
        this.rules = new ServiceRules(this.tariffs, problem);
        this.costing = new ServiceCosting(problem, this.tariffs, rules, this::fleetCosts);
        this.left = new CargoLeft(this, problem);
        this.names = new ServiceNames(problem.feederCase());
        this.fleet = new Fleet(problem.feederCase(), tariffs, problem.fleet(), problem.days());
    }

    public Tariffs tariffs() {
        return tariffs;
    }

    public FleetCosts fleetCosts(String shipType) {
        return fleet.type(shipType);
    }

    /** The shuttle between two hubs follows from the settings: it is added here, and ignored among the rotations. */
    public Evaluation evaluate(List<Rotation> rotations) {
        if (tariffs.hubs().open()) {
            return settledBy(rotations).evaluate(rotations);
        }
        Sailed all = sail(rotations);
        List<Rotation> sailed = all.rotations();
        List<Violation> violations = new ArrayList<>(all.violations());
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
                all.services(),
                all.coverage(),
                sailed.stream().mapToDouble(this::changeUsd).sum());
        violations.addAll(fleet.violations(design.fleet()));
        return new Evaluation(design, List.copyOf(violations));
    }

    /** How the design fares in each of the problem's sampled weeks. Without an overflow price, all weeks are alike. */
    public SampledWeeks byWeek(List<Rotation> rotations) {
        if (tariffs.hubs().open()) {
            return settledBy(rotations).byWeek(rotations);
        }
        Sailed all = sail(rotations);
        SampledWeeks weeks = new SampledWeeks(problem.sampledWeeks().size());
        all.services().stream()
                .map(CostedService::carriage)
                .filter(Objects::nonNull)
                .forEach(carriage -> carriage.addTo(weeks));
        all.coverage().addTo(weeks);
        return weeks;
    }

    /** The rules that a rotation breaks by itself, whatever else the design holds. */
    public List<Violation> check(Rotation rotation) {
        if (tariffs.hubs().open()) {
            return settledBy(List.of(rotation)).check(rotation);
        }
        List<Violation> faults = rules.form(rotation, 1);
        return faults.isEmpty() ? check(costing.cost(rotation), 1) : faults;
    }

    /** Whether no ship type that the line can have carries the terminal's cargo in one direct call. */
    public boolean needsSplit(String terminal) {
        return problem.fleet().stream()
                .filter(terms -> terms.available() > 0)
                .map(terms -> Rotation.of(terms.shipType(), List.of(terminal)))
                .noneMatch(direct -> check(direct).stream().allMatch(violation -> violation.rule() == Rule.LEG)
                        && !(tariffs.pricesOverflow()
                                && Voyage.of(tariffs, direct, problem.demand()).overloaded()));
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

    private Sailed sail(List<Rotation> rotations) {
        List<Violation> violations = new ArrayList<>();
        List<Violation> ofServices = new ArrayList<>();
        List<CostedService> services = new ArrayList<>();
        List<Rotation> shuttles = new ArrayList<>();
        for (int i = 0; i < rotations.size(); i++) {
            Rotation rotation = rotations.get(i);
            if (!tariffs.hubs().isShuttle(rotation)) {
                List<Violation> faults = rules.form(rotation, i + 1);
                violations.addAll(faults);
                if (faults.isEmpty()) {
                    services.add(costing.cost(rotation));
                    ofServices.addAll(check(services.get(services.size() - 1), i + 1));
                }
            } else if (tariffs.shipTypes().contains(rotation.shipType())) {
                shuttles.add(rotation);
            }
        }
        List<Rotation> sailed = services.stream().map(CostedService::rotation).toList();
        Coverage coverage = new Coverage(tariffs, problem, sailed);
        for (CostedService shuttle : tariffs.hubs()
                .second()
                .map(hub -> costing.shuttles(hub, coverage, shuttles))
                .orElse(List.of())) {
            services.add(shuttle);
            ofServices.addAll(check(shuttle, services.size()));
        }
        violations.addAll(ofServices);
        violations.addAll(coverage.violations());
        return new Sailed(sailed, services, coverage, violations);
    }

    private List<Violation> check(CostedService service, int number) {
        return rules.check(service.sailing(), service.simulated(), number);
    }

    /** By terminal: what its services leave, and what no call is booked for. */
    private static List<Overflow> overflow(List<CostedService> services, Coverage coverage) {
        Map<String, Overflow> byTerminal = new LinkedHashMap<>();
        coverage.unbooked().forEach(row -> byTerminal.put(row.terminal(), row));
        for (CostedService service : services) {
            Carriage carriage = service.carriage();
            List<String> calls = service.rotation().calls();
            for (int call = 0; carriage != null && call < calls.size(); call++) {
                Overflow before = byTerminal.getOrDefault(calls.get(call), new Overflow(calls.get(call), 0, 0, true));
                Cargo left = carriage.left(call);
                if (left.totalTeu() > 0) {
                    byTerminal.put(
                            before.terminal(),
                            new Overflow(
                                    before.terminal(),
                                    before.importTeuPerWeek() + left.importTeu(),
                                    before.exportTeuPerWeek() + left.exportTeu(),
                                    true));
                }
            }
        }
        return List.copyOf(byTerminal.values());
    }

    private Design design(List<CostedService> costed, Coverage coverage, double changeUsd) {
        Map<String, Integer> deployed = new HashMap<>();
        costed.forEach(service ->
                deployed.merge(service.rotation().shipType(), service.sailing().ships(), Integer::sum));
        double weeks = problem.days() / 7;
        Costs costs = Costs.of(CostPart.PENALTY, weeks * coverage.weeklyPenaltyUsd())
                .with(CostPart.LOST_REVENUE, weeks * coverage.weeklyLostRevenueUsd())
                .withChange(changeUsd)
                .plus(problem.settled());
        costs = fleet.addedTo(costs, deployed);
        List<Service> services = new ArrayList<>();
        for (CostedService service : costed) {
            Rotation rotation = service.rotation();
            costs = costs.plus(service.sailing().costs()).plus(Costs.ofOverflow(weeks * service.overflowUsdPerWeek()));
            double usdPerShip = fleet.meanUsd(rotation.shipType(), deployed);
            services.add(service.sailing()
                    .toService(
                            tariffs,
                            rotation,
                            tariffs.hubs().isShuttle(rotation),
                            usdPerShip,
                            service.overflowTeuPerWeek()));
        }
        for (Overflow unbooked : coverage.unbooked()) {
            costs = costs.plus(Costs.ofOverflow(weeks
                    * tariffs.overflowUsd(
                            unbooked.terminal(), new Cargo(unbooked.importTeuPerWeek(), unbooked.exportTeuPerWeek()))));
        }
        double teu = weeks
                * (coverage.weeklyTeu()
                        - costed.stream()
                                .mapToDouble(CostedService::overflowTeuPerWeek)
                                .sum()
                        + tariffs.hubs()
                                .second()
                                .map(hub -> problem.demand().at(hub).totalTeu())
                                .orElse(0.0));
        double co2Tons = services.stream().mapToDouble(Service::co2Tons).sum();
        Double profit = problem.feederCase().freightRates().isEmpty()
                ? null
                : coverage.weeklyRevenueOnOfferUsd() - costs.totalUsd() / weeks;
        return Design.builder()
                .totalCostUsd(costs.totalUsd())
                .days(problem.days())
                .carriedTeu(teu)
                .costPerTeuUsd(teu > 0 ? (costs.totalUsd() - costs.lostRevenueUsd()) / teu : 0)
                .co2Tons(co2Tons)
                .co2TonsPerTeu(teu > 0 ? co2Tons / teu : 0)
                .weeklyProfitUsd(profit)
                .costs(costs)
                .fleet(fleet.uses(deployed))
                .services(List.copyOf(services))
                .declined(coverage.declined().stream()
                        .map(cargo -> left.explained(cargo, coverage.calls(cargo.terminal()), deployed))
                        .toList())
                .overflow(overflow(costed, coverage).stream()
                        .map(cargo -> explainsOverflow ? left.explained(cargo, services, deployed) : cargo)
                        .toList())
                .build()
                .named(names.name(costed.stream().map(CostedService::rotation).toList(), List.of(namedToday())));
    }

    /** The services that {@code current-services} gives a name. */
    private Map<String, Rotation> namedToday() {
        Map<String, Rotation> named = new LinkedHashMap<>();
        for (CurrentService service : problem.feederCase().currentServices()) {
            if (service.service() != null) {
                named.put(service.service(), Rotation.of(service.shipType(), service.calls()));
            }
        }
        return named;
    }
}
