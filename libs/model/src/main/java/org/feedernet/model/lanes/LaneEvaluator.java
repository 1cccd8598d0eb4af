package org.feedernet.model.lanes;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.feedernet.model.Tolerance;
import org.feedernet.model.cases.Lane;
import org.feedernet.model.costing.Fleet;
import org.feedernet.model.costing.LaneTariffs;
import org.feedernet.model.costing.Violation;
import org.feedernet.model.costing.Violation.Rule;
import org.feedernet.model.design.LaneResult;
import org.feedernet.model.design.PathResult;
import org.feedernet.model.settings.Settings;

/** Costs given services and given cargo paths from scratch, and lists every rule that they break. It routes nothing. */
public final class LaneEvaluator {
    /** Less of a lane's weekly cargo than this is rounding noise. */
    public static final double NOISE_TEU = 1e-4;

    private final LaneProblem problem;
    private final LaneTariffs tariffs;
    private final Fleet fleet;

    public LaneEvaluator(LaneProblem problem) {
        this(problem, new LaneTariffs(problem.feederCase()));
    }

    /** For many problems of one case, whose tariffs need resolving only once. */
    public LaneEvaluator(LaneProblem problem, LaneTariffs tariffs) {
        this.problem = problem;
        this.tariffs = tariffs;
        fleet = new Fleet(problem.feederCase(), tariffs.common(), problem.fleet(), problem.days());
    }

    public LaneProblem problem() {
        return problem;
    }

    public LaneTariffs tariffs() {
        return tariffs;
    }

    public Fleet fleet() {
        return fleet;
    }

    public LaneEvaluation evaluate(LaneNetwork network) {
        return evaluate(network, Findings.NONE);
    }

    /** The findings are only passed on into the result. A service without a number of ships has the fewest. */
    public LaneEvaluation evaluate(LaneNetwork network, Findings findings) {
        List<Violation> faults = NetworkForm.violations(tariffs, problem.lanes(), network);
        if (!faults.isEmpty()) {
            return new LaneEvaluation(
                    evaluate(new LaneNetwork(List.of(), List.of())).design(), faults);
        }
        List<LadenService> services = laden(network);
        LaneDesign design = new LaneAccounts(this, network, services, findings).design();
        List<Violation> violations = new ArrayList<>();
        services.forEach(service -> violations.addAll(service.violations(tariffs.maxCalls())));
        violations.addAll(fleet.violations(design.fleet()));
        problem.locked().stream()
                .filter(lock -> network.services().stream().noneMatch(lock::sameAs))
                .forEach(lock -> violations.add(new Violation(
                        Rule.LOCK,
                        null,
                        "the locked service " + String.join(" - ", lock.rotation()) + " on a " + lock.shipType()
                                + " is missing")));
        design.paths().forEach(path -> check(path, violations));
        design.lanes().forEach(lane -> check(lane, violations));
        return new LaneEvaluation(design, List.copyOf(violations));
    }

    /** The services with only the rules that no routing of the cargo could mend. */
    public LaneEvaluation withoutCargo(List<LaneRotation> services) {
        LaneEvaluation empty = evaluate(new LaneNetwork(services, List.of()));
        return new LaneEvaluation(
                empty.design(),
                empty.violations().stream()
                        .filter(violation -> violation.rule() != Rule.COVERAGE)
                        .toList());
    }

    /** What keeps services from being costed at all. */
    public List<Violation> form(List<LaneRotation> services) {
        return NetworkForm.violations(tariffs, problem.lanes(), new LaneNetwork(services, List.of()));
    }

    /** Whether a well-formed service keeps the rules of time, draft and legs when it is empty. */
    public boolean canSail(LaneRotation service) {
        return laden(new LaneNetwork(List.of(service), List.of()))
                .get(0)
                .trip()
                .violations(1)
                .isEmpty();
    }

    /** For a well-formed network. */
    List<LadenService> laden(LaneNetwork network) {
        return IntStream.rangeClosed(1, network.services().size())
                .mapToObj(number -> new LadenService(tariffs, problem.lanes(), network, number))
                .toList();
    }

    /** What it costs that the network before did not sail this service. */
    public double changeUsd(LaneRotation service) {
        List<LaneRotation> before = problem.before();
        return before == null || before.stream().anyMatch(service::sameAs)
                ? 0
                : problem.feederCase().get(Settings.CHANGE_COST_USD);
    }

    private void check(PathResult path, List<Violation> violations) {
        Lane lane = problem.lanes().get(path.lane() - 1);
        double limitHours = tariffs.maxTransitHours(lane);
        if (Tolerance.exceeds(24 * path.transitDays(), limitHours)) {
            violations.add(broken(
                    Rule.TRANSIT_LIMIT,
                    path.lane(),
                    "a path takes %,.1f hours, over the %,.1f that max_transit_days allows",
                    24 * path.transitDays(),
                    limitHours));
        }
        if (path.rides().size() - 1 > tariffs.maxTransshipments()) {
            violations.add(broken(
                    Rule.TRANSIT_LIMIT,
                    path.lane(),
                    "a path has %d transshipments; max_transshipments is %d",
                    path.rides().size() - 1,
                    tariffs.maxTransshipments()));
        }
    }

    private void check(LaneResult result, List<Violation> violations) {
        if (result.carriedTeuPerWeek() > result.teuPerWeek() + NOISE_TEU) {
            violations.add(broken(
                    Rule.COVERAGE,
                    result.lane(),
                    "its paths carry %,.1f TEU a week, but it has only %,.1f",
                    result.carriedTeuPerWeek(),
                    result.teuPerWeek()));
        } else if (result.overflowTeuPerWeek() > 0
                && tariffs.mustCarry(problem.lanes().get(result.lane() - 1))) {
            violations.add(broken(
                    Rule.COVERAGE,
                    result.lane(),
                    "%,.1f of its %,.1f TEU a week are left behind%s",
                    result.overflowTeuPerWeek(),
                    result.teuPerWeek(),
                    result.reason() == null ? "" : ": " + result.reason()));
        }
    }

    private Violation broken(Rule rule, int lane, String pattern, Object... values) {
        return new Violation(
                rule,
                null,
                "lane " + lane + ", " + problem.lanes().get(lane - 1).label() + ": "
                        + String.format(Locale.ROOT, pattern, values));
    }
}
