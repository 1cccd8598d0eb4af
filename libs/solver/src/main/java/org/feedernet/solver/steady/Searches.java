package org.feedernet.solver.steady;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.IceSeason;
import org.feedernet.model.cases.LockedService;
import org.feedernet.model.cases.Terminal;
import org.feedernet.model.costing.Hubs;
import org.feedernet.model.demand.Cargo;
import org.feedernet.model.demand.Demand;
import org.feedernet.model.design.Design;
import org.feedernet.model.design.DesignProblem;
import org.feedernet.model.design.Rotation;
import org.feedernet.model.fleet.FleetTerms;
import org.feedernet.model.lanes.LaneProblem;
import org.feedernet.model.lanes.LaneRotation;
import org.feedernet.model.settings.DemandRule;
import org.feedernet.model.settings.Settings;
import org.feedernet.solver.Budget;
import org.feedernet.solver.SideBySide;
import org.feedernet.solver.SolveOptions;
import org.feedernet.solver.season.DesignDemand;

/**
 * Searches for networks that a course might take services from. Steps are counted, so that the same request gets the same
 * answer on any machine; the time limit sets their number, and ends a search that overruns it.
 */
final class Searches {
    private static final double DEFAULT_SECONDS = 10;

    /** Some services of a course, to be redesigned by themselves over the segments from {@code first} up to {@code end}. */
    record Group(int first, int end, List<Rotation> services) {}

    private final Situation situation;
    private final Timeline timeline;
    private final SolveOptions options;
    private final Map<Weeks, List<Demand>> sampled = new ConcurrentHashMap<>();

    Searches(Situation situation, SolveOptions options) {
        this.situation = situation;
        this.timeline = situation.timeline();
        this.options = options;
    }

    /** The best single network for those weeks, for a line that sails nothing yet. */
    List<Rotation> fromScratch(Weeks span, int effort) {
        return solve(problem(timeline.feederCase(), span, List.of()), List.of(), effort, options);
    }

    /**
     * For each run of segments, the best network when every service that is not sailed on either side of it costs that much.
     *
     * @param runs a first and an end segment each
     */
    List<List<Rotation>> whole(Course course, List<int[]> runs, double changeUsd) {
        Case priced = withChangeCost(timeline.feederCase(), changeUsd);
        return SideBySide.map(
                runs,
                options,
                (run, share) -> solve(
                        problem(priced, timeline.span(run[0], run[1]), List.of())
                                .withNetworksBefore(around(course, run[0], run[1])),
                        course.at(run[0]),
                        1,
                        share));
    }

    /** For each group, the network of its first segment with the group's services redesigned, and all others as they are. */
    List<List<Rotation>> local(Course course, List<Group> groups, double changeUsd) {
        Case priced = withChangeCost(timeline.feederCase(), changeUsd);
        return SideBySide.map(groups, options, (group, share) -> {
            List<Rotation> others = Course.without(course.at(group.first()), group.services());
            if (priced.hasLanes()) {
                // Any service may carry any lane, so the others stay in the problem.
                DesignProblem whole = problem(
                        locking(priced, others, group.services()),
                        timeline.span(group.first(), group.end()),
                        List.of());
                return solve(
                        whole.withNetworksBefore(around(course, group.first(), group.end())),
                        course.at(group.first()),
                        Policy.GROUP_WITH_LANES,
                        share);
            }
            Case part = only(
                    priced,
                    group.services().stream()
                            .flatMap(service -> service.calls().stream())
                            .collect(Collectors.toSet()));
            DesignProblem problem = problem(part, timeline.span(group.first(), group.end()), others)
                    .withNetworksBefore(around(course, group.first(), group.end()));
            List<Rotation> network = new ArrayList<>(others);
            solve(problem, group.services(), 1, share).stream()
                    .filter(service -> !situation.tariffs().hubs().isShuttle(service))
                    .forEach(network::add);
            return network;
        });
    }

    private List<List<Rotation>> around(Course course, int first, int end) {
        List<List<Rotation>> networks = new ArrayList<>(List.of(
                first > 0 ? course.at(first - 1) : situation.networkBefore().orElse(course.at(0))));
        if (end < course.size()) {
            networks.add(course.at(end));
        }
        return networks;
    }

