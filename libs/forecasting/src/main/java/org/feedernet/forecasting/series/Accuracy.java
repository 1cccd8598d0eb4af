package org.feedernet.forecasting.series;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * How a series' forecast fared in its back-test, up to a year ahead. The figures are null where the history is too short.
 *
 * @param mase the mean absolute error over the mean change from one year to the next
 * @param biasPercent positive where the forecasts were too high
 * @param models the models in the forecast, each with its own result
 * @param pastForecasts what the back-test forecast for each step, beside what happened
 * @param frequency the length of those steps
 */
public record Accuracy(
        String name,
        String model,
        @Nullable Double mase,
        @Nullable Double biasPercent,
        List<ModelScore> models,
        List<PastForecast> pastForecasts,
        Frequency frequency) {
    /** The plain forecast that a weekly one is shown beside is the mean of so many weeks. */
    public static final int MOVING_AVERAGE_WEEKS = 26;

    /** An accuracy stored without a frequency is monthly. */
    public Accuracy {
        frequency = Objects.requireNonNullElse(frequency, Frequency.MONTHLY);
    }

    /** Of a monthly series. */
    public Accuracy(
            String name,
            String model,
            @Nullable Double mase,
            @Nullable Double biasPercent,
            List<ModelScore> models,
            List<PastForecast> pastForecasts) {
        this(name, model, mase, biasPercent, models, pastForecasts, Frequency.MONTHLY);
    }

    /** One model's part in a forecast. */
    public record ModelScore(
            String model, double weight, @Nullable Double mase) {}

    /**
     * A forecast made from the data before {@code origin}.
     *
     * @param movingAverage the mean of the weeks before that origin; null except for the weekly models
     */
    public record PastForecast(
            LocalDate origin,
            LocalDate date,
            double forecast,
            double actual,
            @Nullable Double movingAverage) {
        public PastForecast(LocalDate origin, LocalDate date, double forecast, double actual) {
            this(origin, date, forecast, actual, null);
        }
    }

    /** The absolute error of the past forecasts, as a part of what came; null where nothing did. */
    public @Nullable Double errorPercent() {
        return errorPercent(PastForecast::forecast);
    }

    /** The same for the moving average; null where there is none. */
    public @Nullable Double movingAverageErrorPercent() {
        return errorPercent(past -> Objects.requireNonNullElse(past.movingAverage(), Double.NaN));
    }

    private @Nullable Double errorPercent(ToDoubleFunction<PastForecast> forecast) {
        double percent = 100
                * pastForecasts.stream()
                        .mapToDouble(past -> Math.abs(forecast.applyAsDouble(past) - past.actual()))
                        .sum()
                / pastForecasts.stream().mapToDouble(PastForecast::actual).sum();
        return Double.isFinite(percent) ? percent : null;
    }

    public static Accuracy untested(String name, String model) {
        return new Accuracy(name, model, null, null, List.of(), List.of());
    }
}
