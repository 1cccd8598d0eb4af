package org.feedernet.forecasting.weekly;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.IntStream;
import org.feedernet.forecasting.calendar.Holiday;
import org.feedernet.forecasting.series.TimeSeries;
import org.jspecify.annotations.Nullable;

/** One history, laid on the weeks that it shares with the others. */
final class Row {
    /** A baseline week below this part of its mean is out of season, and its actual says nothing of the level. */
    private static final double IN_SEASON = 0.05;

    final String name;
    final int place;
    /** By week; NaN where there is no figure. */
    final double[] values;

    final Set<Holiday> holidays;
    final int[] knownSteps;
    final @Nullable Baseline baseline;
    /** The baseline's mean week; 0 without one. */
    final double baselineLevel;

    private final Weeks weeks;
    private final double[] baselineLogs;
    private final double[] dayLogs;
    private final boolean hasShape;

    Row(WeeklyHistory history, int place, Weeks weeks) {
        TimeSeries series = history.series();
        this.place = place;
        this.weeks = weeks;
        name = series.name();
        holidays = Holiday.keptIn(history.country());
        knownSteps =
                history.knownSteps().stream().mapToInt(weeks::indexOf).sorted().toArray();
        values = new double[weeks.count()];
        Arrays.fill(values, Double.NaN);
        int offset = weeks.indexOf(series.start());
        for (int step = Math.max(0, -offset); step < series.values().size(); step++) {
            values[offset + step] = series.values().get(step);
        }
        Baseline given = history.baseline();
        int first = Math.max(0, offset);
        baselineLevel = given == null
                ? 0
                : IntStream.range(first, first + 52)
                        .mapToObj(weeks::dateOf)
                        .mapToDouble(given.teu())
                        .average()
                        .orElse(0);
        baseline = baselineLevel > 0 ? given : null;
        baselineLogs = new double[baseline == null ? 0 : values.length];
        dayLogs = new double[baselineLogs.length];
        Arrays.setAll(baselineLogs, week -> baselineLog(weeks.dateOf(week)));
        Arrays.setAll(dayLogs, week -> dayLog(weeks.dateOf(week)));
        hasShape = Arrays.stream(baselineLogs).anyMatch(log -> Math.abs(log) > 1e-6);
    }

    /** The logarithm of the baseline's week over its mean; 0 without a baseline. */
    double baselineLog(int week) {
        return baseline == null
                ? 0
                : week >= 0 && week < values.length ? baselineLogs[week] : baselineLog(weeks.dateOf(week));
    }

    double dayLog(int week) {
        return baseline == null ? 0 : week >= 0 && week < values.length ? dayLogs[week] : dayLog(weeks.dateOf(week));
    }

    /** Whether the baseline is more than one typical week. */
    boolean baselineHasShape() {
        return hasShape;
    }

    boolean baselineIsOutOfSeason(int week) {
        return baseline != null && baselineLog(week) < Math.log(IN_SEASON);
    }

    private double baselineLog(LocalDate date) {
        return baseline == null ? 0 : Math.log(Math.max(1e-9, baseline.teu().applyAsDouble(date) / baselineLevel));
    }

    private double dayLog(LocalDate date) {
        return baseline == null ? 0 : Math.log(baseline.dayFactor().applyAsDouble(date));
    }
}
