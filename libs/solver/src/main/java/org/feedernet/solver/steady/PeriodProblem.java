package org.feedernet.solver.steady;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.feedernet.model.demand.Demand;
import org.feedernet.model.design.Costs;
import org.feedernet.model.design.DesignProblem;
import org.feedernet.model.design.Rotation;
import org.feedernet.model.plan.Period;
import org.feedernet.solver.engine.Engine;
import org.feedernet.solver.season.PlanRequest;

/** Cuts one period out of the plan in force, so that another design for it can be costed alike. */
final class PeriodProblem {
    private PeriodProblem() {}

    /**
     * @param stored for the case as it is
     * @param asked the same, with the question's settings
     */
    static Optional<DesignProblem> of(Period period, PlanRequest stored, PlanRequest asked) {
        Timeline timeline = new Timeline(stored);
        int first = timeline.weekOf(period.start());
        Weeks span = new Weeks(first, first + period.weeks());
        if (period.start().isBefore(timeline.date(0))
                || span.end() > timeline.weeks()
                || span.end() <= timeline.now()) {
            return Optional.empty();
        }
        List<Rotation> before = Objects.requireNonNull(stored.inForce())
                .periodOn(period.start().minusDays(1))
                .orElse(period)
                .design()
                .rotations();
        Sample sample = Sample.draw(new Timeline(asked), first).fresh();
        return Optional.of(problem(asked, span, sample.mean(span), before)
                .withSimulatedWeeks(sample.all(span))
                .withSettled(settled(period, problem(stored, span, period.demand(), before))));
    }

    private static DesignProblem problem(PlanRequest request, Weeks span, Demand demand, List<Rotation> before) {
        Timeline timeline = new Timeline(request);
        return new DesignProblem(
                timeline.feederCase(span),
                demand,
                timeline.days(span),
                request.feederCase().ships().stream()
                        .map(ship -> new Holdings(timeline, ship, true).terms(span, 0))
                        .toList(),
                List.of(before),
                List.of());
    }

    /** What the plan pays for its ships day by day, beyond what the same ships cost for the whole period at their type's rates. */
    private static Costs settled(Period period, DesignProblem problem) {
        Costs whole = Engine.of(problem.feederCase())
                .costing(problem, problem.demand())
                .evaluate(period.design().rotations())
                .design()
                .costs();
        Costs beyond = period.design().costs().plus(whole.times(-1));
        return Costs.NONE
                .withCapital(beyond.owningUsd(), beyond.charterInUsd(), beyond.charterOutUsd(), beyond.overlapUsd())
                .withChange(beyond.changeUsd());
    }
}
