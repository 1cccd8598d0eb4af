package org.feedernet.forecasting.models;

import java.util.Arrays;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * The Theta method in the form of Hyndman and Billah (2003): simple exponential smoothing of the seasonally adjusted
 * series, plus half the slope of its regression line.
 */
final class Theta {
    /** Seasons change, so each year counts for more than the one before. */
    private static final double YEAR_WEIGHT = 1.4;

    private final double[] indices;
    private final boolean multiplicative;
    private final double[] adjusted;

    private Theta(double[] series, int period) {
        multiplicative = Seasonality.positive(series);
        indices = Seasonality.measurable(series, period)
                ? Seasonality.indices(series, period, multiplicative, YEAR_WEIGHT)
                : new double[] {multiplicative ? 1 : 0};
        adjusted = new double[series.length];
        Arrays.setAll(
                adjusted,
                t -> multiplicative
                        ? series[t] / indices[t % indices.length]
                        : series[t] - indices[t % indices.length]);
    }

    static Model.Fitted fit(double[] training, int period) {
        Theta theta = new Theta(training, period);
        double alpha = Minimiser.minimise(shares -> theta.deviance(shares[0]), 0.3)[0];
        return (series, horizon) -> new Theta(series, period).forecast(Math.max(0.05, alpha), horizon);
    }

    private double deviance(double alpha) {
        double level = adjusted[0];
        double squares = Double.MIN_NORMAL;
        for (double value : adjusted) {
            squares += (value - level) * (value - level);
            level += alpha * (value - level);
        }
        return adjusted.length * Math.log(squares);
    }

    private double[] forecast(double alpha, int horizon) {
        SimpleRegression line = new SimpleRegression();
        double level = adjusted[0];
        for (int t = 0; t < adjusted.length; t++) {
            line.addData(t, adjusted[t]);
            level += alpha * (adjusted[t] - level);
        }
        double drift = adjusted.length < 3 ? 0 : line.getSlope() / 2;
        double lag = (1 - Math.pow(1 - alpha, adjusted.length)) / alpha;
        double[] forecast = new double[horizon];
        for (int step = 0; step < horizon; step++) {
            double value = level + drift * (step + lag);
            double index = indices[(adjusted.length + step) % indices.length];
            forecast[step] = multiplicative ? value * index : value + index;
        }
        return forecast;
    }
}
