package org.feedernet.optimizer.replanning;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.feedernet.files.cases.Assumptions;
import org.feedernet.messaging.events.NetworkInForce;
import org.feedernet.messaging.events.ScenarioPlanned;
import org.feedernet.messaging.events.ScenarioPlanned.Attempt;
import org.feedernet.messaging.events.ScenarioRequested;
import org.feedernet.model.InfeasibleException;
import org.feedernet.model.InvalidInputException;
import org.feedernet.model.TooLargeException;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.ShipType;
import org.feedernet.model.demand.DemandOutlook;
import org.feedernet.model.plan.Amendment;
import org.feedernet.model.plan.Plan;
import org.feedernet.sea.SeaRouter;
import org.feedernet.solver.SolveOptions;
import org.feedernet.solver.season.DesignCache;
import org.feedernet.solver.season.PlanRequest;
import org.feedernet.solver.season.Replan;
import org.feedernet.solver.steady.Planner;

/** What a scenario comes to, as a pure function of the inputs of a replan. */
public record ScenarioRound(ReplanRound inputs, ScenarioRequested asked) {

    public ScenarioPlanned answer(Function<Case, SolveOptions> optionsOf) {
        Case real = inputs.feederCase();
        SolveOptions options = optionsOf.apply(real);
        List<Amendment> amendments = asked.amendments();
        Attempt assumed = attempt(() -> {
            Case feederCase = Assumptions.applied(real, asked.assumptions());
            PlanRequest request =
                    request(feederCase, Assumptions.applied(inputs.forecast().outlook(), real, asked.assumptions()));
            SolveOptions own = optionsOf.apply(feederCase);
            return amendments == null
                    ? Planner.replan(request, own, new DesignCache())
                    : Planner.amended(request, amendments, own);
        });
        Plan plan = assumed.plan();
        Attempt offer =
                plan == null || asked.assumptions().isEmpty() ? null : attempt(() -> inTheCaseAsItIs(plan, options));
        return new ScenarioPlanned(
                asked.caseId(),
                asked.generation(),
                asked.number(),
                asked.ticket(),
                assumed,
                offer,
                inputs.provenance(options));
    }

    private Replan inTheCaseAsItIs(Plan plan, SolveOptions options) {
        Case real = inputs.feederCase();
        List<String> types = real.ships().stream().map(ShipType::shipType).toList();
        plan.periods().stream()
                .filter(period -> period.end().isAfter(inputs.state().planningDate()))
                .flatMap(period -> period.design().rotations().stream())
                .filter(service -> !types.contains(service.shipType()))
                .findFirst()
                .ifPresent(service -> {
                    throw new InvalidInputException(
                            "the case has no ship type " + service.shipType() + "; add it there first");
                });
        return Planner.amended(request(real, inputs.forecast().outlook()), Amendment.towards(plan), options);
    }

    private PlanRequest request(Case feederCase, DemandOutlook outlook) {
        NetworkInForce inForce = inputs.inForce();
        return new PlanRequest(
                SeaRouter.complete(feederCase),
                outlook,
                inputs.state().planningDate(),
                inForce == null ? null : inForce.plan(),
                inputs.state().commitments());
    }

    private static Attempt attempt(Supplier<Replan> planner) {
        try {
            Replan replan = planner.get();
            return new Attempt(replan.plan(), replan.explanation());
        } catch (InfeasibleException | InvalidInputException | TooLargeException noPlan) {
            return Attempt.failed("No plan could be made: "
                    + String.valueOf(noPlan.getMessage()).replace("\n", "; "));
        }
    }
}
