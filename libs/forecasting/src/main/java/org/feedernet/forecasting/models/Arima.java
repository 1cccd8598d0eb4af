package org.feedernet.forecasting.models;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * Seasonal ARIMA on a Box-Cox scale: the airline model (0,1,1)(0,1,1) and (1,0,1)(0,1,1) with drift, blended by fit.
 * Without two years of data the seasonal parts are left out. The scale is the one on which the airline model fits best.
 */
final class Arima {
    private static final int SHORTEST = 6;
    private static final double LARGEST_TERM = 0.99;

    private final int seasonalLag;
    private final boolean differenced;
    private final double power;
    private final double unit;

    private Arima(int seasonalLag, boolean differenced, double power, double unit) {
        this.seasonalLag = seasonalLag;
        this.differenced = differenced;
        this.power = power;
        this.unit = unit;
    }

    static Model.Fitted fit(double[] series, int period) {
        double unit = Arrays.stream(series).average().orElse(0);
        int lag = Seasonality.measurable(series, period) ? period : 0;
        if (series.length < lag + SHORTEST || unit == 0) {
            return SeasonalNaive.fit(series, period);
        }
        double power = 1;
        Candidate airline = new Arima(lag, true, power, unit).estimate(series);
        if (Seasonality.positive(series)) {
            for (double other : new double[] {0.5, 0}) {
                Candidate candidate = new Arima(lag, true, other, unit).estimate(series);
                if (candidate.aicc() < airline.aicc()) {
                    airline = candidate;
                    power = other;
                }
            }
        }
        return Candidate.blend(List.of(airline, new Arima(lag, false, power, unit).estimate(series)));
    }

    private Candidate estimate(double[] training) {
        double[] stationary = stationary(scaled(training, 0), training.length);
        double drift = centre(stationary);
        // Scoring the same observations with and without the difference makes the two likelihoods comparable.
        int firstScored = differenced ? 0 : 1;
        double[] start = DoubleStream.concat(
                        seasonalLag > 0 ? DoubleStream.of(0.25, 0.6) : DoubleStream.of(0.4),
                        differenced ? DoubleStream.empty() : DoubleStream.of(0.9))
                .toArray();
        double[] none = new double[0];
        Arma best = process(Minimiser.minimise(shares -> process(shares).filter(stationary, firstScored, none), start));
        double jacobian = 0;
        for (int t = seasonalLag + 1; power != 1 && t < training.length; t++) {
            jacobian += (power - 1) * Math.log(training[t] / unit);
        }
        return Candidate.of(
                (series, horizon) -> forecast(best, series, horizon),
                best.filter(stationary, firstScored, none) - 2 * jacobian,
                start.length + (drift == 0 ? 1 : 2),
                stationary.length - firstScored);
    }

    private Arma process(double[] shares) {
        return new Arma(
                differenced ? 0 : LARGEST_TERM * (2 * shares[shares.length - 1] - 1),
                LARGEST_TERM * (2 * shares[0] - 1),
                seasonalLag > 0 ? -LARGEST_TERM * shares[1] : 0,
                seasonalLag);
    }

    private double[] forecast(Arma process, double[] series, int horizon) {
        double[] path = scaled(series, horizon);
        double[] stationary = stationary(path, series.length);
        double drift = centre(stationary);
        double[] forecast = new double[horizon];
        process.filter(stationary, 0, forecast);
        for (int step = 0; step < horizon; step++) {
            int t = series.length + step;
            path[t] = forecast[step] + drift + carried(path, t);
            forecast[step] =
                    unit * (power == 0 ? Math.exp(path[t]) : Math.pow(Math.max(0, power * path[t] + 1), 1 / power));
        }
        return forecast;
    }

    /** The series on the model's scale, with room for a forecast after it. */
    private double[] scaled(double[] series, int room) {
        double[] scaled = new double[series.length + room];
        for (int t = 0; t < series.length; t++) {
            double value = series[t] / unit;
            scaled[t] = power == 0 ? Math.log(Math.max(1e-4, value)) : (Math.pow(value, power) - 1) / power;
        }
        return scaled;
    }

    private double[] stationary(double[] scaled, int length) {
        int lost = seasonalLag + (differenced ? 1 : 0);
        double[] stationary = new double[length - lost];
        Arrays.setAll(stationary, i -> scaled[i + lost] - carried(scaled, i + lost));
        return stationary;
    }

    /** The part of a value that differencing takes away. */
    private double carried(double[] path, int t) {
        double carried = seasonalLag > 0 ? path[t - seasonalLag] : 0;
        return differenced ? carried + path[t - 1] - (seasonalLag > 0 ? path[t - seasonalLag - 1] : 0) : carried;
    }

    /** Takes the mean out and returns it. A series differenced twice keeps it: its drift would be a curve. */
    private double centre(double[] stationary) {
        double mean = differenced && seasonalLag > 0
                ? 0
                : Arrays.stream(stationary).average().orElse(0);
        Arrays.setAll(stationary, i -> stationary[i] - mean);
        return mean;
    }
}
