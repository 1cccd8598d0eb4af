package org.feedernet.solver.season;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.feedernet.model.InfeasibleException;
import org.feedernet.model.demand.Demand;
import org.feedernet.model.design.Design;
import org.feedernet.model.design.DesignProblem;
import org.feedernet.model.design.Rotation;
import org.feedernet.model.fleet.FleetTerms;
import org.feedernet.model.settings.DemandRule;
import org.feedernet.model.settings.Settings;
import org.feedernet.solver.SideBySide;
import org.feedernet.solver.SolveOptions;

/**
 * Finds the boundaries that make a season cheapest: a shortest path over the possible periods. Periods with the same
 * design demand share one solve, and under the week rules there are no more of those than weeks. Where there are too
 * many, a line through the costs known so far says which are worth solving.
 */
final class BestPeriods {
    /** More than a season has weeks, so that the week rules are always solved in full. */
    private static final int MOST_SOLVED_IN_FULL = 56;

    /** A solve that ends in a proof counts 1. One that does not has used up its time limit, and counts more. */
    private static final int MOST_EFFORT = 200;

    private static final int EFFORT_WITHOUT_PROOF = 12;
    private static final double OPTIMISM_IN_ERRORS = 2;
    private static final double LEAST_OPTIMISM = 0.005;

    private final Horizon horizon;
    private final PeriodDesigner designer;
    private final Function<Span, List<FleetTerms>> fleet;
    private final SolveOptions options;
    private final Span open;
    private final int count;
    private final int shortest;
    private final Map<Span, Candidate> periods = new LinkedHashMap<>();
    private final List<Candidate> candidates = new ArrayList<>();
    private final AtomicInteger effort = new AtomicInteger();

    /** One design problem, which many periods may share. */
    private static final class Candidate {
        final Span span;
        final double teu;
        double usdPerDay = Double.NaN;

        Candidate(Span span, double teu) {
            this.span = span;
            this.teu = teu;
        }

        boolean solved() {
            return !Double.isNaN(usdPerDay);
        }
    }

    /** The periods, and whether some that could be cheaper were left unsolved. */
    record Choice(List<Span> spans, boolean cutShort) {}

    BestPeriods(
            Horizon horizon,
            PeriodDesigner designer,
            Function<Span, List<FleetTerms>> fleet,
            Span open,
            int wanted,
            SolveOptions options) {
        this.horizon = horizon;
        this.designer = designer;
        this.fleet = fleet;
        this.open = open;
        this.options = options;
        shortest = Math.min(open.weeks(), horizon.get(Settings.MIN_PERIOD_WEEKS));
        int firstEnd = Math.max(open.first() + shortest, PeriodCuts.earliestEnd(horizon, open));
        count = Math.max(1, Math.min(wanted, 1 + (open.end() - firstEnd) / shortest));
        Map<List<Object>, Candidate> distinct = new HashMap<>();
        boolean simulated = horizon.get(Settings.DEMAND_RULE) == DemandRule.SERVICE_LEVEL;
        for (Span span : possible(firstEnd)) {
            List<Demand> weeks = horizon.ahead(span).of(horizon.weeks());
            Demand demand =
                    DesignDemand.of(simulated ? DemandRule.TERMINAL_PEAK : horizon.get(Settings.DEMAND_RULE), weeks);
            List<Object> problem = simulated ? List.of(span) : List.of(demand, fleet.apply(span));
            periods.put(span, distinct.computeIfAbsent(problem, key -> {
                candidates.add(new Candidate(span, demand.totalTeu()));
                return candidates.get(candidates.size() - 1);
            }));
        }
    }

    /** Every period that is part of some cut into the wanted number, in order of start. */
    private List<Span> possible(int firstEnd) {
        List<Span> spans = new ArrayList<>();
        for (int first = open.first(); first < open.end(); first = Math.max(first + 1, firstEnd)) {
            boolean opening = first == open.first();
            for (int end = opening ? firstEnd : first + shortest; end <= open.end(); end++) {
                boolean closing = end == open.end();
                int mostBefore = opening ? 0 : 1 + (first - firstEnd) / shortest;
                int mostAfter = (open.end() - end) / shortest;
                int fewest = 1 + (opening ? 0 : 1) + (closing ? 0 : 1);
                if ((closing || mostAfter > 0) && fewest <= count && count <= mostBefore + 1 + mostAfter) {
                    spans.add(new Span(first, end));
                }
            }
        }
        return spans;
    }

