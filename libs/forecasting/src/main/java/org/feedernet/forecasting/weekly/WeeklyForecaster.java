package org.feedernet.forecasting.weekly;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ForkJoinTask;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.feedernet.forecasting.series.Frequency;
import org.feedernet.forecasting.series.TimeSeries;

/**
 * Fits weekly series together, such as a line's terminals or lanes. An instance remembers its back-tests, so that a new
 * week costs little; the result never depends on what it remembers. It is safe to share between threads.
 */
public final class WeeklyForecaster {
    private static final int TESTED_WEEKS = 208;
    private static final int QUARTER = 13;
    /** In a history's first year, origins lie this close, so that there are some to learn from. */
    private static final int EARLY_SPACING = 4;

    private final PastFits pastFits = new PastFits();

    /**
     * A series is laid on the nearest weeks of the one that ends last. One that ended over five years before that has only
     * its baseline.
     *
     * @param histories at least one
     */
    public WeeklyFit fit(List<WeeklyHistory> histories) {
        Weeks weeks = weeksOf(histories.stream().map(WeeklyHistory::series).toList());
        Map<String, Integer> places = new HashMap<>();
        histories.forEach(history -> places.putIfAbsent(history.place(), places.size()));
        List<Row> rows = histories.parallelStream()
                .map(history -> new Row(history, places.getOrDefault(history.place(), 0), weeks))
                .toList();
        int[] origins = IntStream.range(Math.max(EARLY_SPACING, weeks.count() - TESTED_WEEKS), weeks.count())
                .filter(week -> isOrigin(weeks, week))
                .toArray();
        ForkJoinTask<Fit> fitting =
                ForkJoinTask.adapt(() -> Fit.at(rows, weeks, weeks.count())).fork();
        List<List<State>> past = pastFits.at(rows, weeks, origins);
        Fit now = fitting.join();
        List<List<Trial>> trials = each(
                rows,
                i -> trials(
                        now.tracks().get(i),
                        past.stream().map(states -> states.get(i)).toList(),
                        weeks,
                        origins));
        List<Blend> blends = Blend.choose(trials);
        List<Errors> errors =
                each(rows, i -> new Errors(now.states().get(i), trials.get(i), blends.get(i), weeks.count()));
        List<LevelSpread> spreads = LevelSpread.fit(rows, errors);
        return new WeeklyFit(
                each(
                        rows,
                        i -> new FittedWeeks(
                                weeks,
                                now.states().get(i),
                                blends.get(i),
                                spreads.get(i),
                                new Scores(now.tracks().get(i), weeks, trials.get(i), blends.get(i))
                                        .accuracy(now.states().get(i)),
                                Marks.of(now.tracks().get(i), weeks))),
                Correlations.measure(errors, spreads));
    }

    /** Origins keep their dates as the history grows, so that their fits can be remembered. */
    private static boolean isOrigin(Weeks weeks, int week) {
        int inQuarter = Math.floorMod(weeks.number(week), QUARTER);
        boolean early = week <= 52 && weeks.count() <= 104;
        return inQuarter == 0 || (early && (inQuarter == EARLY_SPACING || inQuarter == 2 * EARLY_SPACING));
    }

    private static <T> List<T> each(List<Row> rows, IntFunction<T> work) {
        return IntStream.range(0, rows.size()).parallel().mapToObj(work).toList();
    }

    private static List<Trial> trials(Track track, List<State> states, Weeks weeks, int[] origins) {
        List<Trial> trials = new ArrayList<>();
        for (int i = 0; i < origins.length; i++) {
            if (states.get(i).figures() >= EARLY_SPACING && !states.get(i).closed()) {
                int spacing = i == 0 ? EARLY_SPACING : origins[i] - origins[i - 1];
                trials.add(Trial.of(track, states.get(i), weeks, origins[i], spacing));
            }
        }
        return trials;
    }

    private static Weeks weeksOf(List<TimeSeries> series) {
        LocalDate end = series.stream()
                .map(each -> each.dateOf(each.values().size()))
                .max(Comparator.naturalOrder())
                .orElseThrow();
        LocalDate start = series.stream()
                .map(TimeSeries::start)
                .min(Comparator.naturalOrder())
                .orElseThrow();
        // A long history is cut a year at a time, so that the remembered fits stay valid from week to week.
        int longest = Track.LONGEST_WEEKS + TESTED_WEEKS + Math.floorMod(Math.floorDiv(end.toEpochDay(), 7), 52);
        int count = Math.min(longest, Frequency.WEEKLY.stepsBetween(start, end));
        return new Weeks(end.minusWeeks(count), count);
    }
}
