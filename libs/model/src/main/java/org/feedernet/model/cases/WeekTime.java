package org.feedernet.model.cases;

import java.time.DayOfWeek;
import java.util.List;
import java.util.Locale;
import org.feedernet.model.Internal;

/** Weekdays and times of day as a case and its schedules spell them. Hours count from a Monday 00:00. */
@Internal
public final class WeekTime {
    public static final int DAY_HOURS = 24;
    public static final int WEEK_HOURS = 168;

    private static final List<String> DAYS = List.of("Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun");

    private WeekTime() {}

    public static String day(DayOfWeek day) {
        return DAYS.get(day.ordinal());
    }

    /** Such as {@code 06:30}, for the minutes since midnight. */
    public static String clock(int minutes) {
        return String.format(Locale.ROOT, "%02d:%02d", minutes / 60, minutes % 60);
    }

    /** Such as {@code Tue 06:30}. */
    public static String spell(double hour) {
        int minute = Math.floorMod(Math.round(60 * hour), 60 * WEEK_HOURS);
        return DAYS.get(minute / (60 * DAY_HOURS)) + " " + clock(minute % (60 * DAY_HOURS));
    }

    public static double hour(String day, String clock) {
        return DAY_HOURS * DAYS.indexOf(day)
                + Integer.parseInt(clock.substring(0, 2))
                + Integer.parseInt(clock.substring(3)) / 60.0;
    }
}
