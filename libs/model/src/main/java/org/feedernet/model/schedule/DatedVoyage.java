package org.feedernet.model.schedule;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.feedernet.model.design.Activity;
import org.feedernet.model.design.ScheduledCall;
import org.feedernet.model.design.Service;
import org.jspecify.annotations.Nullable;

/**
 * One voyage of a service.
 *
 * @param period the index of its period in the plan, as {@code place} is that of its service in the period
 * @param code of its service
 * @param beat the time by which it is numbered and put in a period
 */
public record DatedVoyage(int period, int place, String code, Service service, Instant beat, Ship ship) {
    private static final DateTimeFormatter DAY =
            DateTimeFormatter.ofPattern("yyMMdd", Locale.ROOT).withZone(ZoneOffset.UTC);

    /** Who sails it. */
    public record Ship(String name, @Nullable String imo) {
        /** DCSA counts only a ship with an IMO number as a real one. */
        public boolean isDummy() {
            return imo == null;
        }
    }

    /** A stay in port. The first and the last of a voyage are the loading and the discharging at its first terminal. */
    public record Stay(String terminal, Instant arrival, Instant departure) {}

    /** The day of its beat, and a letter for the quarter of that day. No service sails more often. */
    public String number() {
        return DAY.format(beat) + (char) ('A' + beat.atOffset(ZoneOffset.UTC).getHour() / 6);
    }

    /** A plan that was stored without names calls a service by its calls. */
    public String serviceName() {
        return Objects.requireNonNullElseGet(service.name(), () -> String.join(" - ", service.cycle()));
    }

    /** When loading begins. */
    public Instant start() {
        return at(0);
    }

    /** When discharging ends. */
    public Instant end() {
        return at(service.voyageHours());
    }

    /** The time of an hour of its service's timetable, to the minute. */
    public Instant at(double hour) {
        double sinceBeat = hour;
        if (service.fixedDays()) {
            ScheduledCall first = service.schedule().get(0);
            sinceBeat += first.departureHour()
                    - service.timetable().get(0).endHour()
                    - Math.round(60 * first.arrivalHour()) / 60.0;
        }
        return beat.plus(Math.round(60 * sinceBeat), ChronoUnit.MINUTES);
    }

    public List<Stay> stays() {
        List<Stay> stays = new ArrayList<>();
        for (Activity step : service.timetable()) {
            if (step.inPort()) {
                stays.add(new Stay(step.terminal(), at(step.startHour()), at(step.endHour())));
            }
        }
        return stays;
    }

    DatedVoyage sailedBy(Ship other) {
        return new DatedVoyage(period, place, code, service, beat, other);
    }
}
