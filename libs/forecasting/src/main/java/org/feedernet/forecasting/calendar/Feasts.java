package org.feedernet.forecasting.calendar;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.chrono.HijrahDate;
import java.time.temporal.ChronoField;
import java.util.ArrayList;
import java.util.List;

/** The dates of the moving feasts. */
final class Feasts {
    private static final double LUNATION_DAYS = 29.530588861;
    /** The mean new moon of 6 January 2000, in days from 1970 at Beijing's time. */
    private static final double NEW_MOON_OF_2000 = 10962.59766 + 8.0 / 24;

    private Feasts() {}

    /** Easter Sunday by the Gregorian computus. */
    static LocalDate easter(int year) {
        int century = year / 100;
        int golden = year % 19;
        int moon = (19 * golden + 15 + century - century / 4 - (8 * century + 13) / 25) % 30;
        int days = moon == 29 || (moon == 28 && golden > 10) ? moon - 1 : moon;
        return sundayAfter(LocalDate.of(year, 3, 21).plusDays(days));
    }

    /** Easter Sunday by the Julian computus, as a Gregorian date. */
    static LocalDate orthodoxEaster(int year) {
        int julianLag = year / 100 - year / 400 - 2;
        return sundayAfter(LocalDate.of(year, 3, 21).plusDays((19 * (year % 19) + 15) % 30 + julianLag));
    }

    /** The day of the first new moon from 21 January on. */
    static LocalDate chineseNewYear(int year) {
        long earliest = LocalDate.of(year, 1, 21).toEpochDay();
        int lunation = (int) Math.floor((earliest - NEW_MOON_OF_2000) / LUNATION_DAYS);
        while (newMoon(lunation) < earliest) {
            lunation++;
        }
        return LocalDate.ofEpochDay((long) Math.floor(newMoon(lunation)));
    }

    /** The dates on which a day of the Umm al-Qura calendar falls in a year; none beyond the years that it covers. */
    static List<LocalDate> islamic(int year, int month, int day) {
        List<LocalDate> dates = new ArrayList<>();
        try {
            int first = HijrahDate.from(LocalDate.of(year, 1, 1)).get(ChronoField.YEAR);
            for (int hijri = first; hijri <= first + 2; hijri++) {
                dates.add(LocalDate.from(HijrahDate.of(hijri, month, day)));
            }
        } catch (DateTimeException beyondTheCalendar) {
            return List.of();
        }
        return dates.stream().filter(date -> date.getYear() == year).toList();
    }

    private static LocalDate sundayAfter(LocalDate date) {
        return date.plusDays(7 - date.getDayOfWeek().getValue() % 7);
    }

    /** The mean new moon with its largest periodic terms (Meeus, Astronomical Algorithms), good to a few minutes. */
    private static double newMoon(int lunation) {
        double sun = Math.toRadians(2.5534 + 29.1053567 * lunation);
        double moon = Math.toRadians(201.5643 + 385.81693528 * lunation);
        double node = Math.toRadians(160.7108 + 390.67050284 * lunation);
        return NEW_MOON_OF_2000
                + LUNATION_DAYS * lunation
                - 0.4072 * Math.sin(moon)
                + 0.17241 * Math.sin(sun)
                + 0.01608 * Math.sin(2 * moon)
                + 0.01039 * Math.sin(2 * node)
                + 0.00739 * Math.sin(moon - sun)
                - 0.00514 * Math.sin(moon + sun)
                + 0.00208 * Math.sin(2 * sun);
    }
}
