package org.feedernet.network.cases;

import java.time.LocalDate;
import java.util.List;
import org.feedernet.messaging.events.PlanningState;
import org.feedernet.model.cases.Case;
import org.feedernet.model.fleet.CharterCommitment;
import org.feedernet.model.plan.Horizon;
import org.feedernet.model.plan.Plan;
import org.jspecify.annotations.Nullable;

/**
 * A case's planning state, with what it takes to move it on. Each step that changes the state raises its sequence.
 *
 * @param repliesSequence the sequence at the last reply to a charter decision: a plan made before it knows nothing of it
 * @param lastPeriodStart where the last period of the version in force begins
 */
public record Timeline(
        PlanningState state, long repliesSequence, @Nullable LocalDate lastPeriodStart) {
    /** Before a case's first revision. */
    public static Timeline opening(int generation) {
        LocalDate never = LocalDate.of(1900, 1, 1);
        return new Timeline(new PlanningState(0, 0, never, never, 0, List.of(), generation, false), 0, null);
    }

    public Timeline revised(Case feederCase, LocalDate date) {
        return next(
                state.caseRevision() + 1,
                date,
                Horizon.on(date, feederCase, lastPeriodStart),
                state.commitments(),
                state.archived());
    }

    public Timeline movedTo(LocalDate date, Case feederCase) {
        return next(state.caseRevision(), date, horizonOn(date, feederCase), state.commitments(), state.archived());
    }

    public Timeline replied(List<CharterCommitment> commitments) {
        Timeline next = next(state.caseRevision(), state.planningDate(), horizon(), commitments, state.archived());
        return new Timeline(next.state, next.state.sequence(), lastPeriodStart);
    }

    /** The same state under a new sequence. */
    public Timeline restated() {
        return next(state.caseRevision(), state.planningDate(), horizon(), state.commitments(), state.archived());
    }

    public Timeline archived(boolean archived) {
        return archived == state.archived()
                ? this
                : next(state.caseRevision(), state.planningDate(), horizon(), state.commitments(), archived);
    }

    /** A plan that chooses its own boundaries may have put the planning date in its last period. */
    public Timeline following(Plan plan, Case feederCase) {
        Timeline planned = new Timeline(
                state,
                repliesSequence,
                plan.periods().get(plan.periods().size() - 1).start());
        return planned.horizonOn(state.planningDate(), feederCase).weeks() > state.horizonWeeks()
                ? planned.movedTo(state.planningDate(), feederCase)
                : planned;
    }

    private Horizon horizon() {
        return new Horizon(state.horizonStart(), state.horizonWeeks());
    }

    /** Within a season and a revision, a horizon that has grown stays so. */
    private Horizon horizonOn(LocalDate date, Case feederCase) {
        Horizon horizon = Horizon.on(date, feederCase, lastPeriodStart);
        return horizon.start().equals(state.horizonStart()) && horizon.weeks() < state.horizonWeeks()
                ? horizon()
                : horizon;
    }

    private Timeline next(
            int revision, LocalDate date, Horizon horizon, List<CharterCommitment> commitments, boolean archived) {
        return new Timeline(
                new PlanningState(
                        state.sequence() + 1,
                        revision,
                        date,
                        horizon.start(),
                        horizon.weeks(),
                        commitments,
                        state.generation(),
                        archived),
                repliesSequence,
                lastPeriodStart);
    }
}
