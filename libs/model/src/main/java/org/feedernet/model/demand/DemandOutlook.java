package org.feedernet.model.demand;

import java.util.List;

/** A forecast as the planner of a season needs it: the expected weeks, and seeded draws of what may happen. */
public record DemandOutlook(WeeklyDemand expected) {
    /** A planner's own table, taken as it stands. */
    public static DemandOutlook certain(WeeklyDemand expected) {
        return new DemandOutlook(expected);
    }

    /** Up to {@code count} possible seasons, the same on every call. A certain outlook has only the expected one. */
    public List<WeeklyDemand> samplePaths(int count) {
        return List.of(expected);
    }
}
