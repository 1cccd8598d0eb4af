package org.feedernet.model.cases;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A row of {@code vessels}: an owned ship, or a charter that is already running.
 *
 * @param until the day on which it leaves the fleet; null if it stays
 * @param usdPerDay its hire or owning cost; null for that of its type
 */
public record Vessel(
        String vessel,
        String shipType,
        Tenure tenure,
        @Nullable LocalDate until,
        @Nullable Double usdPerDay,
        @Nullable String imo) {

    /** How the line holds a ship. */
    public enum Tenure {
        OWNED,
        CHARTERED
    }

    public boolean heldOn(LocalDate day) {
        return until == null || day.isBefore(until);
    }
}
