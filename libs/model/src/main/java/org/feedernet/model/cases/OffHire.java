package org.feedernet.model.cases;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A row of {@code off-hire}: days on which a vessel cannot sail, such as a dry dock.
 *
 * @param until the day on which it is back
 */
public record OffHire(
        String vessel,
        LocalDate from,
        LocalDate until,
        @Nullable String reason) {
    public boolean covers(LocalDate day) {
        return !day.isBefore(from) && day.isBefore(until);
    }
}
