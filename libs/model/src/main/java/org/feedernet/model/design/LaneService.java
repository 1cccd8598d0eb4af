package org.feedernet.model.design;

import java.util.ArrayList;
import java.util.List;
import org.feedernet.model.Internal;
import org.jspecify.annotations.Nullable;

/**
 * A closed rotation with all that follows from it. Miles, hours and loads are for one voyage.
 *
 * @param utilisation the fullest leg's load over capacity
 * @param voyageCostUsd fuel, calls, fees and carbon, over all the days of the design
 * @param costUsd that, and its ships at their type's mean cost
 * @param weeklyRevenueUsd its part of each path's revenue, by the miles on board
 * @param weeklyProfitUsd that, less the same part of the path's handling, less its own cost
 */
@Internal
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
        double voyageCostUsd,
        double costUsd,
        double co2Tons,
        double weeklyRevenueUsd,
        double weeklyProfitUsd,
        List<Leg> legs,
        List<Call> schedule,
        List<LimitUse> limits,
        String bindingLimit,
        @Nullable Cii cii) {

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
            List<Aboard> onBoard,
            double ecaNauticalMiles) {}

    /** A lane's cargo on a leg. */
    public record Aboard(int lane, double teu) {}

    /**
     * A call of the first ship, in hours from a Monday 00:00 UTC. Each further ship follows {@code frequencyDays} later.
     *
     * @param fitted its weekdays, onward speed and connections; null in a case without windows, berths or a buffer
     */
    public record Call(
            String terminal,
            double arrivalHour,
            double departureHour,
            double dischargedTeu,
            double loadedTeu,
            @Nullable ScheduledCall fitted) {

        /** A call that has not been fitted to windows or berths. */
        public Call(String terminal, double arrivalHour, double departureHour, double dischargedTeu, double loadedTeu) {
            this(terminal, arrivalHour, departureHour, dischargedTeu, loadedTeu, null);
        }
    }

    /** This service with the times of its scheduled self, which cost that much more in a week. */
    LaneService scheduled(Service timed, double weeklyUsd, double days) {
        List<Call> calls = new ArrayList<>();
        for (ScheduledCall call : timed.schedule()) {
            Call old = schedule.get(calls.size());
            calls.add(new Call(
                    call.terminal(),
                    call.arrivalHour(),
                    call.departureHour(),
                    old.dischargedTeu(),
                    old.loadedTeu(),
                    call));
        }
        return new LaneService(
                name,
                shipType,
                ships,
                rotation,
                frequencyDays,
                timed.speedKnots(),
                minSpeedKnots,
                capacityTeu,
                nauticalMiles,
                timed.seaHours(),
                timed.portHours(),
                timed.voyageHours(),
                timed.idleHours(),
                peakLoadTeu,
                utilisation,
                voyageCostUsd + weeklyUsd * days / 7,
                costUsd + weeklyUsd * days / 7,
                timed.co2Tons(),
                weeklyRevenueUsd,
                weeklyProfitUsd - weeklyUsd,
                legs,
                List.copyOf(calls),
                limits,
                bindingLimit,
                timed.cii());
    }

    /** This service under a name, for a part of its days. */
    LaneService with(String nextName, double part) {
        return new LaneService(
                nextName,
                shipType,
                ships,
                rotation,
                frequencyDays,
                speedKnots,
                minSpeedKnots,
                capacityTeu,
                nauticalMiles,
                seaHours,
                portHours,
                voyageHours,
                idleHours,
                peakLoadTeu,
                utilisation,
                part * voyageCostUsd,
                part * costUsd,
                part * co2Tons,
                weeklyRevenueUsd,
                weeklyProfitUsd,
                legs,
                schedule,
                limits,
                bindingLimit,
                cii);
    }
}
