package org.feedernet.solver.roster;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.feedernet.model.cases.Vessel;
import org.feedernet.model.plan.ShipPlan;
import org.feedernet.model.plan.ShipPlan.Absence;
import org.feedernet.model.plan.ShipPlan.Holding;
import org.feedernet.model.plan.ShipPlan.ShipVoyage;
import org.jspecify.annotations.Nullable;

/** One ship while its voyages are being chosen. */
final class Hull {
    final String name;
    final Holding holding;

    /** Its row of {@code vessels}; null for a placeholder. */
    final @Nullable Vessel vessel;

    final List<ShipVoyage> voyages = new ArrayList<>();
    final List<Absence> absences = new ArrayList<>();

    /** The day from which a decision of the plan holds it; null for an owned ship, and a charter that is not extended. */
    @Nullable
    LocalDate hiredFrom;

    @Nullable
    LocalDate from;

    @Nullable
    LocalDate until;

    Hull(String name, Holding holding, @Nullable Vessel vessel) {
        this.name = name;
        this.holding = holding;
        this.vessel = vessel;
        until = vessel == null ? null : vessel.until();
    }

    static Instant midnight(LocalDate day) {
        return day.atStartOfDay().toInstant(ZoneOffset.UTC);
    }

    static LocalDate day(Instant time) {
        return LocalDate.ofInstant(time, ZoneOffset.UTC);
    }

    @Nullable
    String imo() {
        return vessel == null ? null : vessel.imo();
    }

    /** Whether the line has it, and may sail it, for all that time. */
    boolean available(Instant start, Instant end) {
        return (from == null || !start.isBefore(midnight(from)))
                && (until == null || !end.isAfter(midnight(until)))
                && absences.stream().noneMatch(absence -> overlaps(absence, start, end));
    }

    boolean idle(Instant start, Instant end) {
        return voyages.stream()
                .noneMatch(
                        voyage -> voyage.start().isBefore(end) && voyage.end().isAfter(start));
    }

    /** The last of its voyages that begins before then. */
    Optional<ShipVoyage> before(Instant time) {
        return voyages.stream()
                .filter(voyage -> voyage.start().isBefore(time))
                .max(Comparator.comparing(ShipVoyage::start));
    }

    Optional<ShipVoyage> after(Instant time) {
        return voyages.stream()
                .filter(voyage -> !voyage.start().isBefore(time))
                .min(Comparator.comparing(ShipVoyage::start));
    }

    /** The end of all the voyages that it has been given. */
    Instant busyUntil() {
        return before(Instant.MAX).map(ShipVoyage::end).orElse(Instant.MIN);
    }

    /** The charter on which it is out, with no day yet for its return. */
    Optional<Absence> out() {
        return absences.stream().filter(absence -> absence.until() == null).findFirst();
    }

    ShipPlan plan(String shipType, ShipPlan.@Nullable Expiry advice) {
        return new ShipPlan(
                name,
                shipType,
                imo(),
                vessel != null,
                holding,
                from,
                vessel != null && vessel.until() != null ? vessel.until() : until,
                voyages.stream().sorted(Comparator.comparing(ShipVoyage::start)).toList(),
                absences.stream().sorted(Comparator.comparing(Absence::from)).toList(),
                advice);
    }

    private static boolean overlaps(Absence absence, Instant start, Instant end) {
        LocalDate back = absence.until();
        return midnight(absence.from()).isBefore(end)
                && (back == null || midnight(back).isAfter(start));
    }
}
