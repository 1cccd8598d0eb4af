package org.feedernet.forecasting.models;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * Exponential smoothing in state-space form (Hyndman and others, 2008): no trend or a damped one, and no, additive or
 * multiplicative seasons. Each form is fitted by maximum likelihood, and the forms are blended by fit.
 */
final class Ets {
    private enum Season {
        NONE,
        ADDITIVE,
        MULTIPLICATIVE
    }

    private static final int SHORTEST_FOR_TREND = 5;

    private final Season season;
    private final boolean trended;
    private final boolean relativeErrors;
    private final double[] firstIndices;
    private final double firstLevel;
    private final double firstTrend;
    private final double smallest;

    private Ets(double[] series, int period, Season season, boolean trended) {
        this.season = season;
        this.trended = trended;
        relativeErrors = season != Season.ADDITIVE && Seasonality.positive(series);
        firstIndices = season == Season.NONE
                ? new double[1]
                : Seasonality.indices(series, period, season == Season.MULTIPLICATIVE, 0.7);
        smallest = 1e-6 * Math.max(1e-9, Arrays.stream(series).average().orElse(0));
        SimpleRegression start = new SimpleRegression();
        double sum = 0;
        for (int t = 0; t < Math.min(series.length, Math.max(period, 8)); t++) {
            double index = firstIndices[t % firstIndices.length];
            double adjusted = season == Season.MULTIPLICATIVE ? series[t] / index : series[t] - index;
            start.addData(t + 1, adjusted);
            sum += adjusted;
        }
        boolean sloped = trended && start.getIntercept() > 0;
        firstLevel = sloped ? start.getIntercept() : sum / (double) start.getN();
        firstTrend = sloped ? start.getSlope() : 0;
    }

    static Model.Fitted fit(double[] series, int period) {
        List<Candidate> candidates = new ArrayList<>();
        for (Season season : Season.values()) {
            boolean possible = season == Season.NONE
                    || (Seasonality.measurable(series, period)
                            && (season == Season.ADDITIVE || Seasonality.positive(series)));
            if (possible) {
                candidates.add(new Ets(series, period, season, false).estimate(series));
                if (series.length >= SHORTEST_FOR_TREND) {
                    candidates.add(new Ets(series, period, season, true).estimate(series));
                }
            }
        }
        return Candidate.blend(candidates);
    }

    private Candidate estimate(double[] training) {
        double[] start = DoubleStream.concat(
                        season == Season.NONE ? DoubleStream.of(0.3) : DoubleStream.of(0.3, 0.15),
                        trended ? DoubleStream.of(0.05, 0.8) : DoubleStream.empty())
                .toArray();
        double[] none = new double[0];
        double[] best = Minimiser.minimise(shares -> smooth(training, shares, none), start);
        Model.Fitted fitted = (series, horizon) -> {
            double[] forecast = new double[horizon];
            smooth(series, best, forecast);
            return forecast;
        };
        return Candidate.of(
                fitted,
                smooth(training, best, none),
                start.length + firstIndices.length + (trended ? 2 : 1),
                training.length);
    }

    /** Runs through the series, fills {@code forecast}, and returns -2 log likelihood. */
    private double smooth(double[] series, double[] shares, double[] forecast) {
        double alpha = shares[0];
        double gamma = season == Season.NONE ? 0 : shares[1] * (1 - alpha);
        double beta = trended ? shares[shares.length - 2] * alpha : 0;
        double damping = trended ? 0.8 + 0.19 * shares[shares.length - 1] : 0;
        boolean multiplies = season == Season.MULTIPLICATIVE;
        double[] indices = firstIndices.clone();
        double level = firstLevel;
        double trend = firstTrend;
        double squares = 0;
        LogSum scales = new LogSum();
        int slot = 0;
        for (double value : series) {
            trend *= damping;
            level = multiplies ? Math.max(smallest, level + trend) : level + trend;
            double expected = multiplies ? level * indices[slot] : level + indices[slot];
            double error = value - expected;
            double scale = relativeErrors ? Math.max(smallest, expected) : 1;
            squares += error * error / (scale * scale);
            scales.add(scale);
            double levelError = multiplies ? error / indices[slot] : error;
            indices[slot] += gamma * (multiplies ? error / level : error);
            level += alpha * levelError;
            trend += beta * levelError;
            slot = slot + 1 == indices.length ? 0 : slot + 1;
        }
        for (int step = 0; step < forecast.length; step++) {
            trend *= damping;
            level += trend;
            double index = indices[(slot + step) % indices.length];
            forecast[step] = multiplies ? level * index : level + index;
        }
        double exactFit = relativeErrors ? 1e-12 : smallest * smallest;
        return series.length * Math.log(squares / series.length + exactFit) + 2 * scales.value();
    }
}
