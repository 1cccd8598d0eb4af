package org.feedernet.model.scorecard;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.feedernet.model.cases.Case;
import org.feedernet.model.demand.Cargo;
import org.feedernet.model.demand.Demand;
import org.feedernet.model.design.Costs;
import org.feedernet.model.design.Design;
import org.feedernet.model.design.Rotation;
import org.feedernet.model.plan.Period;
import org.feedernet.model.plan.Plan;
import org.feedernet.model.plan.WeekCost;
import org.feedernet.model.settings.Settings;

/** Sails the weeks of one version with the cargo that really came. Ships and changes cost what was planned. */
public final class WeekScorer {
    private final int version;
    private final Case feederCase;
    private final Plan plan;
    private final WeekSailing sailing;

    /** @param feederCase the revision that the plan was made for, with all its distances */
    public WeekScorer(int version, Case feederCase, Plan plan) {
        this.version = version;
        this.feederCase = feederCase;
        this.plan = plan;
        sailing = WeekSailing.of(feederCase);
    }

    /** The period that sails in that week. Beyond the plan's end, its last period sails on. */
    public Optional<Period> periodOf(LocalDate week) {
        return plan.periods().stream()
                .filter(period -> !period.start().isAfter(week))
                .reduce((earlier, later) -> later);
    }

    /**
     * Empty for a week before the plan, and for a plan made without an overflow price.
     *
     * @param actual of the terminals or lanes that have reported; {@code demand_factor} scales it as it does the forecast
     */
    public Optional<ScoredWeek> score(LocalDate week, Demand actual) {
        return periodOf(week)
                .filter(period -> !period.weekCosts().isEmpty())
                .map(period -> score(week, period, actual));
    }

    private ScoredWeek score(LocalDate week, Period period, Demand actual) {
        WeekCost last = period.weekCosts().get(period.weekCosts().size() - 1);
        WeekCost planned = period.weekCosts().stream()
                .filter(cost -> cost.start().equals(week))
                .findFirst()
                .orElseGet(() -> WeekCost.of(
                        week,
                        last.offeredTeu(),
                        last.overflowTeu(),
                        last.voyagesUsd(),
                        last.capitalUsd(),
                        0,
                        last.overflowUsd()));
        Map<String, Cargo> cargo = new LinkedHashMap<>(period.demand().weekly());
        cargo.putAll(actual.times(feederCase.demandFactors()).weekly());
        cargo.keySet().retainAll(Set.copyOf(feederCase.carriedSeries()));
        Demand demand = new Demand(cargo);
        Design sailed = sailing.sail(period.design(), demand, 7);
        Costs costs = sailed.costsWithLeftAsOverflow();
        return new ScoredWeek(
                week,
                version,
                planned,
                WeekCost.of(
                        week,
                        demand.totalTeu(),
                        sailed.leftTeu(),
                        costs.totalUsd()
                                - costs.capitalUsd()
                                - costs.overflowUsd()
                                + period.design().costs().scheduleUsd() / period.weeks(),
                        planned.capitalUsd(),
                        planned.changeUsd(),
                        costs.overflowUsd()),
                period.start().equals(week) ? replaced(period) : 0,
                cargo.keySet().stream()
                        .filter(terminal -> !actual.weekly().containsKey(terminal)
                                && demand.at(terminal).totalTeu() > 0)
                        .toList());
    }

    /** A plan starts with a season, so what its first period replaced shows only in the change costs. */
    private int replaced(Period period) {
        double changeUsd = feederCase.get(Settings.CHANGE_COST_USD);
        return plan.periodOn(period.start().minusDays(1))
                .map(before -> Rotation.started(
                        before.design().rotations(), period.design().rotations()))
                .orElse(
                        changeUsd == 0
                                ? 0
                                : (int) Math.round(period.design().costs().changeUsd() / changeUsd));
    }
}
