package org.feedernet.solver.steady;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.feedernet.model.demand.Demand;
import org.feedernet.model.design.Design;
import org.feedernet.model.design.LaneCargo;
import org.feedernet.model.plan.Expectation;
import org.feedernet.model.plan.Period;
import org.feedernet.model.plan.WeekCost;

/** Whether the plan in force must be issued anew although its services could sail on. */
final class InForceCheck {
    private static final double CENT = 0.01;

    private final Situation situation;
    private final Timeline timeline;
    private final List<Charters> charters;
    private final boolean canSailOn;

    InForceCheck(Situation situation, Costing costing, Draft kept) {
        this.situation = situation;
        timeline = situation.timeline();
        charters = costing.charters(kept.course());
        canSailOn = costing.score(kept.course()).faults() == 0;
    }

    /** In whole sentences; none before the first version. */
    List<String> objections() {
        List<Period> periods = timeline.inForce();
        if (periods.isEmpty()) {
            return List.of();
        }
        LocalDate end = periods.get(periods.size() - 1).end();
        if (end.isBefore(timeline.date(timeline.weeks()))) {
            return List.of("The plan now runs on from " + end + " to "
                    + timeline.date(timeline.weeks()).minusDays(1) + ".");
        }
        if (periods.get(periods.size() - 1).expectation() == null) {
            return List.of("Overflow now has a price, so the network changes only where that pays.");
        }
        if (timeline.feederCase().hasLanes() && canSailOn) {
            StoredPaths stored = new StoredPaths(timeline.feederCase());
            Optional<String> anew = cargoAhead()
                    .flatMap(cargo -> stored.objection(cargo).stream())
                    .findFirst();
            if (anew.isPresent()) {
                return List.of(anew.get());
            }
        }
        return charters.stream()
                .filter(type -> !type.asInForce())
                .map(type -> "The charters of " + type.holdings().ship.shipType()
                        + " change, to match the ships that the line has and can get.")
                .toList();
    }

    /** Whether the case now gives the same services, cargo and ships another cost. */
    boolean repriced() {
        if (timeline.feederCase().hasLanes()
                && cargoAhead().anyMatch(new StoredPaths(timeline.feederCase())::isRepriced)) {
            return true;
        }
        return timeline.inForce().stream()
                .filter(period -> period.end().isAfter(timeline.date(timeline.next())))
                .anyMatch(period -> {
                    Expectation then = period.expectation();
                    return then == null
                            || Math.abs(then.atMeanDemandUsd()
                                            - atMeanDemandUsd(situation, period.demand(), period.design()))
                                    > CENT
                            || period.weekCosts().stream().anyMatch(this::hasOtherCapital);
                });
    }

    private Stream<LaneCargo> cargoAhead() {
        return timeline.inForce().stream()
                .filter(period -> period.end().isAfter(timeline.date(timeline.next())))
                .flatMap(period -> Stream.ofNullable(period.design().cargo()));
    }

    static double atMeanDemandUsd(Situation situation, Demand demand, Design design) {
        return situation.sailing().sail(design, demand, design.days()).totalCostUsd();
    }

    private boolean hasOtherCapital(WeekCost planned) {
        int week = timeline.weekOf(planned.start());
        return !planned.start().isBefore(timeline.date(timeline.next()))
                && week < timeline.weeks()
                && Math.abs(planned.capitalUsd()
                                - timeline.part(week)
                                        * charters.stream()
                                                .mapToDouble(
                                                        type -> type.costs(week).capitalUsd())
                                                .sum())
                        > CENT;
    }
}
