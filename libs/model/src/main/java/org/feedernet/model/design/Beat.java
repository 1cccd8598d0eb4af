package org.feedernet.model.design;

import java.time.Instant;
import java.time.LocalDate;
import org.feedernet.model.Internal;

/**
 * When a service's voyages begin. The beat is counted from 1970, not from a period, so neither a new period nor a new
 * version moves or renumbers a voyage.
 */
@Internal
public record Beat(long originSecond, long stepSeconds) {
    private static final long DAY_SECONDS = 86_400;

    /** @param weekStart the first day of any week of the plan */
    public static Beat of(LocalDate weekStart, double frequencyDays) {
        return new Beat(
                Math.floorMod(weekStart.toEpochDay(), 7) * DAY_SECONDS, Math.round(frequencyDays * DAY_SECONDS));
    }

    /** The number of the first voyage that begins on that day or later. */
    public long firstFrom(LocalDate day) {
        return -Math.floorDiv(originSecond - day.toEpochDay() * DAY_SECONDS, stepSeconds);
    }

    public Instant start(long voyage) {
        return Instant.ofEpochSecond(originSecond + voyage * stepSeconds);
    }

    /** The first whole day after that voyage has begun, or its own where it begins at midnight. */
    public LocalDate dayFrom(long voyage) {
        return LocalDate.ofEpochDay(-Math.floorDiv(-start(voyage).getEpochSecond(), DAY_SECONDS));
    }
}
