package org.feedernet.solver.season;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.feedernet.model.plan.Period;
import org.feedernet.model.settings.PeriodRule;
import org.feedernet.model.settings.Settings;

/** Cuts the part of a season that has not ended into periods. A period under way keeps its start. */
public final class PeriodCuts {
    private PeriodCuts() {}

    /** The weeks after the periods in force that have ended. */
    static Span open(Horizon horizon, Span season) {
        return new Span(
                season.first()
                        + horizon.ended(season).stream().mapToInt(Period::weeks).sum(),
                season.end());
    }

    /** The first week at which the first open period may end. */
    static int earliestEnd(Horizon horizon, Span open) {
        return 1 + (horizon.underWay(open) ? Math.max(open.first(), horizon.now()) : open.first());
    }

    /** The periods of a calendar or of given week counts; {@code best-N} has none of its own, and gets even ones. */
    static List<Span> of(Horizon horizon, Span season) {
        PeriodRule rule = horizon.get(Settings.PERIODS);
        Span open = open(horizon, season);
        List<Span> spans = new ArrayList<>();
        int first = open.first();
        int end = season.first();
        for (int weeks : lengths(rule, horizon.feederCase().seasonWeeks())) {
            end = Math.min(season.end(), end + weeks);
            if (end > first && end >= earliestEnd(horizon, open)) {
                spans.add(new Span(first, end));
                first = end;
            }
        }
        return spans;
    }

    /** The weeks of each period of a whole season. */
    public static List<Integer> lengths(PeriodRule rule, int seasonWeeks) {
        if (rule instanceof PeriodRule.Calendar calendar) {
            return calendar.weeks(seasonWeeks);
        }
        if (rule instanceof PeriodRule.Given given) {
            return given.weeks();
        }
        int count = ((PeriodRule.Best) rule).periods();
        return Arrays.stream(PeriodRule.Calendar.values())
                .map(calendar -> calendar.weeks(seasonWeeks))
                .filter(weeks -> weeks.size() == count)
                .findFirst()
                .orElseGet(() -> IntStream.range(0, count)
                        .mapToObj(i -> (i + 1) * seasonWeeks / count - i * seasonWeeks / count)
                        .toList());
    }
}
