package org.feedernet.model.design;

import java.util.List;
import java.util.Objects;
import org.feedernet.model.Internal;

/**
 * A call of a service's first ship. Each further ship follows {@code frequencyDays} later. The first call of a rotation
 * lasts from the end of one voyage to the departure of the next, with the lay-up.
 *
 * @param arrivalHour when the call begins, in hours from a Monday 00:00 UTC
 * @param localArrival such as {@code Tue 06:00}, in the port's standard (winter) time
 * @param speedKnots on the leg that follows
 * @param bufferHours the delay that the ship can make up on that leg at top speed
 * @param windowUsdPerWeek what the service would save if this call could begin at any time
 * @param connections the cargo that it loads from other ships
 */
@Internal
public record ScheduledCall(
        String terminal,
        double arrivalHour,
        double departureHour,
        String localArrival,
        String localDeparture,
        double speedKnots,
        double bufferHours,
        double windowUsdPerWeek,
        List<Connection> connections) {

    public ScheduledCall {
        connections = Objects.requireNonNullElse(connections, List.of());
    }

    /**
     * Cargo that changes ship.
     *
     * @param fromService counted from 1, as is {@code fromCall}
     * @param waitHours from that ship's arrival to this one's departure
     */
    public record Connection(int fromService, int fromCall, double teuPerWeek, double waitHours) {}
}
