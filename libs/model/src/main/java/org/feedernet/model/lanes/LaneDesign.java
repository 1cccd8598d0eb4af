package org.feedernet.model.lanes;

import java.util.List;
import org.feedernet.model.design.Costs;
import org.feedernet.model.fleet.FleetUse;
import org.jspecify.annotations.Nullable;

/**
 * A network of a case with lanes, with all that follows from it. Money, TEU and CO2 are for all its {@code days} unless
 * their name says otherwise.
 *
 * @param totalCostUsd with the revenue lost on declined cargo, so that the cheapest network is the most profitable
 * @param weeklyProfitUsd revenue earned less money spent; null where no lane has revenue
 */
public record LaneDesign(
        double totalCostUsd,
        @Nullable Double weeklyProfitUsd,
        double weeklyRevenueUsd,
        double solveSeconds,
        double days,
        double carriedTeu,
        double costPerTeuUsd,
        double co2Tons,
        Costs costs,
        List<FleetUse> fleet,
        List<LaneService> services,
        List<LaneResult> lanes,
        List<PathResult> paths,
        List<String> notes) {

    /** The decisions behind it. */
    public LaneNetwork network() {
        return new LaneNetwork(
                services.stream().map(LaneService::decided).toList(),
                paths.stream()
                        .map(path -> new CargoPath(path.lane(), path.teuPerWeek(), path.rides()))
                        .toList());
    }
}
