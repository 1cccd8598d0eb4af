package org.feedernet.forecasting.series;

import java.time.LocalDate;
import java.util.List;

/** The forecast of one series, as the command and the API give it. */
public record SeriesForecast(String name, String model, List<Point> points) {
    /** The outcome falls between {@code p10} and {@code p90} four times in five. */
    public record Point(LocalDate date, double mean, double p10, double p90) {}
}
