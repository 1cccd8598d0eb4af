package org.feedernet.forecasting;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;
import org.feedernet.model.demand.DailyPattern;

/** Spreads monthly volumes over days by the {@link DailyPattern}, and sums the days into weeks. */
final class DailySimulation {
    /** The number of runs that Polat (2013) averages. */
    static final int THESIS_RUNS = 100;

    private final ToDoubleFunction<YearMonth> monthlyTeu;
    private final int runs;
    private final long seed;
    private final Map<YearMonth, double[]> daysByMonth = new ConcurrentHashMap<>();

    /** With 0 runs each day gets its exact expectation, which is where more and more runs lead. */
    DailySimulation(ToDoubleFunction<YearMonth> monthlyTeu, int runs, long seed) {
        this.monthlyTeu = monthlyTeu;
        this.runs = runs;
        this.seed = seed;
    }

    double weekTeu(LocalDate weekStart) {
        double teu = 0;
        for (int day = 0; day < 7; day++) {
            teu += dayTeu(weekStart.plusDays(day));
        }
        return teu;
    }

    /** The week if every day of a month had the same cargo. */
    double evenWeekTeu(LocalDate weekStart) {
        YearMonth month = YearMonth.from(weekStart);
        YearMonth next = month.plusMonths(1);
        int days = Math.min(7, month.lengthOfMonth() - weekStart.getDayOfMonth() + 1);
        return monthlyTeu.applyAsDouble(month) * days / month.lengthOfMonth()
                + (days == 7 ? 0 : monthlyTeu.applyAsDouble(next) * (7 - days) / next.lengthOfMonth());
    }

    double dayTeu(LocalDate date) {
        return daysByMonth.computeIfAbsent(YearMonth.from(date), this::simulate)[date.getDayOfMonth() - 1];
    }

    private double[] simulate(YearMonth month) {
        DailyPattern pattern = new DailyPattern(month.atDay(1), month.lengthOfMonth());
        SplittableRandom random =
                new SplittableRandom(seed * 1_000_003 + month.atDay(1).toEpochDay());
        double teu = monthlyTeu.applyAsDouble(month);
        double[] days = new double[month.lengthOfMonth()];
        for (int day = 0; day < days.length; day++) {
            double share = runs == 0 ? pattern.expectedShare(day) : 0;
            for (int run = 0; run < runs; run++) {
                share += pattern.drawShare(day, random) / runs;
            }
            days[day] = teu * share;
        }
        return days;
    }
}
