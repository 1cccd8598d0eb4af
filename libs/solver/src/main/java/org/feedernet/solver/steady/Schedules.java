package org.feedernet.solver.steady;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.feedernet.model.design.Rotation;
import org.feedernet.solver.schedule.Scheduler;

/** Holds a change against the whole network's schedule, which takes too long to make for every network that is costed. */
final class Schedules {
    private final Timeline timeline;
    private final Costing costing;
    private final Scheduler scheduler;
    private final Map<List<Rotation>, Scheduler.Fit> fits = new HashMap<>();

    Schedules(Timeline timeline, Costing costing) {
        this.timeline = timeline;
        this.costing = costing;
        scheduler = new Scheduler(timeline.feederCase());
    }

    /** The fuel that the schedules of one course need beyond those of another; infinite if they miss more. */
    double addedUsd(Course before, Course after) {
        double usd = 0;
        for (int segment = 0; timeline.feederCase().isScheduled() && segment < before.size(); segment++) {
            if (!before.at(segment).equals(after.at(segment))) {
                Scheduler.Fit old = fit(before, segment);
                Scheduler.Fit next = fit(after, segment);
                if (Scheduler.missesMore(next.missedHours(), old.missedHours())) {
                    return Double.POSITIVE_INFINITY;
                }
                usd += (next.usdPerWeek() - old.usdPerWeek())
                        * timeline.days(timeline.segments().get(segment))
                        / 7;
            }
        }
        return usd;
    }

    private Scheduler.Fit fit(Course course, int segment) {
        return fits.computeIfAbsent(course.at(segment), network -> scheduler.fit(costing.design(course, segment)));
    }
}
