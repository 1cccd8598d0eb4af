package org.feedernet.model.routing;

/**
 * Feeder containership routing (Karlaftis et al., 2009): least hours of sailing and service. Distances are in nautical
 * miles and service times in hours. A route is late by the hours that the arrival at its last port exceeds the deadline.
 *
 * @param latenessPenalty the cost of an hour late
 * @param hard whether lateness is forbidden instead
 */
public record FeederRoutingProblem(
        double[][] distance,
        double[] delivery,
        double[] pickup,
        double[] serviceTime,
        double capacity,
        double speedKnots,
        double deadlineHours,
        double latenessPenalty,
        boolean hard)
        implements RoutingProblem {}
