package org.feedernet.model.routing;

/**
 * Vehicle routing with simultaneous pickup and delivery and a time limit (VRPSPDTL): least distance.
 *
 * @param durationLimit on a route's distance plus service time; infinite for none
 */
public record PickupDeliveryProblem(
        double[][] distance,
        double[] delivery,
        double[] pickup,
        double[] serviceTime,
        double capacity,
        double durationLimit)
        implements RoutingProblem {}
