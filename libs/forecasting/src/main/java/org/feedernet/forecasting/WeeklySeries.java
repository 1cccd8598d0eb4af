package org.feedernet.forecasting;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.function.ToDoubleFunction;
import org.feedernet.forecasting.series.Accuracy;
import org.feedernet.forecasting.series.Mark;
import org.feedernet.forecasting.series.Spread;

/** Weeks spread from months, times the level that the actuals show: the pipeline of the thesis. */
final class WeeklySeries implements SeriesOutlook {
    static final double WEEKS_PER_MONTH = 365.25 / 7 / 12;

    private static final int WEEKS_TRACKED = 52;
    /** From this many actuals on, the lead of a forecast counts from the last of them. */
    private static final int WEEKS_TO_ANCHOR = 4;

    private final ToDoubleFunction<LocalDate> baseline;
    private final Spread spread;
    private final Accuracy accuracy;
    private final List<Mark> marks;
    private final LocalDate knownUntil;
    private final double noise;
    private final double level;
    private final boolean confirmed;

    /**
     * Corrects a baseline by the actuals that it has not seen.
     *
     * @param historyEnd the day after the last that the baseline knows
     */
    WeeklySeries(
            ToDoubleFunction<LocalDate> modelled,
            Spread spread,
            Accuracy accuracy,
            List<Mark> marks,
            LocalDate historyEnd,
            NavigableMap<LocalDate, Double> actuals) {
        this.spread = spread;
        this.accuracy = accuracy;
        this.marks = marks;
        NavigableMap<LocalDate, Double> recent =
                actuals.isEmpty() ? actuals : actuals.tailMap(actuals.lastKey().minusWeeks(WEEKS_TRACKED), false);
        double carried =
                recent.values().stream().mapToDouble(Double::doubleValue).sum();
        // A terminal that is new, or has opened again, has no baseline worth scaling.
        boolean unforeseen =
                carried > 20 * recent.keySet().stream().mapToDouble(modelled).sum()
                        && recent.keySet().stream().mapToDouble(modelled).sum() < recent.size();
        double usual = usualWeek(recent.values());
        baseline = unforeseen ? week -> usual : modelled;
        double[] ratios = recent.entrySet().stream()
                .mapToDouble(week -> week.getValue() / baseline.applyAsDouble(week.getKey()))
                .filter(Double::isFinite)
                .toArray();
        noise = LevelTracker.noiseOf(ratios);
        LevelTracker tracker = new LevelTracker(noise);
        boolean asExpected = !recent.isEmpty();
        for (Map.Entry<LocalDate, Double> week : recent.entrySet()) {
            asExpected &= tracker.observe(week.getValue(), baseline.applyAsDouble(week.getKey()));
        }
        confirmed = asExpected;
        level = tracker.level();
        boolean anchored = ratios.length >= WEEKS_TO_ANCHOR && recent.lastKey().isAfter(historyEnd);
        knownUntil = anchored ? recent.lastKey().plusWeeks(1) : historyEnd;
    }

    /** Whether the last year's actuals all came as the baseline had them. */
    boolean isConfirmed() {
        return confirmed;
    }

    @Override
    public double teu(LocalDate weekStart) {
        return level * baseline.applyAsDouble(weekStart);
    }

    @Override
    public double spread(LocalDate weekStart) {
        double leadYears = ChronoUnit.DAYS.between(knownUntil, weekStart.plusDays(7)) / 365.25;
        return spread.at(leadYears, baseline.applyAsDouble(weekStart) * WEEKS_PER_MONTH);
    }

    @Override
    public double noise() {
        return noise;
    }

    @Override
    public List<Mark> marks() {
        return marks;
    }

    @Override
    public Accuracy accuracy() {
        return accuracy;
    }

    /** The median, or the mean where most weeks are empty. */
    private static double usualWeek(Collection<Double> weeks) {
        double[] sorted =
                weeks.stream().mapToDouble(Double::doubleValue).sorted().toArray();
        double median = sorted.length == 0 ? 0 : (sorted[sorted.length / 2] + sorted[(sorted.length - 1) / 2]) / 2;
        return median > 0 ? median : Arrays.stream(sorted).average().orElse(0);
    }
}
