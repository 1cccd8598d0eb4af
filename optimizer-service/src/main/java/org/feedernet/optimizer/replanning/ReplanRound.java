package org.feedernet.optimizer.replanning;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import org.feedernet.messaging.events.NetworkDesigned;
import org.feedernet.messaging.events.NetworkDesigned.Outcome;
import org.feedernet.messaging.events.NetworkInForce;
import org.feedernet.messaging.events.PlanningState;
import org.feedernet.messaging.events.Provenance;
import org.feedernet.messaging.events.WeeklyDemandPublished;
import org.feedernet.model.InfeasibleException;
import org.feedernet.model.InvalidInputException;
import org.feedernet.model.TooLargeException;
import org.feedernet.model.cases.Case;
import org.feedernet.model.fleet.CharterCommitment;
import org.feedernet.model.plan.Explanation;
import org.feedernet.model.plan.Plan;
import org.feedernet.model.settings.Approval;
import org.feedernet.model.settings.Settings;
import org.feedernet.optimizer.inputs.LastAnswer;
import org.feedernet.sea.SeaRouter;
import org.feedernet.solver.SolveOptions;
import org.feedernet.solver.season.PlanRequest;
import org.feedernet.solver.season.Replan;
import org.feedernet.solver.steady.Planner;
import org.jspecify.annotations.Nullable;

/** What a replan answers, as a pure function of inputs that belong together. */
public record ReplanRound(
        Case feederCase,
        PlanningState state,
        WeeklyDemandPublished forecast,
        @Nullable NetworkInForce inForce,
        @Nullable LastAnswer last) {
    /** Whether these inputs are still to be planned for. The version that came of the last plan is no new input. */
    public boolean isDue() {
        if (state.archived() || last == null) {
            return !state.archived();
        }
        Provenance answered = last.provenance();
        return answered.forecastNumber() != forecast.forecastNumber()
                || answered.stateSequence() != state.sequence()
                || (answered.baseVersion() != baseVersion()
                        && (inForce == null
                                || !inForce.provenance().withProposer(null).equals(answered)));
    }

    /**
     * @param planner may find that there is no plan, which is an answer too
     * @param solveSeconds asked once the planner is done
     */
    public NetworkDesigned answer(
            SolveOptions options, Function<PlanRequest, Replan> planner, DoubleSupplier solveSeconds) {
        Outcome outcome = Outcome.FAILED;
        Plan plan = null;
        Plan asToday = null;
        Explanation explanation;
        try {
            PlanRequest request = new PlanRequest(
                    SeaRouter.complete(feederCase),
                    forecast.outlook(),
                    state.planningDate(),
                    inForce == null ? null : inForce.plan(),
                    state.commitments());
            asToday = Planner.asToday(request, options).orElse(null);
            Optional<LastAnswer.Proposed> standing =
                    waiting().filter(proposal -> Planner.stillStands(proposal.plan(), request, options));
            if (standing.isPresent()) {
                outcome = Outcome.PROPOSED;
                plan = standing.get().plan();
                explanation = standing.get().explanation();
            } else {
                Replan replan = planner.apply(request);
                outcome = replan.needed() || replan.repriced() || noticeHasChanged() ? Outcome.PROPOSED : Outcome.KEPT;
                plan = outcome == Outcome.PROPOSED ? replan.plan() : null;
                explanation = withCause(replan.explanation());
            }
        } catch (InfeasibleException | InvalidInputException | TooLargeException noPlan) {
            explanation = new Explanation(
                    "No plan could be made: "
                            + String.valueOf(noPlan.getMessage()).replace("\n", "; ")
                            + (noPlan instanceof InfeasibleException ? declinedCharters() : ""),
                    List.of(),
                    null);
        }
        return new NetworkDesigned(
                forecast.caseId(),
                outcome,
                plan,
                explanation,
                provenance(options),
                forecast.causedAt(),
                solveSeconds.getAsDouble(),
                asToday);
    }

    /** The solver sees a declined charter only as a lower charter limit. */
    private String declinedCharters() {
        List<String> types = state.commitments().stream()
                .filter(bound -> bound.maxCharteredIn() != null && bound.until().isAfter(state.planningDate()))
                .map(CharterCommitment::shipType)
                .distinct()
                .toList();
        return types.isEmpty()
                ? ""
                : " Declined charters limit the ships of " + String.join(" and ", types)
                        + ". Confirm one after all, or give overflow_usd_per_teu to sail without it and leave cargo behind.";
    }

    /** The last proposal, if only the demand or the date has changed since. */
    private Optional<LastAnswer.Proposed> waiting() {
        return Optional.ofNullable(last)
                .filter(answer -> feederCase.get(Settings.APPROVAL) == Approval.MANUAL
                        && answer.provenance().caseRevision() == state.caseRevision()
                        && answer.provenance().baseVersion() == baseVersion()
                        && state.commitments().equals(answer.commitments()))
                .map(LastAnswer::proposal);
    }

    private Explanation withCause(Explanation explanation) {
        return new Explanation(
                cause() + ". "
                        + (noticeHasChanged()
                                ? "The charter decisions fall due on other days, as charter_notice_days has changed. "
                                : "")
                        + explanation.reason(),
                explanation.changes(),
                explanation.savingUsd());
    }

    Provenance provenance(SolveOptions options) {
        return new Provenance(
                state.caseRevision(),
                forecast.forecastNumber(),
                state.sequence(),
                state.planningDate(),
                baseVersion(),
                options.seed(),
                feederCase.get(Settings.TIME_LIMIT_SECONDS),
                options.threads(),
                Settings.label(options.algorithm()),
                state.generation());
    }

    /** A decision that is not due yet follows the notice as it is now, even where the network stays. */
    private boolean noticeHasChanged() {
        int noticeDays = feederCase.get(Settings.CHARTER_NOTICE_DAYS);
        return inForce != null
                && inForce.provenance().caseRevision() != state.caseRevision()
                && inForce.plan().charterDecisions().stream()
                        .anyMatch(decision -> decision.noticeDate().isAfter(state.planningDate())
                                && !decision.noticeDate().plusDays(noticeDays).equals(decision.effectiveDate()));
    }

    private int baseVersion() {
        return inForce == null ? 0 : inForce.number();
    }

    /** The forecast's own cause, unless it is the one that was planned for last time. */
    private String cause() {
        if (last == null
                || last.provenance().forecastNumber() != forecast.forecastNumber()
                || last.provenance().stateSequence() == state.sequence()) {
            return forecast.cause();
        }
        if (!last.provenance().planningDate().equals(state.planningDate())) {
            return "The planning date moved to " + state.planningDate();
        }
        return state.commitments().equals(last.commitments())
                ? "The case was planned again"
                : "A charter decision was confirmed or declined";
    }
}
