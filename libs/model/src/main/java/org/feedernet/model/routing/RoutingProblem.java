package org.feedernet.model.routing;

/** Identical vehicles leave node 0, the depot, with their deliveries and return with their pickups. */
public sealed interface RoutingProblem permits PickupDeliveryProblem, FeederRoutingProblem {
    /** From row to column; it need not be symmetric. */
    double[][] distance();

    double[] delivery();

    double[] pickup();

    /** The depot's is ignored. */
    double[] serviceTime();

    double capacity();

    default int customers() {
        return distance().length - 1;
    }
}
