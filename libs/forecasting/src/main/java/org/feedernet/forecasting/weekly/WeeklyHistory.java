package org.feedernet.forecasting.weekly;

import java.time.LocalDate;
import java.util.List;
import org.feedernet.forecasting.series.TimeSeries;
import org.jspecify.annotations.Nullable;

/**
 * A weekly series, with what else is known of it.
 *
 * @param place series of one place, such as a terminal's two directions, tend to step and to err together
 * @param country an ISO code, which chooses the holidays to try; null to try them all
 * @param knownSteps weeks in which the level is known to have changed
 */
public record WeeklyHistory(
        TimeSeries series,
        String place,
        @Nullable String country,
        @Nullable Baseline baseline,
        List<LocalDate> knownSteps) {
    /** A series of which only the name is known: "Oslo import" and "Oslo export" are of one place. */
    public static WeeklyHistory of(TimeSeries series) {
        return new WeeklyHistory(
                series, series.name().replaceFirst("(?i)[ _-](im|ex)ports?$", ""), null, null, List.of());
    }
}
