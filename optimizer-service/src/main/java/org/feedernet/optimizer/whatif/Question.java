package org.feedernet.optimizer.whatif;

import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.feedernet.messaging.events.NetworkInForce;
import org.feedernet.messaging.events.WeeklyDemandPublished;
import org.feedernet.model.InvalidInputException;
import org.feedernet.model.cases.Case;
import org.feedernet.model.demand.Demand;
import org.feedernet.model.demand.DemandOutlook;
import org.feedernet.model.demand.WeeklyDemand;
import org.feedernet.model.design.Design;
import org.feedernet.model.design.DesignProblem;
import org.feedernet.model.design.Rotation;
import org.feedernet.model.plan.Period;
import org.feedernet.model.plan.Plan;
import org.feedernet.optimizer.inputs.CaseInputs;
import org.feedernet.optimizer.inputs.LastAnswer;
import org.feedernet.sea.SeaRouter;
import org.feedernet.solver.SolveOptions;
import org.feedernet.solver.schedule.Scheduled;
import org.feedernet.solver.schedule.Scheduler;
import org.feedernet.solver.season.PeriodTerms;
import org.feedernet.solver.season.PlanRequest;
import org.feedernet.solver.steady.Planner;
import org.jspecify.annotations.Nullable;

/**
 * A design problem cut out of a stored case.
 *
 * @param start the period's services in force, for the search to start from
 * @param period null for a question about the typical demand
 */
record Question(
        DesignProblem problem,
        List<Rotation> start,
        @Nullable Period period) {

    /** A design of this problem with its schedule. Services that the period has already keep their days. */
    Scheduled schedule(Design design) {
        Scheduler scheduler = new Scheduler(problem.feederCase());
        return period == null
                ? scheduler.schedule(design)
                : scheduler.schedule(design, period.design().services(), period.start());
    }
    /** With a date, the period in force on it: its demand and weeks, under the terms that it was planned under. Without, the typical demand over a season. */
    static Question of(CaseInputs inputs, Case feederCase, @Nullable LocalDate date) {
        if (date == null) {
            if (feederCase.series().isEmpty()) {
                throw new InvalidInputException(
                        "the case has no demand table; give periodStart to use a period of the network in force");
            }
            return new Question(DesignProblem.of(feederCase), List.of(), null);
        }
        Optional<Plan> plan = inputs.inForce()
                .map(NetworkInForce::plan)
                .or(() -> asToday(inputs))
                .or(() -> inputs.lastAnswer().map(LastAnswer::proposal).map(LastAnswer.Proposed::plan));
        Period period = plan.flatMap(inForce -> inForce.periodOn(date))
                .orElseThrow(
                        () -> new InvalidInputException("periodStart: the network in force has no period on " + date));
        ToDoubleFunction<String> planned = inputs.feederCase().demandFactors();
        ToDoubleFunction<String> asked = feederCase.demandFactors();
        Demand demand = period.demand()
                .times(terminal -> planned.applyAsDouble(terminal) > 0
                        ? asked.applyAsDouble(terminal) / planned.applyAsDouble(terminal)
                        : 1);
        PlanRequest request = new PlanRequest(
                feederCase,
                inputs.forecast().map(WeeklyDemandPublished::outlook).orElseGet(() -> asDesigned(plan.orElseThrow())),
                inputs.state().planningDate(),
                plan.orElseThrow(),
                inputs.state().commitments());
        return new Question(
                (feederCase.pricesOverflow() && period.expectation() != null
                                ? Planner.problemOf(
                                        period,
                                        request.withCase(SeaRouter.complete(inputs.feederCase())),
                                        feederCase,
                                        SolveOptions.of(feederCase))
                                : Optional.<DesignProblem>empty())
                        .orElseGet(() -> new PeriodTerms(request, period).problem(demand)),
                period.design().rotations(),
                period);
    }

    /** Before the first version, the case's own services are in force. */
    private static Optional<Plan> asToday(CaseInputs inputs) {
        return inputs.forecast()
                .flatMap(forecast -> Planner.asToday(
                        new PlanRequest(
                                SeaRouter.complete(inputs.feederCase()),
                                forecast.outlook(),
                                inputs.state().planningDate(),
                                null,
                                inputs.state().commitments()),
                        SolveOptions.of(inputs.feederCase())));
    }

    /** Stands in for a forecast that is on its way. */
    private static DemandOutlook asDesigned(Plan plan) {
        return DemandOutlook.certain(WeeklyDemand.of(
                plan.periods().get(0).start(),
                plan.periods().stream()
                        .flatMap(period -> Collections.nCopies(period.weeks(), period.demand()).stream())
                        .toList()));
    }
}
