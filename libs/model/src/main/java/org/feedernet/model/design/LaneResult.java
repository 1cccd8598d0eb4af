package org.feedernet.model.design;

import java.util.List;
import org.feedernet.model.Internal;
import org.jspecify.annotations.Nullable;

/**
 * How a lane fares in a week.
 *
 * @param lane counted from 1, in the order of the table
 * @param key the name of its weekly series
 * @param overflowTeuPerWeek left behind, of a lane without revenue
 * @param transitDays of its slowest path; null where nothing is carried
 * @param weeklyProfitUsd revenue, less handling, penalty or overflow, and a part of each service's cost by TEU-miles
 * @param reason why cargo is left behind; null where none is
 */
@Internal
public record LaneResult(
        int lane,
        String key,
        List<String> origin,
        List<String> destination,
        double teuPerWeek,
        double carriedTeuPerWeek,
        double declinedTeuPerWeek,
        double overflowTeuPerWeek,
        @Nullable Double transitDays,
        double weeklyRevenueUsd,
        double weeklyProfitUsd,
        @Nullable String reason) {

    LaneResult taking(@Nullable Double days) {
        return new LaneResult(
                lane,
                key,
                origin,
                destination,
                teuPerWeek,
                carriedTeuPerWeek,
                declinedTeuPerWeek,
                overflowTeuPerWeek,
                days,
                weeklyRevenueUsd,
                weeklyProfitUsd,
                reason);
    }
}
