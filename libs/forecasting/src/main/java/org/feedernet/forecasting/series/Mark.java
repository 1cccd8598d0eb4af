package org.feedernet.forecasting.series;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of a history that the forecast did not take at face value.
 *
 * @param from the first day of its first week or month
 * @param to the first day of its last one
 * @param percent the size of a step; null for the other kinds
 */
public record Mark(
        String series,
        Kind kind,
        Frequency frequency,
        LocalDate from,
        LocalDate to,
        @Nullable Double percent) {
    /** What was found, the gravest first. */
    public enum Kind {
        /** Zeros at the end, for so long that the forecast is 0. */
        CLOSED,
        /** Zeros at the end, left out as figures still to come. */
        NOT_REPORTED,
        /** A lasting change of level, which the forecast starts from. */
        STEP,
        /** Far from its neighbours, and left out or pulled in. */
        UNUSUAL,
        /** A gap within the history. */
        MISSING,
        /** Zeros at the start, left out. */
        NOT_OPEN
    }

    /** One mark for each run of the steps from {@code first} up to {@code end} that pass the test. */
    public static List<Mark> runs(
            String series,
            Kind kind,
            Frequency frequency,
            IntFunction<LocalDate> dateOf,
            int first,
            int end,
            IntPredicate marked) {
        List<Mark> marks = new ArrayList<>();
        int start = -1;
        for (int step = first; step <= end; step++) {
            boolean inRun = step < end && marked.test(step);
            if (inRun && start < 0) {
                start = step;
            } else if (!inRun && start >= 0) {
                marks.add(new Mark(series, kind, frequency, dateOf.apply(start), dateOf.apply(step - 1), null));
                start = -1;
            }
        }
        return marks;
    }
}
