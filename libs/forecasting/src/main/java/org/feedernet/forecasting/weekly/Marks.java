package org.feedernet.forecasting.weekly;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.feedernet.forecasting.series.Frequency;
import org.feedernet.forecasting.series.Mark;

/** Lists what a fit did not take at face value. */
final class Marks {
    private static final int WEEKS_COMPARED = 13;

    private Marks() {}

    static List<Mark> of(Track track, Weeks weeks) {
        Row row = track.row;
        if (row.baseline == null && Arrays.stream(row.values).noneMatch(value -> value > 0)) {
            // Such as the imports of a terminal that only exports.
            return List.of();
        }
        int[] given = IntStream.range(Math.max(0, weeks.count() - Track.LONGEST_WEEKS), weeks.count())
                .filter(week -> !Double.isNaN(row.values[week]))
                .toArray();
        boolean[] oneOff = new boolean[weeks.count()];
        IntStream.range(0, track.size()).forEach(i -> oneOff[track.weeks[i]] = track.oneOff[i]);
        List<Mark> marks = new ArrayList<>();
        for (Mark.Kind kind : given.length == 0 ? new Mark.Kind[0] : Mark.Kind.values()) {
            IntPredicate marked = week -> track.zeros.kindOf(week) == kind
                    || (kind == Mark.Kind.UNUSUAL && oneOff[week])
                    || (kind == Mark.Kind.MISSING && Double.isNaN(row.values[week]));
            marks.addAll(Mark.runs(
                    row.name, kind, Frequency.WEEKLY, weeks::dateOf, given[0], given[given.length - 1] + 1, marked));
        }
        for (int step = 1; step + 1 < track.bounds.length; step++) {
            int at = track.bounds[step];
            double before = track.mean(Math.max(track.bounds[step - 1], at - WEEKS_COMPARED), at);
            double after = track.mean(at, Math.min(track.bounds[step + 1], at + WEEKS_COMPARED));
            LocalDate date = weeks.dateOf(track.weeks[at]);
            marks.add(new Mark(
                    row.name,
                    Mark.Kind.STEP,
                    Frequency.WEEKLY,
                    date,
                    date,
                    before > 0 ? Math.rint(100 * (after / before - 1)) : null));
        }
        return marks;
    }
}
