package org.feedernet.model.lanes;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A closed rotation with all that follows from it. Miles, hours and loads are for one voyage.
 *
 * @param utilisation the fullest leg's load over capacity
 * @param costUsd fuel, calls, fees, carbon, and its ships at their type's mean cost, over all the days of the design
 * @param weeklyRevenueUsd its part of each path's revenue, by the miles on board
 * @param weeklyProfitUsd that, less the same part of the path's handling, less its own cost
 */
public record LaneService(
        String name,
        String shipType,
        int ships,
        List<String> rotation,
        double frequencyDays,
        double speedKnots,
        @Nullable Double minSpeedKnots,
        double capacityTeu,
        double nauticalMiles,
        double seaHours,
        double portHours,
        double voyageHours,
        double idleHours,
        double peakLoadTeu,
        double utilisation,
        double costUsd,
        double co2Tons,
        double weeklyRevenueUsd,
        double weeklyProfitUsd,
        List<Leg> legs,
        List<Call> schedule) {

    /**
     * The sailing from one call to the next.
     *
     * @param slotUsd what room for one more TEU would earn on a voyage; null where that is not known
     */
    public record Leg(
            String from,
            String to,
            List<String> via,
            double nauticalMiles,
            double loadTeu,
            @Nullable Double slotUsd,
            List<Aboard> onBoard) {}

    /** A lane's cargo on a leg. */
    public record Aboard(int lane, double teu) {}

    /** A call of the first ship, in hours from a Monday 00:00 UTC. Each further ship follows {@code frequencyDays} later. */
    public record Call(
            String terminal, double arrivalHour, double departureHour, double dischargedTeu, double loadedTeu) {}

    LaneRotation decided() {
        Map<Integer, List<String>> via = new HashMap<>();
        legs.forEach(leg -> via.put(via.size(), leg.via()));
        return new LaneRotation(name, shipType, rotation, ships, minSpeedKnots, via);
    }
}
