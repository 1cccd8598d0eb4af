package org.feedernet.forecasting.weekly;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.feedernet.forecasting.series.Frequency;

/** The weeks that the series of one fit share, counted from 0, with each one's place in the calendar. */
final class Weeks {
    private final LocalDate first;
    private final double[][] terms;
    private final Map<Integer, double[]> termsOutside = new ConcurrentHashMap<>();

    Weeks(LocalDate first, int count) {
        this.first = first;
        terms = new double[count][];
        Arrays.setAll(terms, week -> Band.termsOf(dateOf(week)));
    }

    int count() {
        return terms.length;
    }

    LocalDate dateOf(int week) {
        return first.plusWeeks(week);
    }

    int indexOf(LocalDate date) {
        return Frequency.WEEKLY.stepsBetween(first, date);
    }

    /** The week's number counted from 1970, which stays the same as history is added or cut. */
    int number(int week) {
        return (int) Math.floorDiv(first.toEpochDay(), 7) + week;
    }

    /** The values of every {@link Band}'s terms. */
    double[] terms(int week) {
        return week >= 0 && week < terms.length
                ? terms[week]
                : termsOutside.computeIfAbsent(week, key -> Band.termsOf(dateOf(key)));
    }
}
