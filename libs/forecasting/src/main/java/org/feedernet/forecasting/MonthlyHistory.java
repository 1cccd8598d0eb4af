package org.feedernet.forecasting;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.time.temporal.IsoFields;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.feedernet.forecasting.series.FittedSeries;
import org.feedernet.forecasting.series.Frequency;
import org.feedernet.forecasting.series.TimeSeries;
import org.feedernet.model.demand.DailyPattern;

/**
 * The months that one series' models learn from: the line's share of throughput, and its own actuals once they are old
 * enough. Actuals join a quarter at a time, and the newest stay out, so that there are always some to correct the level.
 */
final class MonthlyHistory {
    private static final int WEEKS_KEPT_OUT = 13;
    private static final double LEAST_COVERAGE = 0.45;
    /** Fewer months of actuals than this tell less than their own recent level does. */
    private static final int FEWEST_MONTHS_ALONE = 12;

    private static final int MONTHS_AT_SEAM = 3;

    private final NavigableMap<YearMonth, Double> months;
    private final LocalDate actualsJoinedBefore;

    MonthlyHistory(NavigableMap<YearMonth, Double> throughput) {
        this(throughput, LocalDate.MIN);
    }

    private MonthlyHistory(NavigableMap<YearMonth, Double> months, LocalDate actualsJoinedBefore) {
        this.months = months;
        this.actualsJoinedBefore = actualsJoinedBefore;
    }

    /**
     * This history, continued by the actuals. Throughput and actuals are different measures, so a step where they meet
     * is the line's share being other than assumed. It is scaled away, or the models would take it for growth.
     */
    MonthlyHistory joinedWith(NavigableMap<LocalDate, Double> actuals, Function<MonthlyHistory, FittedSeries> fit) {
        if (actuals.isEmpty()) {
            return this;
        }
        LocalDate cut = actuals.lastKey().minusWeeks(WEEKS_KEPT_OUT).with(IsoFields.DAY_OF_QUARTER, 1);
        NavigableMap<YearMonth, Double> own = sumToMonths(actuals, cut);
        if (own.size() < (isEmpty() ? FEWEST_MONTHS_ALONE : 1)) {
            return this;
        }
        NavigableMap<YearMonth, Double> joined = new TreeMap<>(months);
        if (!isEmpty()) {
            List<YearMonth> overlap =
                    own.keySet().stream().filter(months::containsKey).toList();
            List<YearMonth> seam = overlap.isEmpty()
                    ? own.keySet().stream().limit(MONTHS_AT_SEAM).toList()
                    : overlap;
            FittedSeries alone = fit.apply(this);
            double carried = seam.stream()
                    .mapToDouble(month -> own.getOrDefault(month, 0.0))
                    .sum();
            double assumed =
                    seam.stream().mapToDouble(month -> teu(month, alone)).sum();
            joined.replaceAll((month, teu) -> carried > 0 && assumed > 0 ? teu * carried / assumed : teu);
        }
        joined.putAll(own);
        return new MonthlyHistory(joined, cut);
    }

    boolean isEmpty() {
        return months.isEmpty();
    }

    /** Actuals of weeks from this date on are not part of the history. */
    LocalDate actualsJoinedBefore() {
        return actualsJoinedBefore;
    }

    YearMonth last() {
        return months.lastKey();
    }

    /** The series for the models, with every February at 28 days. */
    TimeSeries toSeries(String name) {
        YearMonth first = months.firstKey();
        double[] values = new double[(int) ChronoUnit.MONTHS.between(first, last()) + 1];
        Arrays.setAll(
                values, i -> months.getOrDefault(first.plusMonths(i), Double.NaN) / leapFactor(first.plusMonths(i)));
        return TimeSeries.of(name, Frequency.MONTHLY, first.atDay(1), values);
    }

    /** The month's volume: as known, or estimated, or before the history at the daily rate of its first month. */
    double teu(YearMonth month, FittedSeries fitted) {
        Map.Entry<YearMonth, Double> first = months.firstEntry();
        if (month.isBefore(first.getKey())) {
            return first.getValue() * month.lengthOfMonth() / first.getKey().lengthOfMonth();
        }
        // The fit knows whether a zero is real.
        double given = months.getOrDefault(month, 0.0);
        return given > 0 ? given : fitted.mean((int) ChronoUnit.MONTHS.between(last(), month)) * leapFactor(month);
    }

    private static double leapFactor(YearMonth month) {
        return month.lengthOfMonth() == 29 ? 29.0 / 28 : 1;
    }

    /** A month with missing weeks is scaled up from the days it has; with too few it is left out. */
    private static NavigableMap<YearMonth, Double> sumToMonths(NavigableMap<LocalDate, Double> actuals, LocalDate cut) {
        NavigableMap<YearMonth, Double> teu = new TreeMap<>();
        Map<YearMonth, Double> coverage = new HashMap<>();
        Map<YearMonth, DailyPattern> patterns = new HashMap<>();
        actuals.headMap(cut).forEach((weekStart, weekTeu) -> {
            DailyPattern week = new DailyPattern(weekStart, 7);
            for (int day = 0; day < 7 && weekStart.plusDays(day).isBefore(cut); day++) {
                LocalDate date = weekStart.plusDays(day);
                YearMonth month = YearMonth.from(date);
                DailyPattern pattern =
                        patterns.computeIfAbsent(month, key -> new DailyPattern(key.atDay(1), key.lengthOfMonth()));
                teu.merge(month, weekTeu * week.expectedShare(day), Double::sum);
                coverage.merge(month, pattern.expectedShare(date.getDayOfMonth() - 1), Double::sum);
            }
        });
        teu.keySet().removeIf(month -> coverage.getOrDefault(month, 0.0) < LEAST_COVERAGE);
        teu.replaceAll((month, sum) -> sum / coverage.getOrDefault(month, 1.0));
        return teu;
    }
}
