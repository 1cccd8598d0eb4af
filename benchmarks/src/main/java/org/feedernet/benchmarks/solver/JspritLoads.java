package org.feedernet.benchmarks.solver;

import com.graphhopper.jsprit.core.algorithm.state.StateId;
import com.graphhopper.jsprit.core.algorithm.state.StateManager;
import com.graphhopper.jsprit.core.algorithm.state.StateUpdater;
import com.graphhopper.jsprit.core.problem.constraint.HardActivityConstraint;
import com.graphhopper.jsprit.core.problem.misc.JobInsertionContext;
import com.graphhopper.jsprit.core.problem.solution.route.RouteVisitor;
import com.graphhopper.jsprit.core.problem.solution.route.VehicleRoute;
import com.graphhopper.jsprit.core.problem.solution.route.activity.TourActivity;
import java.util.List;
import java.util.Objects;
import org.feedernet.model.Tolerance;
import org.feedernet.model.routing.RoutingProblem;

/** Pickup and delivery in one call, checked in constant time. jsprit's own jobs do only one of the two. */
final class JspritLoads implements StateUpdater, RouteVisitor, HardActivityConstraint {
    private static final Peaks EMPTY = new Peaks(0, 0);

    private final RoutingProblem problem;
    private final StateManager states;
    private final StateId peaks;

    /** The highest loads up to and from the leg after a call. A route's are those of its first leg. */
    private record Peaks(double before, double after) {}

    JspritLoads(RoutingProblem problem, StateManager states) {
        this.problem = problem;
        this.states = states;
        this.peaks = states.createStateId("peaks");
    }

    @Override
    public void visit(VehicleRoute route) {
        List<TourActivity> calls = route.getActivities();
        if (calls.isEmpty()) {
            return;
        }
        double[] load = new double[calls.size() + 1];
        for (TourActivity call : calls) {
            load[0] += problem.delivery()[node(call)];
        }
        double[] before = load.clone();
        for (int leg = 1; leg < load.length; leg++) {
            int node = node(calls.get(leg - 1));
            load[leg] = load[leg - 1] + problem.pickup()[node] - problem.delivery()[node];
            before[leg] = Math.max(before[leg - 1], load[leg]);
        }
        double after = 0;
        for (int leg = calls.size(); leg > 0; leg--) {
            after = Math.max(after, load[leg]);
            states.putActivityState(calls.get(leg - 1), peaks, new Peaks(before[leg], after));
        }
        states.putRouteState(route, peaks, new Peaks(load[0], Math.max(after, load[0])));
    }

    @Override
    public ConstraintsStatus fulfilled(
            JobInsertionContext context,
            TourActivity previous,
            TourActivity call,
            TourActivity next,
            double departure) {
        Peaks known = node(previous) == 0
                ? states.getRouteState(context.getRoute(), peaks, Peaks.class)
                : states.getActivityState(previous, peaks, Peaks.class);
        Peaks leg = Objects.requireNonNullElse(known, EMPTY);
        if (Tolerance.exceeds(leg.before() + problem.delivery()[node(call)], problem.capacity())) {
            return ConstraintsStatus.NOT_FULFILLED_BREAK;
        }
        return Tolerance.exceeds(leg.after() + problem.pickup()[node(call)], problem.capacity())
                ? ConstraintsStatus.NOT_FULFILLED
                : ConstraintsStatus.FULFILLED;
    }

    private static int node(TourActivity activity) {
        return activity.getLocation().getIndex();
    }
}
