package org.feedernet.forecasting.weekly;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.feedernet.forecasting.calendar.Holiday;
import org.jspecify.annotations.Nullable;

/**
 * A few terms of the calendar that are kept or dropped together. Terms follow dates, not week numbers, so that a year of
 * 53 weeks shifts nothing.
 *
 * @param first the place of its first term among those of all bands
 * @param holiday null for a wave
 * @param fewestWeeks the history that it needs
 * @param cycleWeeks how often it comes round; its estimate is checked between such cycles
 */
record Band(
        int first,
        int size,
        @Nullable Holiday holiday,
        int fewestWeeks,
        int cycleWeeks,
        Function<LocalDate, double[]> terms) {
    /** With less, too little of the year has been seen twice to tell a season from a passing swing. */
    static final int WEEKS_FOR_A_SEASON = 91;

    /** In the order of fitting: broad waves, then holidays, so that the fine waves need not mimic them. */
    static final List<Band> ALL = all();

    static final int TERMS = ALL.stream().mapToInt(Band::size).sum();

    static double[] termsOf(LocalDate weekStart) {
        double[] all = new double[TERMS];
        for (Band band : ALL) {
            System.arraycopy(band.terms.apply(weekStart), 0, all, band.first, band.size);
        }
        return all;
    }

    private static List<Band> all() {
        List<Band> bands = new ArrayList<>();
        addYearly(bands, 1, 1);
        addYearly(bands, 2, 3);
        for (Holiday holiday : Holiday.values()) {
            bands.add(new Band(next(bands), holiday.runs(), holiday, 26, 52, holiday::shares));
        }
        bands.add(new Band(next(bands), 4, null, 26, 9, date -> waves(partOfMonth(date.plusDays(3)), 1, 2)));
        addYearly(bands, 4, 6);
        addYearly(bands, 7, 11);
        return List.copyOf(bands);
    }

    private static void addYearly(List<Band> bands, int lowest, int highest) {
        bands.add(new Band(
                next(bands),
                2 * (highest - lowest + 1),
                null,
                WEEKS_FOR_A_SEASON,
                52,
                date -> waves(partOfYear(date.plusDays(3)), lowest, highest)));
    }

    private static int next(List<Band> bands) {
        return bands.stream().mapToInt(Band::size).sum();
    }

    private static double partOfYear(LocalDate date) {
        return (date.getDayOfYear() - 0.5) / date.lengthOfYear();
    }

    private static double partOfMonth(LocalDate date) {
        return (date.getDayOfMonth() - 0.5) / date.lengthOfMonth();
    }

    private static double[] waves(double phase, int lowest, int highest) {
        double[] waves = new double[2 * (highest - lowest + 1)];
        for (int wave = lowest; wave <= highest; wave++) {
            waves[2 * (wave - lowest)] = Math.sin(2 * Math.PI * wave * phase);
            waves[2 * (wave - lowest) + 1] = Math.cos(2 * Math.PI * wave * phase);
        }
        return waves;
    }
}
