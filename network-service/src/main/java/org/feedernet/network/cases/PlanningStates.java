package org.feedernet.network.cases;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import org.feedernet.files.json.Json;
import org.feedernet.messaging.Outbox;
import org.feedernet.messaging.events.CaseRevised;
import org.feedernet.messaging.events.PlanningStateChanged;
import org.feedernet.model.cases.Case;
import org.feedernet.model.fleet.CharterCommitment;
import org.feedernet.model.plan.Plan;

/** Tells the other services what to plan for. Each method takes a locked row. */
@ApplicationScoped
public class PlanningStates {
    private final Outbox outbox;
    private final Cases cases;

    PlanningStates(Outbox outbox, Cases cases) {
        this.outbox = outbox;
        this.cases = cases;
    }

    public void revised(CaseRow row, Case feederCase) {
        advance(row, Horizon.on(row.planningDate, feederCase, row.lastPeriodStart));
        outbox.publish(new CaseRevised(row.id, feederCase, row.state()));
    }

    public void dateMoved(CaseRow row) {
        publish(row, horizon(row));
    }

    public void committed(CaseRow row, List<CharterCommitment> commitments) {
        String document = Json.write(commitments);
        if (!document.equals(row.commitments)) {
            row.commitments = document;
            publish(row, horizon(row));
            row.commitmentsSequence = row.stateSequence;
        }
    }

    /** A plan that chooses its own boundaries may have put the planning date in its last period. */
    public void planned(CaseRow row, Plan plan) {
        row.lastPeriodStart = plan.periods().get(plan.periods().size() - 1).start();
        Horizon horizon = horizon(row);
        if (horizon.weeks() > row.horizonWeeks) {
            publish(row, horizon);
        }
    }

    /** Within a season and a revision, a horizon that has grown stays so. */
    private Horizon horizon(CaseRow row) {
        Horizon horizon = Horizon.on(row.planningDate, cases.current(row), row.lastPeriodStart);
        return horizon.start().equals(row.horizonStart)
                ? new Horizon(row.horizonStart, Math.max(row.horizonWeeks, horizon.weeks()))
                : horizon;
    }

    private void publish(CaseRow row, Horizon horizon) {
        advance(row, horizon);
        outbox.publish(new PlanningStateChanged(row.id, row.state()));
    }

    private static void advance(CaseRow row, Horizon horizon) {
        row.horizonStart = horizon.start();
        row.horizonWeeks = horizon.weeks();
        row.stateSequence++;
    }
}
