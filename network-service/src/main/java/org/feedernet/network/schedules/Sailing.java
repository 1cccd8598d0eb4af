package org.feedernet.network.schedules;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.feedernet.model.plan.Plan;
import org.feedernet.model.schedule.DatedVoyage;
import org.feedernet.model.schedule.Voyages;

/** A voyage as it is published. */
public record Sailing(DatedVoyage voyage) {

    /** The voyages that begin from {@code first} to {@code last}, in order of time. */
    public static List<Sailing> beginning(Plan plan, LocalDate first, LocalDate last) {
        return of(
                plan,
                voyage -> !day(voyage.start()).isBefore(first)
                        && !day(voyage.start()).isAfter(last));
    }

    /** The voyages that are under way on one of those days. */
    public static List<Sailing> around(Plan plan, LocalDate first, LocalDate last) {
        return of(
                plan,
                voyage -> !day(voyage.end()).isBefore(first)
                        && !day(voyage.start()).isAfter(last));
    }

    private static List<Sailing> of(Plan plan, Predicate<DatedVoyage> wanted) {
        return Voyages.of(plan).stream().filter(wanted).map(Sailing::new).toList();
    }

    public Line line() {
        return new Line(voyage.code(), voyage.service());
    }

    public DatedVoyage.Ship ship() {
        return voyage.ship();
    }

    /** When loading begins. */
    public Instant start() {
        return voyage.start();
    }

    public String voyageNumber() {
        return voyage.number();
    }

    public String shipName() {
        return voyage.ship().name();
    }

    public List<Call> calls() {
        List<Call> calls = new ArrayList<>();
        voyage.stays()
                .forEach(stay ->
                        calls.add(new Call(this, calls.size(), stay.terminal(), stay.arrival(), stay.departure())));
        return calls;
    }

    private static LocalDate day(Instant time) {
        return LocalDate.ofInstant(time, ZoneOffset.UTC);
    }
}
