package org.feedernet.forecasting.models;

import java.util.Arrays;

/** Every step repeats the same step of the last year; with less than a year, the last value. */
final class SeasonalNaive {
    private SeasonalNaive() {}

    static Model.Fitted fit(double[] training, int period) {
        return (series, horizon) -> {
            int lag = series.length >= period ? period : 1;
            double[] forecast = new double[horizon];
            Arrays.setAll(forecast, step -> series[series.length - lag + step % lag]);
            return forecast;
        };
    }
}
