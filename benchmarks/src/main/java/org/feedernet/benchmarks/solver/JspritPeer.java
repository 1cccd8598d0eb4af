package org.feedernet.benchmarks.solver;

import com.graphhopper.jsprit.core.algorithm.VehicleRoutingAlgorithm;
import com.graphhopper.jsprit.core.algorithm.box.Jsprit;
import com.graphhopper.jsprit.core.algorithm.state.StateManager;
import com.graphhopper.jsprit.core.problem.Location;
import com.graphhopper.jsprit.core.problem.VehicleRoutingProblem;
import com.graphhopper.jsprit.core.problem.constraint.ConstraintManager;
import com.graphhopper.jsprit.core.problem.job.Service;
import com.graphhopper.jsprit.core.problem.solution.VehicleRoutingProblemSolution;
import com.graphhopper.jsprit.core.problem.solution.route.activity.TimeWindow;
import com.graphhopper.jsprit.core.problem.vehicle.VehicleImpl;
import com.graphhopper.jsprit.core.problem.vehicle.VehicleTypeImpl;
import com.graphhopper.jsprit.core.util.FastVehicleRoutingTransportCostsMatrix;
import com.graphhopper.jsprit.core.util.Solutions;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.feedernet.model.routing.FeederRoutingProblem;
import org.feedernet.model.routing.PickupDeliveryProblem;
import org.feedernet.model.routing.RoutingCheck;
import org.feedernet.model.routing.RoutingProblem;
import org.feedernet.model.routing.RoutingSolution;
import org.feedernet.solver.SolveOptions;
import org.jspecify.annotations.Nullable;

/** jsprit's default algorithm on a routing problem. It has no soft deadlines, so it keeps a soft one as if it were hard. */
final class JspritPeer {
    /** jsprit cools by iteration, not by time: this share of the time finds out how many iterations fit in the rest. */
    private static final double TRIAL_SHARE = 0.15;

    private final RoutingProblem problem;
    private final SolveOptions options;
    private final VehicleRoutingProblem model;
    private final long startNanos = System.nanoTime();
    private final List<Double> iterationEnds = new ArrayList<>();

    private JspritPeer(RoutingProblem problem, SolveOptions options) {
        this.problem = problem;
        this.options = options;
        this.model = model(problem);
    }

    static RoutingSolution solve(RoutingProblem problem, double seconds, SolveOptions options) {
        JspritPeer peer = new JspritPeer(problem, options);
        VehicleRoutingProblemSolution trial = peer.search(null, 2_000, TRIAL_SHARE * seconds);
        // The later half of the trial is nearer to the speed of a warm JVM.
        List<Double> ends = peer.iterationEnds.subList(peer.iterationEnds.size() / 2, peer.iterationEnds.size());
        double perSecond = ends.size() < 2 ? 100 : (ends.size() - 1) / (ends.get(ends.size() - 1) - ends.get(0));
        VehicleRoutingProblemSolution best = trial;
        while (peer.elapsedSeconds() < seconds) {
            int before = peer.iterationEnds.size();
            double begun = peer.elapsedSeconds();
            best = peer.search(best, (int) Math.max(20, perSecond * (seconds - begun)), seconds);
            perSecond = (peer.iterationEnds.size() - before) / (peer.elapsedSeconds() - begun);
        }
        List<List<Integer>> routes = best.getRoutes().stream()
                .map(route -> route.getActivities().stream()
                        .map(call -> call.getLocation().getIndex())
                        .toList())
                .toList();
        return new RoutingSolution(RoutingCheck.of(problem, routes).cost(), routes);
    }

    private VehicleRoutingProblemSolution search(
            @Nullable VehicleRoutingProblemSolution start, int iterations, double untilSeconds) {
        StateManager states = new StateManager(model);
        ConstraintManager constraints = new ConstraintManager(model, states);
        JspritLoads loads = new JspritLoads(problem, states);
        states.addStateUpdater(loads);
        constraints.addConstraint(loads, ConstraintManager.Priority.CRITICAL);
        Jsprit.Builder builder = Jsprit.Builder.newInstance(model)
                .setStateAndConstraintManager(states, constraints)
                .setRandom(new Random(options.seed() + iterationEnds.size()))
                .setProperty(Jsprit.Parameter.THREADS, String.valueOf(options.threads()))
                .setProperty(Jsprit.Parameter.ITERATIONS, String.valueOf(iterations));
        VehicleRoutingAlgorithm algorithm = builder.buildAlgorithm();
        if (start != null) {
            algorithm.addInitialSolution(start);
        }
        algorithm.setPrematureAlgorithmTermination(discovered -> {
            iterationEnds.add(elapsedSeconds());
            return elapsedSeconds() >= untilSeconds;
        });
        return Solutions.bestOf(algorithm.searchSolutions());
    }

    private double elapsedSeconds() {
        return (System.nanoTime() - startNanos) / 1e9;
    }

    private static VehicleRoutingProblem model(RoutingProblem problem) {
        double knots = problem instanceof FeederRoutingProblem feeder ? feeder.speedKnots() : 1;
        double deadline = problem instanceof FeederRoutingProblem feeder ? feeder.deadlineHours() : Double.MAX_VALUE;
        double duration = problem instanceof PickupDeliveryProblem limited ? limited.durationLimit() : Double.MAX_VALUE;
        int nodes = problem.customers() + 1;
        FastVehicleRoutingTransportCostsMatrix.Builder costs =
                FastVehicleRoutingTransportCostsMatrix.Builder.newInstance(nodes, false);
        VehicleRoutingProblem.Builder model = VehicleRoutingProblem.Builder.newInstance();
        for (int from = 0; from < nodes; from++) {
            for (int to = 0; to < nodes; to++) {
                costs.addTransportDistance(from, to, problem.distance()[from][to])
                        .addTransportTime(from, to, problem.distance()[from][to] / knots);
            }
            if (from > 0) {
                model.addJob(Service.Builder.newInstance(String.valueOf(from))
                        .setLocation(Location.newInstance(from))
                        .setServiceTime(problem.serviceTime()[from])
                        .setTimeWindow(TimeWindow.newInstance(0, Math.min(deadline, Double.MAX_VALUE)))
                        .build());
            }
        }
        return model.setRoutingCost(costs.build())
                .addVehicle(VehicleImpl.Builder.newInstance("vehicle")
                        .setType(VehicleTypeImpl.Builder.newInstance("type").build())
                        .setStartLocation(Location.newInstance(0))
                        .setLatestArrival(Math.min(duration, Double.MAX_VALUE))
                        .build())
                .build();
    }
}
