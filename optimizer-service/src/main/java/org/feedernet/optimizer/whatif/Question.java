package org.feedernet.optimizer.whatif;

import java.time.LocalDate;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.feedernet.model.InvalidInputException;
import org.feedernet.model.cases.Case;
import org.feedernet.model.demand.Demand;
import org.feedernet.model.design.DesignProblem;
import org.feedernet.model.design.Rotation;
import org.feedernet.model.fleet.FleetTerms;
import org.feedernet.model.fleet.FleetUse;
import org.feedernet.model.plan.Period;
import org.feedernet.optimizer.inputs.CaseInputs;
import org.jspecify.annotations.Nullable;

/**
 * A design problem cut out of a stored case.
 *
 * @param start the period's services in force, for the search to start from
 */
record Question(DesignProblem problem, List<Rotation> start) {
    /** With a date, the period in force on it: its demand, weeks and owned fleet. Without, the typical demand over a season. */
    static Question of(CaseInputs inputs, Case feederCase, @Nullable LocalDate date) {
        if (date == null) {
            if (feederCase.demand().isEmpty()) {
                throw new InvalidInputException(
                        "the case has no demand table; give periodStart to use a period of the network in force");
            }
            return new Question(DesignProblem.of(feederCase), List.of());
        }
        Period period = inputs.inForce()
                .flatMap(network -> network.plan().periodOn(date))
                .orElseThrow(
                        () -> new InvalidInputException("periodStart: the network in force has no period on " + date));
        ToDoubleFunction<String> planned = inputs.feederCase().demandFactors();
        ToDoubleFunction<String> asked = feederCase.demandFactors();
        Demand demand = period.demand()
                .times(terminal -> planned.applyAsDouble(terminal) > 0
                        ? asked.applyAsDouble(terminal) / planned.applyAsDouble(terminal)
                        : 1);
        DesignProblem problem =
                DesignProblem.of(feederCase, demand, period.design().days());
        List<FleetTerms> fleet = problem.fleet().stream()
                .map(terms -> terms.withOwned(period.design()
                        .fleetOf(terms.shipType())
                        .map(FleetUse::owned)
                        .orElse(terms.owned())))
                .map(terms -> terms.during(inputs.state().commitments(), period.start(), period.end()))
                .toList();
        return new Question(problem.withFleet(fleet), period.design().rotations());
    }
}
