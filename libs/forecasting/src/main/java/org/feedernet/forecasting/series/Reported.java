package org.feedernet.forecasting.series;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * The part of a series that was really reported: from its opening on, with the zeros that are not figures made gaps.
 *
 * @param first the step of the series at which {@code history} starts
 * @param history empty where the series is closed, or never had cargo
 */
record Reported(TimeSeries series, int first, double[] history, List<Mark> marks) {
    /** A freak that was pulled in by less than this part of its value is not worth a warning. */
    private static final double NOTABLE = 0.1;

    /** @param longest the most steps to keep */
    static Reported of(TimeSeries series, int longest) {
        int period = series.frequency().stepsPerYear();
        double[] all = series.toArray();
        int recent = Math.max(0, all.length - longest);
        int first = recent + Mending.opening(Arrays.copyOfRange(all, recent, all.length));
        double[] history = Arrays.copyOfRange(all, first, all.length);
        if (history.length == 0) {
            return new Reported(series, first, history, List.of());
        }
        ZeroTail tail = ZeroTail.of(history, history.length, period).orElse(null);
        int end = tail == null ? all.length : first + tail.from();
        if (tail != null && tail.isClosure(Math.max(2, period / 4))) {
            return new Reported(
                    series,
                    first,
                    new double[0],
                    runs(series, Mark.Kind.CLOSED, end, first + tail.to() + 1, step -> true));
        }
        IntPredicate stray = Mending.strayZeros(Arrays.copyOfRange(all, first, end), period);
        List<Mark> marks = new ArrayList<>(runs(series, Mark.Kind.NOT_OPEN, recent, first, step -> all[step] == 0));
        marks.addAll(runs(series, Mark.Kind.MISSING, first, all.length, step -> Double.isNaN(all[step])));
        marks.addAll(runs(series, Mark.Kind.NOT_REPORTED, end, all.length, step -> all[step] == 0));
        marks.addAll(runs(series, Mark.Kind.UNUSUAL, first, end, step -> stray.test(step - first)));
        Arrays.setAll(history, t -> first + t >= end || stray.test(t) ? Double.NaN : history[t]);
        return new Reported(series, first, history, marks);
    }

    /** These marks, and those of the mending. Steps that were split from yearly totals are no figures to mark. */
    List<Mark> marksWith(Mended mended, boolean wholeYears) {
        List<Mark> all = new ArrayList<>(marks);
        for (LevelShifts.Shift shift : mended.shifts()) {
            LocalDate date = series.dateOf(first + shift.step());
            all.add(new Mark(
                    series.name(),
                    Mark.Kind.STEP,
                    series.frequency(),
                    date,
                    date,
                    Math.rint(100 * (shift.factor() - 1))));
        }
        if (!wholeYears || series.frequency() == Frequency.YEARLY) {
            all.addAll(runs(
                    series,
                    Mark.Kind.UNUSUAL,
                    first,
                    first + history.length,
                    step -> !Double.isNaN(history[step - first])
                            && Math.abs(mended.calm()[step - first] / mended.level()[step - first] - 1) > NOTABLE));
        }
        return all;
    }

    private static List<Mark> runs(TimeSeries series, Mark.Kind kind, int first, int end, IntPredicate marked) {
        return Mark.runs(series.name(), kind, series.frequency(), series::dateOf, first, end, marked);
    }
}
