package org.feedernet.solver.ans;

/** What the search knows of a problem. Node 0 is the depot or hub, and the customers follow. */
sealed interface Fitness permits RoutingFitness, DesignFitness {
    // The thesis's violation acceptance limits, α1 and α2.
    double DURATION_TOLERANCE = 3;
    double CAPACITY_TOLERANCE = 1.2;

    int customers();

    /** From row to column. */
    double[][] distances();

    default double distance(int from, int to) {
        return distances()[from][to];
    }

    /** Whether feasible routes cost more the longer they are. */
    boolean lengthDecides();

    /** The larger of delivery and pickup. */
    double demand(int customer);

    /** Of the largest vehicle. */
    double capacity();

    int vehicleTypes();

    /** These calls on the vehicle type that adds least to the cost, beside the vehicles deployed on other routes. */
    CostedRoute route(int[] calls, int[] deployed);

    double fleetCost(int[] deployed);
}
