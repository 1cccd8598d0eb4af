package org.feedernet.solver.steady;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.feedernet.model.costing.Evaluation;
import org.feedernet.model.costing.SampledWeeks;
import org.feedernet.model.design.Costs;
import org.feedernet.model.design.Design;
import org.feedernet.model.design.DesignProblem;
import org.feedernet.model.design.Rotation;
import org.feedernet.model.fleet.FleetTerms;
import org.feedernet.solver.engine.NetworkCosting;

/** Costs networks over some weeks of a sample, all but the ships' capital and the changes. It remembers each. */
final class SpanCosting {
    private final Timeline timeline;
    private final Weeks span;
    private final int paths;
    private final NetworkCosting evaluator;
    private final Map<List<Rotation>, Evaluation> evaluations = new HashMap<>();
    private final Map<List<Rotation>, SampledWeeks> weeks = new HashMap<>();

    SpanCosting(Timeline timeline, Function<DesignProblem, NetworkCosting> costing, Sample sample, Weeks span) {
        this.timeline = timeline;
        this.span = span;
        paths = sample.paths();
        // The charters answer for the fleet's limits, day by day.
        List<FleetTerms> unlimited = timeline.feederCase().ships().stream()
                .map(ship -> new FleetTerms(ship.shipType(), ship.owned(), 0, null, 0, null))
                .toList();
        evaluator = costing.apply(new DesignProblem(
                timeline.feederCase(span),
                sample.mean(span),
                timeline.days(span),
                unlimited,
                List.of(),
                sample.all(span)));
    }

    int paths() {
        return paths;
    }

    Evaluation evaluate(List<Rotation> network) {
        return evaluations.computeIfAbsent(network, evaluator::evaluate);
    }

    Design describe(List<Rotation> network, List<String> names) {
        return evaluator.describe(network, names);
    }

    SampledWeeks byWeek(List<Rotation> network) {
        return weeks.computeIfAbsent(network, evaluator::byWeek);
    }

    /** The mean cost of voyages and overflow. */
    double usd(List<Rotation> network) {
        Costs costs = evaluate(network).design().costs();
        return costs.totalUsd() - costs.capitalUsd();
    }

    /** That cost on each path. */
    double[] usdByPath(List<Rotation> network) {
        SampledWeeks sampled = byWeek(network);
        double[] usd = byPath(index -> sampled.extraUsd(index) + sampled.overflowUsd(index));
        double shift = usd(network) - Arrays.stream(usd).average().orElseThrow();
        return Arrays.stream(usd).map(each -> each + shift).toArray();
    }

    double[] overflowTeuByPath(List<Rotation> network) {
        return byPath(byWeek(network)::overflowTeu);
    }

    /** A figure of the sampled weeks in one week, on the mean over the paths. */
    double meanIn(int week, IntToDoubleFunction figure) {
        int first = (week - span.first()) * paths;
        return IntStream.range(first, first + paths)
                .mapToDouble(figure)
                .average()
                .orElseThrow();
    }

    private double[] byPath(IntToDoubleFunction figure) {
        double[] sums = new double[paths];
        for (int index = 0; index < paths * span.count(); index++) {
            sums[index % paths] += timeline.part(span.first() + index / paths) * figure.applyAsDouble(index);
        }
        return sums;
    }
}