    /** @param even a cut to start from, and to fall back on where no cut has a design */
    Choice find(List<Span> even) {
        if (candidates.size() <= MOST_SOLVED_IN_FULL) {
            solve(candidates);
        } else {
            List<Span> promising =
                    even.stream().allMatch(periods::containsKey) ? even : cheapest(candidate -> candidate.teu);
            while (effort.get() < MOST_EFFORT
                    && solve(promising.stream().map(periods::get).toList())) {
                promising = cheapest(optimisticCost());
            }
        }
        List<Span> best = cheapest(candidate -> candidate.solved() ? candidate.usdPerDay : Double.POSITIVE_INFINITY);
        return new Choice(best.isEmpty() ? even : best, solved().size() < candidates.size());
    }

    private List<Candidate> solved() {
        return candidates.stream().filter(Candidate::solved).toList();
    }

    /** Whether any of them was still unsolved. */
    private boolean solve(List<Candidate> wanted) {
        List<Candidate> unsolved = wanted.stream()
                .filter(candidate -> !candidate.solved())
                .distinct()
                .toList();
        List<Double> costs = SideBySide.map(unsolved, options, (candidate, share) -> usdPerDay(candidate.span, share));
        for (int i = 0; i < unsolved.size(); i++) {
            unsolved.get(i).usdPerDay = costs.get(i);
        }
        return !unsolved.isEmpty();
    }

    private double usdPerDay(Span span, SolveOptions share) {
        try {
            DesignProblem problem = horizon.problem(span, fleet.apply(span));
            List<Rotation> start = horizon.inForceAt(span)
                    .map(period -> Draft.network(period.design()))
                    .orElse(List.of());
            Design design = designer.solve(span, problem, start, share).design();
            effort.addAndGet(design.optimal() ? 1 : EFFORT_WITHOUT_PROOF);
            return design.totalCostUsd() / problem.days();
        } catch (InfeasibleException noDesign) {
            effort.addAndGet(EFFORT_WITHOUT_PROOF);
            return Double.POSITIVE_INFINITY;
        }
    }

    /** Least squares of cost on volume, lowered by the error that it makes on the solves so far. */
    private ToDoubleFunction<Candidate> optimisticCost() {
        List<Candidate> known = solved().stream()
                .filter(candidate -> Double.isFinite(candidate.usdPerDay))
                .toList();
        double meanTeu =
                known.stream().mapToDouble(candidate -> candidate.teu).average().orElse(1);
        double meanUsd = known.stream()
                .mapToDouble(candidate -> candidate.usdPerDay)
                .average()
                .orElse(1);
        double spread = known.stream()
                .mapToDouble(candidate -> Math.pow(candidate.teu - meanTeu, 2))
                .sum();
        double slope = spread > 0
                ? known.stream()
                                .mapToDouble(candidate -> (candidate.teu - meanTeu) * (candidate.usdPerDay - meanUsd))
                                .sum()
                        / spread
                : meanUsd / Math.max(1, meanTeu);
        ToDoubleFunction<Candidate> line = candidate -> meanUsd + slope * (candidate.teu - meanTeu);
        double error = Math.sqrt(known.stream()
                .mapToDouble(candidate -> Math.pow(candidate.usdPerDay - line.applyAsDouble(candidate), 2))
                .average()
                .orElse(0));
        double optimism = Math.max(OPTIMISM_IN_ERRORS * error, LEAST_OPTIMISM * Math.abs(meanUsd));
        return candidate -> candidate.solved() ? candidate.usdPerDay : line.applyAsDouble(candidate) - optimism;
    }

    /** The cheapest cut at these daily costs; empty where every cut has a period without a finite cost. */
    private List<Span> cheapest(ToDoubleFunction<Candidate> usdPerDay) {
        double[][] cost = new double[count + 1][open.end() + 1];
        int[][] begun = new int[count + 1][open.end() + 1];
        Arrays.stream(cost).forEach(row -> Arrays.fill(row, Double.POSITIVE_INFINITY));
        cost[0][open.first()] = 0;
        periods.forEach((span, candidate) -> {
            double usd = usdPerDay.applyAsDouble(candidate) * horizon.days(horizon.ahead(span));
            for (int made = 1; made <= count; made++) {
                if (cost[made - 1][span.first()] + usd < cost[made][span.end()]) {
                    cost[made][span.end()] = cost[made - 1][span.first()] + usd;
                    begun[made][span.end()] = span.first();
                }
            }
        });
        List<Span> spans = new ArrayList<>();
        int end = open.end();
        for (int made = count; made > 0 && Double.isFinite(cost[count][open.end()]); made--) {
            spans.add(0, new Span(begun[made][end], end));
            end = begun[made][end];
        }
        return spans;
    }
}
