package org.feedernet.forecasting.series;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;

/** The spacing of a series. */
public enum Frequency {
    WEEKLY(52, 0),
    MONTHLY(12, 1),
    QUARTERLY(4, 3),
    YEARLY(1, 12);

    private final int stepsPerYear;
    private final int months;

    Frequency(int stepsPerYear, int months) {
        this.stepsPerYear = stepsPerYear;
        this.months = months;
    }

    public int stepsPerYear() {
        return stepsPerYear;
    }

    public LocalDate plus(LocalDate date, int steps) {
        return this == WEEKLY ? date.plusWeeks(steps) : date.plusMonths((long) steps * months);
    }

    /** The step that a date falls on, counted from {@code first}; a week may start on another weekday. */
    public int stepsBetween(LocalDate first, LocalDate date) {
        return this == WEEKLY
                ? (int) Math.round(ChronoUnit.DAYS.between(first, date) / 7.0)
                : (int) Math.floorDiv(ChronoUnit.MONTHS.between(YearMonth.from(first), YearMonth.from(date)), months);
    }
}
