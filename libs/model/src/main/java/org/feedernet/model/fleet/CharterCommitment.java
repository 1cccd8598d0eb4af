package org.feedernet.model.fleet;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** What confirmed and declined charters bind later plans to, from one date up to, but not including, another. */
public record CharterCommitment(
        String shipType,
        LocalDate from,
        LocalDate until,
        int minCharteredIn,
        @Nullable Integer maxCharteredIn,
        int minCharteredOut,
        @Nullable Integer maxCharteredOut) {
    public boolean overlaps(LocalDate start, LocalDate end) {
        return from.isBefore(end) && until.isAfter(start);
    }
}
