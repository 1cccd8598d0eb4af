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

    /** 5 January 1970. */
    private static final long FIRST_MONDAY = 4 * DAY_SECONDS;

    /** @param weekStart the first day of any week of the plan */
    public static Beat of(LocalDate weekStart, double frequencyDays) {
        return new Beat(
                Math.floorMod(weekStart.toEpochDay(), 7) * DAY_SECONDS, Math.round(frequencyDays * DAY_SECONDS));
    }

    /** With fixed days, a service's beat is its arrival at its first call, to the minute. Otherwise it is the start of loading. */
    public static Beat of(LocalDate weekStart, Service service) {
        Beat plain = of(weekStart, service.frequencyDays());
        return service.fixedDays()
                ? new Beat(
                        FIRST_MONDAY
                                + 60 * Math.round(60 * service.schedule().get(0).arrivalHour()),
                        plain.stepSeconds)
                : plain;
    }

    /** The hours from the Monday that schedules count from to the first beat after it. */
    public double hour() {
        return Math.floorMod(originSecond - FIRST_MONDAY, stepSeconds) / 3600.0;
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
