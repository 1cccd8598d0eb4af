package org.feedernet.benchmarks.forecast;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.feedernet.forecasting.series.FittedSeries;
import org.feedernet.forecasting.series.Spread;
import org.feedernet.forecasting.series.TimeSeries;
import org.feedernet.model.settings.ForecastModel;

/**
 * Fits the weights of {@link Spread}: a quantile regression, at 80%, of the logarithm of each error's size on the
 * spread's terms. It works on the log scale so that a calm series counts as much as a wild one.
 */
final class Calibration {
    private static final double COVERAGE = 0.8;
    private static final int HORIZON = 24;
    private static final int SHORTEST_TRAINING = 48;
    private static final int LONGEST_CUT = 192;
    private static final int ROUNDS = 100;
    private static final double SMOOTHING = 1e-3;

    private Calibration() {}

    private record Outcome(double[] terms, double logError) {}

    /** Forecasts monthly series from origins a year apart, and prints the weights that fit the errors. */
    static void print(List<TimeSeries> series) {
        List<Outcome> outcomes = series.parallelStream()
                .flatMap(each -> IntStream.iterate(HORIZON, cut -> cut <= LONGEST_CUT, cut -> cut + 12)
                        .map(cut -> each.values().size() - cut)
                        .filter(origin -> origin >= SHORTEST_TRAINING)
                        .boxed()
                        .flatMap(origin -> outcomes(each, origin)))
                .toList();
        double[] weights = new double[outcomes.get(0).terms().length];
        for (int round = 0; round < ROUNDS; round++) {
            weights = reweighted(outcomes, weights);
        }
        System.out.println("Weights of the spread, from " + outcomes.size() + " outcomes: "
                + Arrays.stream(weights)
                        .mapToObj(weight -> String.format(Locale.ROOT, "%.3f", weight))
                        .collect(Collectors.joining(", ")));
    }

    private static Stream<Outcome> outcomes(TimeSeries series, int origin) {
        FittedSeries fitted = FittedSeries.fit(series.head(origin), ForecastModel.AUTO);
        return IntStream.rangeClosed(1, HORIZON)
                .mapToObj(lead -> new Outcome(
                        fitted.spread().terms(lead / 12.0, fitted.mean(lead)),
                        Math.log(SMOOTHING
                                + Math.abs(Spread.logError(
                                        fitted.mean(lead), series.values().get(origin + lead - 1))))))
                .filter(outcome -> Double.isFinite(outcome.logError()));
    }

    /** One step of iteratively reweighted least squares on the pinball loss. */
    private static double[] reweighted(List<Outcome> outcomes, double[] weights) {
        double[][] squares = new double[weights.length][weights.length];
        double[] products = new double[weights.length];
        for (Outcome outcome : outcomes) {
            double[] terms = outcome.terms();
            double residual = outcome.logError();
            for (int i = 0; i < terms.length; i++) {
                residual -= weights[i] * terms[i];
            }
            double share = 1 / (SMOOTHING + Math.abs(residual));
            for (int i = 0; i < terms.length; i++) {
                products[i] += terms[i] * (share * outcome.logError() + 2 * COVERAGE - 1);
                for (int j = 0; j < terms.length; j++) {
                    squares[i][j] += share * terms[i] * terms[j];
                }
            }
        }
        return new LUDecomposition(new Array2DRowRealMatrix(squares))
                .getSolver()
                .solve(new ArrayRealVector(products))
                .toArray();
    }
}
