package org.feedernet.solver.steady;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.feedernet.model.costing.Evaluator;
import org.feedernet.model.design.Costs;
import org.feedernet.model.design.DesignProblem;
import org.feedernet.model.design.Rotation;
import org.feedernet.model.plan.Period;
import org.feedernet.model.settings.Settings;
import org.feedernet.solver.season.PlanRequest;

/** Cuts one period out of the plan in force, so that another design for it can be costed alike. */
final class PeriodProblem {
    private PeriodProblem() {}

    static Optional<DesignProblem> of(Period period, PlanRequest request) {
        Timeline timeline = new Timeline(request);
        int first = timeline.weekOf(period.start());
        Weeks span = new Weeks(first, first + period.weeks());
        if (period.start().isBefore(timeline.date(0))
                || span.end() > timeline.weeks()
                || span.end() <= timeline.now()) {
            return Optional.empty();
        }
        Situation situation = new Situation(request);
        Sample sample = situation.samples().fresh();
        List<Rotation> network = period.design().rotations();
        List<Rotation> before = Objects.requireNonNull(request.inForce())
                .periodOn(period.start().minusDays(1))
                .map(earlier -> earlier.design().rotations())
                .orElse(network);
        DesignProblem problem = new DesignProblem(
                request.feederCase(),
                sample.mean(span),
                timeline.days(span),
                situation.holdings().stream().map(type -> type.terms(span, 0)).toList(),
                List.of(before),
                sample.all(span));
        return Optional.of(problem.withSettled(settled(period, problem, situation, span)));
    }

    /** What the plan pays for its ships day by day, beyond what the same ships cost for the whole period at their type's rates. */
    private static Costs settled(Period period, DesignProblem problem, Situation situation, Weeks span) {
        Timeline timeline = situation.timeline();
        List<Stint> stints = timeline.inForce().stream()
                .map(each -> new Stint(each.start(), each.design().services()))
                .toList();
        Costs daily = Costs.NONE;
        for (Holdings type : situation.holdings()) {
            daily = daily.plus(
                    new Charters(type, ShipsNeeded.of(timeline, type.ship.shipType(), stints)).costs(timeline, span));
        }
        Costs whole = new Evaluator(problem, situation.tariffs())
                .evaluate(period.design().rotations())
                .design()
                .costs();
        Costs capital = Costs.NONE.withCapital(whole.owningUsd(), whole.charterInUsd(), whole.charterOutUsd(), 0);
        double changeUsd = timeline.feederCase().get(Settings.CHANGE_COST_USD) == 0
                ? 0
                : period.design().costs().changeUsd() - whole.changeUsd();
        return daily.plus(capital.times(-1)).withChange(changeUsd);
    }
}
