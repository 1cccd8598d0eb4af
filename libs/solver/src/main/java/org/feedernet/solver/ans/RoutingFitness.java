package org.feedernet.solver.ans;

import org.feedernet.model.routing.FeederRoutingProblem;
import org.feedernet.model.routing.PickupDeliveryProblem;
import org.feedernet.model.routing.RoutingProblem;

/** Distance for VRPSPDTL; hours and lateness for feeder containership routing. */
final class RoutingFitness implements Fitness {
    private final RoutingProblem problem;

    RoutingFitness(RoutingProblem problem) {
        this.problem = problem;
    }

    @Override
    public int customers() {
        return problem.customers();
    }

    @Override
    public double[][] distances() {
        return problem.distance();
    }

    @Override
    public boolean lengthDecides() {
        return !(problem instanceof FeederRoutingProblem feeder) || feeder.hard() || feeder.latenessPenalty() == 0;
    }

    @Override
    public double demand(int customer) {
        return Math.max(problem.delivery()[customer], problem.pickup()[customer]);
    }

    @Override
    public double capacity() {
        return problem.capacity();
    }

    @Override
    public int vehicleTypes() {
        return 1;
    }

    @Override
    public CostedRoute route(int[] calls, int[] deployed) {
        double[][] distance = problem.distance();
        double[] delivery = problem.delivery();
        double[] pickup = problem.pickup();
        double[] serviceTime = problem.serviceTime();
        double outward = 0;
        double service = 0;
        double peak = 0;
        double pickups = 0;
        int last = 0;
        for (int call : calls) {
            outward += distance[last][call];
            service += serviceTime[call];
            pickups += pickup[call];
            peak = Math.max(peak + delivery[call], pickups);
            last = call;
        }
        double length = outward + distance[last][0];
        if (problem instanceof FeederRoutingProblem feeder) {
            double arrival = outward / feeder.speedKnots() + service - serviceTime[last];
            double hours = length / feeder.speedKnots()
                    + service
                    + feeder.latenessPenalty() * Math.max(0, arrival - feeder.deadlineHours());
            return new CostedRoute(
                    calls,
                    hours,
                    CostedRoute.State.of(peak, feeder.capacity(), feeder.hard() ? arrival : 0, feeder.deadlineHours()),
                    0,
                    1);
        }
        PickupDeliveryProblem limited = (PickupDeliveryProblem) problem;
        return new CostedRoute(
                calls,
                length,
                CostedRoute.State.of(peak, limited.capacity(), length + service, limited.durationLimit()),
                0,
                1);
    }

    @Override
    public double fleetCost(int[] deployed) {
        return 0;
    }
}
