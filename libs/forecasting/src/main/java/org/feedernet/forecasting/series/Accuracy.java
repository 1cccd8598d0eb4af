package org.feedernet.forecasting.series;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a series' forecast fared in its back-test, up to a year ahead. The figures are null where the history is too short.
 *
 * @param mase the mean absolute error over the mean change from one year to the next
 * @param biasPercent positive where the forecasts were too high
 * @param models the models in the forecast, each with its own result
 * @param pastForecasts what the back-test forecast for each step, beside what happened
 */
public record Accuracy(
        String name,
        String model,
        @Nullable Double mase,
        @Nullable Double biasPercent,
        List<ModelScore> models,
        List<PastForecast> pastForecasts) {
    /** One model's part in a forecast. */
    public record ModelScore(
            String model, double weight, @Nullable Double mase) {}

    /** A forecast made from the data before {@code origin}. */
    public record PastForecast(LocalDate origin, LocalDate date, double forecast, double actual) {}

    public static Accuracy untested(String name, String model) {
        return new Accuracy(name, model, null, null, List.of(), List.of());
    }
}
