package org.feedernet.model.design;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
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
 * @param limits each load limit that its ship has, the slots first
 * @param bindingLimit the one of those that it comes nearest to; null in a design that was stored without them
 * @param cii null for a ship without a deadweight, or too small to be rated
 * @param schedule one for each call of its cycle; empty until the design is scheduled
 * @param fixedDays whether the schedule was fitted to windows, berths or a buffer. If not, loading begins when the week does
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
        double overflowTeuPerWeek,
        List<LimitUse> limits,
        @Nullable String bindingLimit,
        @Nullable Cii cii,
        List<ScheduledCall> schedule,
        boolean fixedDays) {

    /** A stored service may lack its limits and its schedule. */
    public Service {
        limits = Objects.requireNonNullElse(limits, List.of());
        schedule = Objects.requireNonNullElse(schedule, List.of());
    }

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
                0,
                List.of(),
                null,
                null,
                List.of(),
                false);
    }

    /** This service under a name, for a part of its days. */
    Service with(@Nullable String nextName, double part) {
        return toBuilder()
                .name(nextName)
                .voyageCostUsd(part * voyageCostUsd)
                .costUsd(part * costUsd)
                .co2Tons(part * co2Tons)
                .build();
    }

    /** Every call once, in order, from the hub on. JSON has it as {@code rotation}. */
    public List<String> cycle() {
        return Stream.concat(Stream.of(hub), calls.stream()).toList();
    }

    public Rotation rotation() {
        return new Rotation(shipType, calls, ships, shares, hub);
    }

    public static ServiceBuilder builder(String shipType, String hub) {
        return new ServiceBuilder(shipType, hub);
    }

    public ServiceBuilder toBuilder() {
        return builder(shipType, hub)
                .ships(ships)
                .calls(calls)
                .shares(shares)
                .shuttle(shuttle)
                .frequencyDays(frequencyDays)
                .speedKnots(speedKnots)
                .capacityTeu(capacityTeu)
                .nauticalMiles(nauticalMiles)
                .seaHours(seaHours)
                .portHours(portHours)
                .voyageHours(voyageHours)
                .idleHours(idleHours)
                .importTeu(importTeu)
                .exportTeu(exportTeu)
                .peakLoadTeu(peakLoadTeu)
                .utilisation(utilisation)
                .voyageCostUsd(voyageCostUsd)
                .costUsd(costUsd)
                .co2Tons(co2Tons)
                .co2TonsPerTeu(co2TonsPerTeu)
                .legs(legs)
                .timetable(timetable)
                .name(name)
                .overflowTeuPerWeek(overflowTeuPerWeek)
                .limits(limits)
                .bindingLimit(bindingLimit)
                .cii(cii)
                .schedule(schedule)
                .fixedDays(fixedDays);
    }
}
