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
 * @param name kept from version to version; null in a design that was stored without names
 * @param overflowTeuPerWeek the mean cargo that it has no room or no time for. Loads are then the mean of what it carries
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
        List<Activity> timetable,
        @Nullable String name,
        double overflowTeuPerWeek) {

    /** A service without a name or overflow. */
    public Service(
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
        this(
                shipType,
                ships,
                calls,
                shares,
                hub,
                shuttle,
                frequencyDays,
                speedKnots,
                capacityTeu,
                nauticalMiles,
                seaHours,
                portHours,
                voyageHours,
                idleHours,
                importTeu,
                exportTeu,
                peakLoadTeu,
                utilisation,
                voyageCostUsd,
                costUsd,
                co2Tons,
                co2TonsPerTeu,
                legs,
                timetable,
                null,
                0);
    }

    /** This service under a name, for a part of its days. */
    Service with(@Nullable String nextName, double part) {
        return new Service(
                shipType,
                ships,
                calls,
                shares,
                hub,
                shuttle,
                frequencyDays,
                speedKnots,
                capacityTeu,
                nauticalMiles,
                seaHours,
                portHours,
                voyageHours,
                idleHours,
                importTeu,
                exportTeu,
                peakLoadTeu,
                utilisation,
                part * voyageCostUsd,
                part * costUsd,
                part * co2Tons,
                co2TonsPerTeu,
                legs,
                timetable,
                nextName,
                overflowTeuPerWeek);
    }

    public Rotation rotation() {
        return new Rotation(shipType, calls, ships, shares, hub);
    }
}
