package org.feedernet.solver.season;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.feedernet.model.InfeasibleException;
import org.feedernet.model.design.Design;
import org.feedernet.model.design.DesignProblem;
import org.feedernet.model.design.Rotation;
import org.feedernet.model.fleet.FleetTerms;
import org.feedernet.model.plan.Period;
import org.feedernet.solver.SolveOptions;

/** Designs one period, starting from the network in force and within the freeze and the charter notice. */
final class PeriodDesigner {
    private final Horizon horizon;
    private final DesignCache cache;

    PeriodDesigner(Horizon horizon, DesignCache cache) {
        this.horizon = horizon;
        this.cache = cache;
    }

    /** The period's problem, with a change cost against the network in force and against the one sailed before. */
    DesignProblem problem(Span span, List<FleetTerms> fleet, Optional<List<Rotation>> previous) {
        List<List<Rotation>> before = new ArrayList<>();
        horizon.inForceAt(span).ifPresent(period -> before.add(Draft.network(period.design())));
        previous.filter(network -> !horizon.underWay(span)).ifPresent(before::add);
        return horizon.problem(span, fleet).withNetworksBefore(before);
    }

    /** @param hint where to start without a network in force */
    Draft design(Span span, DesignProblem problem, List<Rotation> hint, SolveOptions options) {
        Optional<Period> inForce = horizon.inForceAt(span);
        if (inForce.isEmpty()) {
            return solve(span, problem, hint, options);
        }
        Design sailed = inForce.get().design();
        List<Rotation> network = Draft.network(sailed);
        DesignProblem bound = horizon.insideNotice(span)
                ? problem.withFleet(CharterBook.fixed(problem.fleet(), sailed, false))
                : problem;
        if (horizon.frozen(span)) {
            KeptNetwork.Fit fit = KeptNetwork.fit(horizon, span, inForce.get(), bound);
            if (fit.evaluation().feasible()) {
                return new Draft(span, fit.problem(), fit.evaluation().design(), true)
                        .noted(
                                horizon.underWay(span)
                                        ? "left as it is, being under way"
                                        : "left as it is, inside freeze_weeks");
            }
        }
        try {
            return solve(span, bound, network, options);
        } catch (InfeasibleException tooFewShips) {
            if (!horizon.insideNotice(span)) {
                throw tooFewShips;
            }
            return solve(span, problem.withFleet(CharterBook.fixed(problem.fleet(), sailed, true)), network, options)
                    .noted("the cargo needs ships sooner than charter_notice_days allows");
        }
    }

    /** A solve and nothing else; where there is no design, the causes name the period. */
    Draft solve(Span span, DesignProblem problem, List<Rotation> start, SolveOptions options) {
        try {
            return new Draft(span, problem, cache.solve(problem, start, options), false);
        } catch (InfeasibleException infeasible) {
            String period = "period from " + horizon.date(span.first()) + ": ";
            throw new InfeasibleException(
                    infeasible.causes().stream().map(cause -> period + cause).toList());
        }
    }
}
