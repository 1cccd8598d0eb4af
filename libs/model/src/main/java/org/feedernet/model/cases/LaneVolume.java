package org.feedernet.model.cases;

import java.time.LocalDate;
import java.util.List;
import org.feedernet.model.demand.WeeklyVolume;

/** A row of the weekly table of a case with lanes: the cargo that was offered, or that a planner expects. */
public record LaneVolume(LocalDate weekStart, List<String> origin, List<String> destination, double teu) {
    /** As forecasts and plans take it: a series under the lane's key, with all its TEU as imports. */
    public WeeklyVolume keyed() {
        return new WeeklyVolume(weekStart, Lane.key(origin, destination), teu, 0);
    }
}
