package org.feedernet.model.design;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A rotation with all that follows from it. Miles, hours and loads are for one voyage; money and CO2 for all the days
 * of the design.
 *
 * @param shuttle whether it joins the two hubs
 * @param utilisation the fullest leg's load over capacity
 * @param voyageCostUsd fuel, calls, handling, fees and carbon
 * @param costUsd that, and its ships at their type's mean operating and capital cost
 */
public record Service(
        String shipType,
        int ships,
        List<String> calls,
        @Nullable List<Share> shares,
        String hub,
        boolean shuttle,
        double frequencyDays,
        double speedKnots,
        double capacityTeu,
        double nauticalMiles,
        double seaHours,
        double portHours,
        double voyageHours,
        double idleHours,
        double importTeu,
        double exportTeu,
        double peakLoadTeu,
        double utilisation,
        double voyageCostUsd,
        double costUsd,
        double co2Tons,
        double co2TonsPerTeu,
        List<Leg> legs,
        List<Activity> timetable) {
    public Rotation rotation() {
        return new Rotation(shipType, calls, ships, shares, hub);
    }
}
