package org.feedernet.model.design;

import java.util.List;
import org.feedernet.model.Internal;

/**
 * A cargo path with what follows from it.
 *
 * @param terminals where it is loaded, changes ship and is discharged
 * @param services the name of each ride's service
 * @param handlingUsdPerTeu at both ends, and for each change of ship
 */
@Internal
public record PathResult(
        int lane,
        double teuPerWeek,
        List<String> terminals,
        List<String> services,
        double transitDays,
        double handlingUsdPerTeu,
        List<Ride> rides) {

    PathResult taking(double days) {
        return new PathResult(lane, teuPerWeek, terminals, services, days, handlingUsdPerTeu, rides);
    }

    PathResult named(List<String> names) {
        return new PathResult(
                lane,
                teuPerWeek,
                terminals,
                rides.stream().map(ride -> names.get(ride.service() - 1)).toList(),
                transitDays,
                handlingUsdPerTeu,
                rides);
    }
}
