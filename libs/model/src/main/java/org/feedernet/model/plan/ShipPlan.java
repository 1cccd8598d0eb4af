package org.feedernet.model.plan;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.feedernet.model.Internal;
import org.jspecify.annotations.Nullable;

/**
 * What one ship does in a plan.
 *
 * @param named whether it is in {@code vessels}; if not, its name is a placeholder
 * @param from the day on which it joins the fleet; null if it is there already
 * @param until the day on which it leaves, as {@code vessels} or a charter decision has it; null if it stays
 * @param advice for a running charter that ends within the plan
 */
@Internal
public record ShipPlan(
        String vessel,
        String shipType,
        @Nullable String imo,
        boolean named,
        Holding holding,
        @Nullable LocalDate from,
        @Nullable LocalDate until,
        List<ShipVoyage> voyages,
        List<Absence> absences,
        @Nullable Expiry advice) {

    public ShipPlan {
        voyages = Objects.requireNonNullElse(voyages, List.of());
        absences = Objects.requireNonNullElse(absences, List.of());
    }

    /** What {@code vessels} and {@code off-hire} say of the named ships, in a form that can be compared. */
    public static Set<List<Object>> asGiven(List<ShipPlan> ships) {
        return ships.stream()
                .filter(ShipPlan::named)
                .map(ship -> List.<Object>of(
                        ship.vessel,
                        ship.shipType,
                        String.valueOf(ship.imo),
                        String.valueOf(ship.until),
                        ship.absences.stream()
                                .filter(absence -> !absence.charteredOut())
                                .toList()))
                .collect(Collectors.toSet());
    }

    /** A {@code RELIEF} stands in for single voyages that no ship of the fleet is free for. */
    public enum Holding {
        OWNED,
        CHARTERED,
        RELIEF
    }

    /**
     * From the start of loading to the end of discharging.
     *
     * @param code of its service
     * @param terminal where it begins and ends
     */
    public record ShipVoyage(String service, String code, String number, String terminal, Instant start, Instant end) {}

    /**
     * Days off hire, or chartered out.
     *
     * @param until null if it lasts to the end of the plan
     */
    public record Absence(LocalDate from, @Nullable LocalDate until, boolean charteredOut, String reason) {}

    /**
     * Whether to extend a charter or to hand the ship back.
     *
     * @param until the end of the extension; null for a ship that goes back
     */
    public record Expiry(
            boolean extend, LocalDate decideBy, @Nullable LocalDate until, String text) {}
}
