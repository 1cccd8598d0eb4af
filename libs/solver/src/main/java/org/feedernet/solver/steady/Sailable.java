package org.feedernet.solver.steady;

import java.util.Optional;
import org.feedernet.model.plan.Explanation;
import org.feedernet.model.plan.Plan;
import org.feedernet.solver.roster.Roster;
import org.feedernet.solver.schedule.PlanSchedule;
import org.feedernet.solver.season.PlanRequest;
import org.feedernet.solver.season.Replan;

/** The last step of planning: a plan gets its schedules, and then its ships. */
final class Sailable {
    private Sailable() {}

    static Plan plan(PlanRequest request, Plan plan) {
        return withShips(request, schedule(request).applyTo(plan));
    }

    private static Plan withShips(PlanRequest request, Plan plan) {
        return Roster.assign(request.feederCase(), plan, request.inForce(), request.planningDate());
    }

    /** A network that stays still needs a new version if its schedule or its ships can no longer be as published. */
    static Replan answer(PlanRequest request, Replan answer) {
        Plan inForce = request.inForce();
        if (inForce != null && !answer.plan().end().isAfter(request.planningDate())) {
            return answer;
        }
        PlanSchedule schedule = schedule(request);
        Plan plan = withShips(request, schedule.applyTo(answer.plan()));
        Optional<String> objection = inForce == null || answer.needed()
                ? Optional.empty()
                : schedule.objection(plan)
                        .or(() -> Optional.of(
                                        "The network stays, but its ships are assigned anew, as the vessels or their off-hire have changed.")
                                .filter(reason -> Roster.outdated(inForce, plan, request.planningDate())));
        return new Replan(
                plan,
                answer.needed() || objection.isPresent(),
                objection
                        .map(reason ->
                                new Explanation(reason, answer.explanation().changes(), null))
                        .orElse(answer.explanation()),
                answer.repriced());
    }

    private static PlanSchedule schedule(PlanRequest request) {
        return new PlanSchedule(request.feederCase(), request.inForce(), request.planningDate());
    }
}
