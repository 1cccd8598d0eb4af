package org.feedernet.model.cases;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A row of {@code vessels}: an owned ship, or a charter that is already running.
 *
 * @param until the day on which it leaves the fleet; null if it stays
 * @param usdPerDay its hire or owning cost; null for that of its type
 * @param service the name of the service that it sails today
 */
public record Vessel(
        String vessel,
        String shipType,
        Tenure tenure,
        @Nullable LocalDate until,
        @Nullable Double usdPerDay,
        @Nullable String imo,
        @Nullable String service) {

    /** A vessel that is on no service yet. */
    public Vessel(
            String vessel,
            String shipType,
            Tenure tenure,
            @Nullable LocalDate until,
            @Nullable Double usdPerDay,
            @Nullable String imo) {
        this(vessel, shipType, tenure, until, usdPerDay, imo, null);
    }

    /** How the line holds a ship. */
    public enum Tenure {
        OWNED,
        CHARTERED
    }

    public boolean heldOn(LocalDate day) {
        return until == null || day.isBefore(until);
    }
}
