package org.feedernet.forecasting.weekly;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.feedernet.forecasting.series.Mark;
import org.feedernet.forecasting.series.ZeroTail;
import org.jspecify.annotations.Nullable;

/**
 * Tells the zeros of a history apart: before the opening, a stoppage, a winter's ice, not reported yet, a closure, or the
 * ordinary empty weeks of a small trade. Only the last kind says anything of the level.
 */
final class Zeros {
    /** A series that has been empty for so long while others had cargo is closed. */
    static final int WEEKS_TO_CLOSE = 6;
    /** The same for a series alone, where nothing shows that those weeks have been reported. */
    static final int WEEKS_TO_CLOSE_ALONE = 13;

    private static final int STOPPAGE_WEEKS = 4;
    private static final double RARE = 0.1;

    /** By week, what a zero that is left out was taken for. */
    private final Mark.@Nullable Kind[] kinds;

    private final boolean[] outOfSeason = new boolean[52];
    private final boolean closed;

    /**
     * @param latestCargo the last week before {@code end} in which any series of the fit had cargo
     * @param alone whether all those series are of one place
     */
    Zeros(Row row, int end, int latestCargo, boolean alone) {
        double[] values = row.values;
        kinds = new Mark.Kind[end];
        int opening = IntStream.range(0, end)
                .filter(week -> values[week] > 0)
                .findFirst()
                .orElse(end);
        ZeroTail tail = ZeroTail.of(values, end, 52)
                .filter(found -> !row.baselineIsOutOfSeason(found.to()))
                .orElse(null);
        closed = tail != null
                && (latestCargo >= tail.from() + WEEKS_TO_CLOSE - 1
                        ? tail.isClosure(WEEKS_TO_CLOSE)
                        : alone && tail.isClosure(WEEKS_TO_CLOSE_ALONE));
        boolean[] inLongRun = longRuns(values, opening, end);
        long lone = IntStream.range(opening, end)
                .filter(week -> values[week] == 0 && !inLongRun[week])
                .count();
        boolean rare = lone
                <= RARE
                        * IntStream.range(opening, end)
                                .filter(week -> values[week] > 0)
                                .count();
        for (int week = end - 1; rare && week >= Math.max(52, end - 52); week--) {
            outOfSeason[week % 52] = inLongRun[week] && inLongRun[week - 52];
        }
        boolean opened = rare
                || IntStream.range(0, opening).filter(week -> values[week] == 0).count() > WEEKS_TO_CLOSE_ALONE;
        for (int week = 0; week < end; week++) {
            if (values[week] != 0) {
                continue;
            }
            if (tail != null && week >= tail.from()) {
                kinds[week] = closed ? Mark.Kind.CLOSED : Mark.Kind.NOT_REPORTED;
            } else if (week < opening) {
                kinds[week] = opened ? Mark.Kind.NOT_OPEN : null;
            } else if (rare && inLongRun[week] && !outOfSeason[week % 52]) {
                kinds[week] = Mark.Kind.UNUSUAL;
            }
        }
    }

    private static boolean[] longRuns(double[] values, int opening, int end) {
        boolean[] inLongRun = new boolean[end];
        int run = 0;
        for (int week = opening; week < end; week++) {
            run = values[week] == 0 ? run + 1 : 0;
            if (run >= STOPPAGE_WEEKS) {
                Arrays.fill(inLongRun, week - STOPPAGE_WEEKS + 1, week + 1, true);
            }
        }
        // A stoppage that has only just begun is known by last year's.
        for (int week = Math.max(52, end - run); week < end; week++) {
            inLongRun[week] |= inLongRun[week - 52];
        }
        return inLongRun;
    }

    /** Null for a week that is not a zero left out. */
    Mark.@Nullable Kind kindOf(int week) {
        return kinds[week];
    }

    boolean closed() {
        return closed;
    }

    /** By a week's index modulo 52, whether it lay in a stoppage in each of the last two years. */
    boolean[] outOfSeason() {
        return outOfSeason;
    }
}
