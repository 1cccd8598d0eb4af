package org.feedernet.solver.schedule;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.feedernet.model.InfeasibleException;
import org.feedernet.model.costing.Violation;
import org.feedernet.model.design.Design;

/**
 * A design with the best schedule found, and what that schedule fails to keep.
 *
 * @param missedHours of all those misses together
 * @param troubled the indices of the services that have a part in them
 */
public record Scheduled(Design design, List<Violation> misses, double missedHours, Set<Integer> troubled) {

    public Design withMissesNoted() {
        return design.withNotes(
                Stream.concat(design.notes().stream(), misses.stream().map(Violation::message))
                        .toList());
    }

    /** @throws InfeasibleException naming the terminals and the hours missing */
    public Design orFail() {
        if (!misses.isEmpty()) {
            throw new InfeasibleException(Stream.concat(
                            misses.stream().map(Violation::message),
                            Stream.of(
                                    "no network was found that keeps them all; widen those windows, add a berth, or allow longer voyages and transits"))
                    .toList());
        }
        return design;
    }
}
