package org.feedernet.network.schedules;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.feedernet.model.design.Activity;
import org.feedernet.model.design.Beat;
import org.feedernet.model.plan.Period;
import org.feedernet.model.plan.Plan;

/**
 * One voyage of a service.
 *
 * @param ship which of the service's ships sails it, from 1
 * @param start when loading begins at the hub
 */
public record Sailing(Line line, int ship, Instant start) {
    private static final DateTimeFormatter DAY =
            DateTimeFormatter.ofPattern("yyMMdd", Locale.ROOT).withZone(ZoneOffset.UTC);

    /** The voyages that begin from {@code first} to {@code last}, in order of time. */
    public static List<Sailing> beginning(Plan plan, LocalDate first, LocalDate last) {
        List<Sailing> sailings = new ArrayList<>();
        for (Period period : plan.periods()) {
            LocalDate from = Collections.max(List.of(period.start(), first));
            LocalDate until = period.end().isAfter(last) ? last.plusDays(1) : period.end();
            for (Line line : Line.of(period.design())) {
                Beat beat = Beat.of(period.start(), line.service().frequencyDays());
                for (long voyage = beat.firstFrom(from); voyage < beat.firstFrom(until); voyage++) {
                    sailings.add(new Sailing(
                            line, Math.floorMod(voyage, line.service().ships()) + 1, beat.start(voyage)));
                }
            }
        }
        sailings.sort(Comparator.comparing(Sailing::start).thenComparing(sailing -> sailing.line.code()));
        return sailings;
    }

    /** The voyages that may be under way on one of those days. */
    public static List<Sailing> around(Plan plan, LocalDate first, LocalDate last) {
        double longestHours = plan.periods().stream()
                .flatMap(period -> period.design().services().stream())
                .mapToDouble(service -> service.voyageHours())
                .max()
                .orElse(0);
        return beginning(plan, first.minusDays((long) (longestHours / 24) + 1), last);
    }

    /** The day it begins, and a letter for the quarter of that day. No service sails more often. */
    public String voyageNumber() {
        return DAY.format(start) + (char) ('A' + start.atOffset(ZoneOffset.UTC).getHour() / 6);
    }

    /** A plan knows types of ship, not ships. TBN, "to be nominated", is the trade's mark for that. */
    public String shipName() {
        return "TBN " + line.code() + " " + ship;
    }

    public List<Call> calls() {
        List<Call> calls = new ArrayList<>();
        for (Activity stay : line.service().timetable()) {
            if (stay.kind() == Activity.Kind.LOADING
                    || stay.kind() == Activity.Kind.CALL
                    || stay.kind() == Activity.Kind.DISCHARGING) {
                calls.add(
                        new Call(this, calls.size(), stay.terminal(), after(stay.startHour()), after(stay.endHour())));
            }
        }
        return calls;
    }

    private Instant after(double hours) {
        return start.plus(Math.round(hours * 60), ChronoUnit.MINUTES);
    }
}
