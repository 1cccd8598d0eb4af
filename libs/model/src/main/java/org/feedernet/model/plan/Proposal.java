package org.feedernet.model.plan;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a plan compares with keeping the network, both costed on the same sample paths.
 *
 * @param from the first of the weeks compared
 * @param savingUsd the sum of the changes' savings
 * @param savingErrorUsd its standard error over the paths
 * @param decideBy the last day on which its changes still get their notice; null where there is no such day
 */
public record Proposal(
        LocalDate from,
        int weeks,
        double keepUsd,
        double keepOverflowTeu,
        double savingUsd,
        double savingErrorUsd,
        @Nullable LocalDate decideBy,
        List<Change> changes) {

    /** Whether it asks for nothing that an earlier proposal did not, whatever the dates, and no limit forces any of it. */
    public boolean repeats(Proposal earlier) {
        return !changes.isEmpty()
                && changes.stream()
                        .allMatch(change -> !change.forced()
                                && earlier.changes.stream()
                                        .anyMatch(old -> old.steps().equals(change.steps())));
    }

    /** Whether approving it on that day would change a week inside the notice. */
    public boolean isLateOn(LocalDate day) {
        return decideBy != null && day.isAfter(decideBy);
    }
}
