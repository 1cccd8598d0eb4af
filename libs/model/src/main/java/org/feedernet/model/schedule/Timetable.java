package org.feedernet.model.schedule;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.feedernet.model.cases.WeekTime;
import org.jspecify.annotations.Nullable;

/** Dated voyages as a page shows them, so that it has no date of its own to work out. */
public record Timetable(List<TimetableVoyage> voyages) {

    /**
     * One voyage.
     *
     * @param period the index of its period in the plan, as {@code place} is that of its service in the period
     * @param start hour 0 of its service's timetable
     */
    public record TimetableVoyage(
            int period,
            int place,
            String service,
            String code,
            String number,
            String vessel,
            @Nullable String imo,
            Instant start,
            List<TimetableCall> calls) {}

    /** A stay in port. */
    public record TimetableCall(String terminal, PortTime arrival, PortTime departure) {}

    /**
     * A moment on the port's own clock.
     *
     * @param time such as {@code 06:30}
     */
    public record PortTime(Instant utc, String weekday, LocalDate date, String time) {
        public static PortTime of(PortClocks clocks, String terminal, Instant utc) {
            ZonedDateTime local = clocks.local(terminal, utc);
            return new PortTime(
                    utc,
                    WeekTime.day(local.getDayOfWeek()),
                    local.toLocalDate(),
                    WeekTime.clock(60 * local.getHour() + local.getMinute()));
        }
    }

    public static Timetable of(List<DatedVoyage> voyages, PortClocks clocks) {
        return new Timetable(voyages.stream()
                .map(voyage -> voyage(voyage, calls(voyage, clocks)))
                .toList());
    }

    /** With the calls of only the first voyage of each service in each period, which keeps a large plan's page small. */
    public static Timetable brief(List<DatedVoyage> voyages, PortClocks clocks) {
        Set<List<Integer>> seen = new HashSet<>();
        return new Timetable(voyages.stream()
                .map(voyage -> voyage(
                        voyage, seen.add(List.of(voyage.period(), voyage.place())) ? calls(voyage, clocks) : List.of()))
                .toList());
    }

    private static TimetableVoyage voyage(DatedVoyage voyage, List<TimetableCall> calls) {
        return new TimetableVoyage(
                voyage.period(),
                voyage.place(),
                voyage.serviceName(),
                voyage.code(),
                voyage.number(),
                voyage.ship().name(),
                voyage.ship().imo(),
                voyage.start(),
                calls);
    }

    private static List<TimetableCall> calls(DatedVoyage voyage, PortClocks clocks) {
        return voyage.stays().stream()
                .map(stay -> new TimetableCall(
                        stay.terminal(),
                        PortTime.of(clocks, stay.terminal(), stay.arrival()),
                        PortTime.of(clocks, stay.terminal(), stay.departure())))
                .toList();
    }
}
