package org.feedernet.solver.season;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.feedernet.model.InfeasibleException;
import org.feedernet.model.Internal;
import org.feedernet.model.cases.ShipType;
import org.feedernet.model.design.DesignProblem;
import org.feedernet.model.design.Rotation;
import org.feedernet.model.fleet.FleetTerms;
import org.feedernet.model.fleet.FleetUse;
import org.feedernet.model.plan.Amendment;
import org.feedernet.model.plan.Explanation;
import org.feedernet.model.plan.Period;
import org.feedernet.model.plan.Plan;
import org.feedernet.model.settings.FleetRule;
import org.feedernet.model.settings.Settings;
import org.feedernet.solver.SolveOptions;

/** Sails a planner's networks in the periods of a case without an overflow price. Frozen periods stay as they are. */
@Internal
public final class ChosenPeriods {
    private ChosenPeriods() {}

    /**
     * A period takes the last amendment that holds on its first day; each must be a whole network.
     *
     * @throws InfeasibleException if a network breaks a rule, or does not carry its period's design demand
     */
    public static Replan plan(PlanRequest request, List<Amendment> amendments, SolveOptions options) {
        Horizon horizon = new Horizon(request);
        Plan base = request.inForce();
        if (base == null || base.end().isBefore(horizon.date(horizon.weeks().size()))) {
            base = Replanner.replan(request, options).plan();
        }
        CharterBook book = new CharterBook(horizon, List.of());
        List<Draft> drafts = new ArrayList<>();
        for (Period period : base.periods()) {
            if (!horizon.hasEnded(period)) {
                Draft draft = draft(horizon, period, amendments, book, drafts);
                book.enter(draft);
                drafts.add(draft);
            }
        }
        Plan plan = PlanAssembly.of(horizon, new SeasonPlanner.Drafted(drafts, List.of()));
        return new Replan(
                plan,
                true,
                new Explanation("The services carry the demand of every period.", PlanChanges.of(horizon, plan), null),
                false);
    }

    private static Draft draft(
            Horizon horizon, Period period, List<Amendment> amendments, CharterBook book, List<Draft> earlier) {
        Span span = horizon.span(period);
        List<ShipType> ships = horizon.feederCase().ships();
        FleetRule rule = horizon.get(Settings.FLEET_RULE);
        List<Integer> owned = OwnedFleet.followsNeeds(rule)
                ? OwnedFleet.count(ships, period.design(), FleetUse::owned)
                : OwnedFleet.of(rule, ships, List.of());
        List<FleetTerms> fleet = book.held(horizon.fleet(span, owned), span);
        boolean frozen = horizon.request().inForce() != null && horizon.frozen(span);
        DesignProblem problem = horizon.problem(span, frozen ? CharterBook.fixed(fleet, period.design(), false) : fleet)
                .withNetworksBefore(
                        horizon.networkBefore(span, earlier).filter(network -> !horizon.underWay(span)).stream()
                                .toList());
        Optional<List<Rotation>> chosen = amendments.stream()
                .filter(amendment -> !frozen && !amendment.from().isAfter(period.start()))
                .filter(amendment ->
                        amendment.until() == null || amendment.until().isAfter(period.start()))
                .reduce((first, later) -> later)
                .map(amendment -> List.copyOf(amendment.services().values()));
        KeptNetwork.Fit fit = chosen.map(network -> new KeptNetwork.Fit(problem, horizon.evaluate(problem, network)))
                .orElseGet(() -> KeptNetwork.fit(horizon, span, period, problem));
        if (!fit.evaluation().feasible()) {
            throw new InfeasibleException(fit.evaluation().violations().stream()
                    .map(violation -> "period from " + period.start() + ": " + violation)
                    .toList());
        }
        return new Draft(span, fit.problem(), fit.evaluation().design(), frozen);
    }
}
