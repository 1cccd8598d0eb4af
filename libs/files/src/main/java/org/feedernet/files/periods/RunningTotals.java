package org.feedernet.files.periods;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;

/** Finds a series that gives each year's total so far, as some ports publish it, in place of each period's own figure. */
public final class RunningTotals {
    /** What to tell the user, after the name of the series. */
    public static final String DOUBT =
            " rises all through each year and then starts again; are these totals for the year to date? Then give each period's own figure";

    /** A total for the year to date falls back by far more than any season does. */
    private static final double LEAST_FALL = 3;

    /** A year of 52 weeks is the shortest. */
    private static final int YEAR_DAYS = 364;

    private RunningTotals() {}

    public static boolean in(SortedMap<LocalDate, Double> series) {
        List<Map.Entry<LocalDate, Double>> points = List.copyOf(series.entrySet());
        int falls = 0;
        int start = 0;
        for (int i = 1; i < points.size(); i++) {
            double before = points.get(i - 1).getValue();
            double value = points.get(i).getValue();
            boolean aYearOn = ChronoUnit.DAYS.between(
                            points.get(start).getKey(), points.get(i).getKey())
                    >= YEAR_DAYS;
            if (value <= before || aYearOn) {
                // The series may begin in the middle of a year.
                if (value == 0 || value * LEAST_FALL > before || (falls > 0 && !aYearOn)) {
                    return false;
                }
                falls++;
                start = i;
            }
        }
        return falls > 0 && points.size() > 4 * falls + 1;
    }
}
