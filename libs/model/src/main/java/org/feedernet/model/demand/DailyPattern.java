package org.feedernet.model.demand;

import java.time.LocalDate;
import java.util.random.RandomGenerator;

/** How a month's cargo falls on its days: a random weekday factor times a random day-of-month factor (Polat 2013). */
public final class DailyPattern {
    private static final Factor[] WEEKDAYS = {
        new Factor(0.2, 0.2, 0.4),
        new Factor(0.2, 0.3, 0.1),
        new Factor(0.2, 0.4, 0.2),
        new Factor(0.2, 0.4, 0.1),
        new Factor(0.2, 0.1, 0.6),
        new Factor(0.2, 0.1, 0.4),
        new Factor(0.2, 0.5, 0.1)
    };
    private static final Factor FIRST_DAYS = new Factor(0.3, 0.1, 0.4);
    private static final Factor MIDDLE_DAYS = new Factor(0.3, 0.4, 0.2);
    private static final Factor LAST_DAYS = new Factor(0.3, 0.1, 0.7);

    /** One of 1 - step, 1 and 1 + step. */
    private record Factor(double step, double chanceLow, double chanceHigh) {
        double mean() {
            return 1 + step * (chanceHigh - chanceLow);
        }

        double meanSquare() {
            return 2 * mean() - 1 + step * step * (chanceHigh + chanceLow);
        }

        double draw(RandomGenerator random) {
            double chance = random.nextDouble();
            return 1 + (chance < chanceLow ? -step : 0) + (chance >= 1 - chanceHigh ? step : 0);
        }
    }

    private final Factor[] weekday;
    private final Factor[] dayOfMonth;
    private final double expectedTotal;

    /** The pattern of a run of days, which are then counted from 0. */
    public DailyPattern(LocalDate firstDay, int days) {
        weekday = new Factor[days];
        dayOfMonth = new Factor[days];
        double total = 0;
        for (int day = 0; day < days; day++) {
            LocalDate date = firstDay.plusDays(day);
            weekday[day] = WEEKDAYS[date.getDayOfWeek().getValue() - 1];
            boolean late = date.getDayOfMonth() > date.lengthOfMonth() - 5;
            dayOfMonth[day] = date.getDayOfMonth() <= 5 ? FIRST_DAYS : late ? LAST_DAYS : MIDDLE_DAYS;
            total += weekday[day].mean() * dayOfMonth[day].mean();
        }
        expectedTotal = total;
    }

    /** The day's expected part of the run; the parts add up to 1. */
    public double expectedShare(int day) {
        return weekday[day].mean() * dayOfMonth[day].mean() / expectedTotal;
    }

    public double drawShare(int day, RandomGenerator random) {
        return weekday[day].draw(random) * dayOfMonth[day].draw(random) / expectedTotal;
    }

    /** One draw of the whole run, as a multiple of what is expected. */
    double drawTotal(RandomGenerator random) {
        double total = 0;
        for (int day = 0; day < weekday.length; day++) {
            total += drawShare(day, random);
        }
        return total;
    }

    /** The standard deviation of the whole run, as a part of what is expected: about 0.1 for a week. */
    public double relativeDeviation() {
        double variance = 0;
        for (int day = 0; day < weekday.length; day++) {
            double mean = weekday[day].mean() * dayOfMonth[day].mean();
            variance += weekday[day].meanSquare() * dayOfMonth[day].meanSquare() - mean * mean;
        }
        return Math.sqrt(variance) / expectedTotal;
    }
}
