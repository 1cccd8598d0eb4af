package org.feedernet.forecast.bookings;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Reads the voyage numbers of the published schedules: the day on which loading begins, and a letter from A to D. */
final class VoyageNumber {
    private static final DateTimeFormatter DAY =
            DateTimeFormatter.ofPattern("uuMMdd", Locale.ROOT).withResolverStyle(ResolverStyle.STRICT);

    private VoyageNumber() {}

    /** Null for another carrier's number. */
    static @Nullable LocalDate start(@Nullable String number) {
        if (number == null || !number.matches("[0-9]{6}[A-Da-d]")) {
            return null;
        }
        try {
            return LocalDate.parse(number.substring(0, 6), DAY);
        } catch (DateTimeParseException noDay) {
            return null;
        }
    }
}
