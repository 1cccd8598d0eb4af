package org.feedernet.model.lanes;

import java.util.List;

/**
 * A cargo path with what follows from it.
 *
 * @param terminals where it is loaded, changes ship and is discharged
 * @param services the name of each ride's service
 * @param handlingUsdPerTeu at both ends, and for each change of ship
 */
public record PathResult(
        int lane,
        double teuPerWeek,
        List<String> terminals,
        List<String> services,
        double transitDays,
        double handlingUsdPerTeu,
        List<Ride> rides) {}
