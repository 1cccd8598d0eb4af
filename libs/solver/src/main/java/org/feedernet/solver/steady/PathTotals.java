package org.feedernet.solver.steady;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.feedernet.model.Tolerance;
import org.feedernet.model.design.Costs;
import org.feedernet.model.plan.Expectation;
import org.feedernet.model.plan.Period;
import org.feedernet.model.plan.Risk;

/** The cost and the overflow of some periods on each sample path. A path's bad weeks add up across periods. */
record PathTotals(double[] usd, double[] overflowTeu) {

    /** A period that is the same on every path, as one that has sailed. */
    static PathTotals certain(Period period, int paths) {
        return new PathTotals(
                DoubleStream.generate(period.design()::totalCostUsd)
                        .limit(paths)
                        .toArray(),
                DoubleStream.generate(period.design()::leftTeu).limit(paths).toArray());
    }

    PathTotals plus(PathTotals other) {
        return new PathTotals(sum(usd, other.usd), sum(overflowTeu, other.overflowTeu));
    }

    Expectation expectation(Costs costs, double meanOverflowTeu, double atMeanDemandUsd) {
        return new Expectation(
                costs.totalUsd() - costs.changeUsd() - costs.overflowUsd(),
                costs.changeUsd(),
                costs.overflowUsd(),
                meanOverflowTeu,
                quantile(usd, 0.1),
                quantile(usd, 0.9),
                quantile(overflowTeu, 0.1),
                quantile(overflowTeu, 0.9),
                atMeanDemandUsd);
    }

    Risk risk(double serviceLevel) {
        return new Risk(
                usd.length,
                Arrays.stream(overflowTeu).average().orElseThrow(),
                quantile(overflowTeu, 0.9),
                0,
                serviceLevel);
    }

    private static double quantile(double[] values, double level) {
        return Arrays.stream(values).sorted().toArray()[Tolerance.unitsFor(level * values.length, 1) - 1];
    }

    private static double[] sum(double[] ones, double[] others) {
        return IntStream.range(0, ones.length)
                .mapToDouble(path -> ones[path] + others[path])
                .toArray();
    }
}