    /** @param others the services that stay as they are, with their ships */
    private DesignProblem problem(Case feederCase, Weeks span, List<Rotation> others) {
        Sample sample = situation.samples().searched();
        DemandRule rule = feederCase.get(Settings.DEMAND_RULE);
        boolean overPaths = rule == DemandRule.EXPECTED_COST || rule == DemandRule.SERVICE_LEVEL;
        Map<String, Cargo> demand =
                new LinkedHashMap<>(DesignDemand.of(rule, sample.expected(span)).weekly());
        demand.keySet().retainAll(feederCase.weeklyKeys());
        List<FleetTerms> fleet = situation.holdings().stream()
                .map(type -> type.terms(
                        span,
                        others.stream()
                                .filter(service -> service.shipType().equals(type.ship.shipType()))
                                .mapToInt(service -> Objects.requireNonNullElse(service.ships(), 0))
                                .sum()))
                .toList();
        return new DesignProblem(
                IceSeason.during(feederCase, timeline.date(span.first()), 7.0 * span.count()),
                new Demand(demand),
                timeline.days(span),
                fleet,
                List.of(),
                overPaths
                        ? sampled.computeIfAbsent(span, weeks -> sample.some(weeks, Policy.SEARCHED_WEEKS))
                        : List.of());
    }

    private List<Rotation> solve(DesignProblem problem, List<Rotation> start, double effort, SolveOptions share) {
        Duration limit = options.timeLimit();
        double scale = limit == null ? 1 : Math.max(0.25, limit.toMillis() / 1000.0 / DEFAULT_SECONDS);
        long steps = Objects.requireNonNullElse(
                options.iterations(),
                Math.round(scale * effort * situation.engine().usualSteps(problem)));
        // The annealing of lanes is worthless if it is cut short while hot, so a longer one gets longer.
        boolean longer = limit != null && effort > 1 && timeline.feederCase().hasLanes();
        Budget time = Budget.of(share.withLimits(
                longer ? Objects.requireNonNull(limit).multipliedBy(Math.round(effort)) : limit, steps));
        Design design = situation
                .engine()
                .design(
                        problem,
                        start,
                        share.withLimits(null, Math.max(1, steps)).withCancelled(time::expired));
        options.stopIfCancelled();
        return design.rotations();
    }

    private static Case withChangeCost(Case feederCase, double usd) {
        return feederCase.withSettings(
                Map.of(Settings.CHANGE_COST_USD.key(), Long.toString(Math.min(10_000_000_000L, Math.round(usd)))));
    }

    /** The case with those services locked, and with its own locks on the rest. */
    private static Case locking(Case feederCase, List<Rotation> services, List<Rotation> rest) {
        Stream<Rotation> locked = rest.stream()
                .filter(service ->
                        LaneProblem.of(feederCase).locked().stream().anyMatch(LaneRotation.of(service)::sameAs));
        return feederCase.toBuilder()
                .lockedServices(Stream.concat(services.stream(), locked)
                        .map(service -> new LockedService(
                                service.shipType(), LaneRotation.of(service).rotation()))
                        .toList())
                .build();
    }

    /** The case with only those terminals beside its hubs, and no second hub left to choose. */
    private Case only(Case feederCase, Set<String> terminals) {
        Hubs hubs = situation.tariffs().hubs();
        List<Terminal> kept = feederCase.terminals().stream()
                .filter(terminal -> terminals.contains(terminal.terminal()) || hubs.isHub(terminal.terminal()))
                .toList();
        Set<String> ports = kept.stream().map(Terminal::port).collect(Collectors.toSet());
        Map<String, String> settings = new LinkedHashMap<>(feederCase.settings());
        settings.remove(Settings.SECOND_HUB_CANDIDATES.key());
        return feederCase.toBuilder()
                .settings(settings)
                .terminals(kept)
                .distances(feederCase.distances().stream()
                        .filter(row -> ports.contains(row.from()) && ports.contains(row.to()))
                        .toList())
                .lockedServices(feederCase.lockedServices().stream()
                        .filter(lock ->
                                lock.calls().stream().allMatch(call -> terminals.contains(call) || hubs.isHub(call)))
                        .toList())
                .build();
    }
}
