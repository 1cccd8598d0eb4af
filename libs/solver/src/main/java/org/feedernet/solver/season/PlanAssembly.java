package org.feedernet.solver.season;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.feedernet.model.costing.Evaluation;
import org.feedernet.model.design.Design;
import org.feedernet.model.design.DesignProblem;
import org.feedernet.model.fleet.CharterDecision;
import org.feedernet.model.fleet.CharterSchedule;
import org.feedernet.model.fleet.CharterTiming;
import org.feedernet.model.plan.Period;
import org.feedernet.model.plan.Plan;
import org.feedernet.model.plan.Season;
import org.feedernet.model.settings.Settings;

/** Turns drafts into a plan: whole periods, sailed on paper, with their season totals and charter decisions. */
final class PlanAssembly {
    private PlanAssembly() {}

    static Plan of(Horizon horizon, SeasonPlanner.Drafted drafted) {
        List<Period> periods = new ArrayList<>();
        List<Season> seasons = new ArrayList<>();
        for (Span season : horizon.seasons()) {
            List<Period> own = new ArrayList<>(horizon.ended(season));
            List<PaperSailing> sailings = new ArrayList<>();
            for (Draft draft : drafted.drafts()) {
                if (season.contains(draft.span())) {
                    Optional<Period> running = running(horizon, draft);
                    Design design = running.map(Period::design).orElseGet(() -> wholePeriod(horizon, draft));
                    PaperSailing sailing = new PaperSailing(horizon, draft.span(), design);
                    sailings.add(sailing);
                    own.add(new Period(
                            horizon.date(draft.span().first()),
                            draft.span().weeks(),
                            design,
                            running.map(Period::demand).orElse(draft.problem().demand()),
                            sailing.performance()));
                }
            }
            periods.addAll(own);
            seasons.add(horizon.seasonInForce(season)
                    .filter(ended -> sailings.isEmpty())
                    .orElseGet(() -> Season.of(horizon.feederCase(), own, PaperSailing.risk(sailings))));
        }
        return new Plan(
                periods.stream()
                        .mapToDouble(period -> period.design().totalCostUsd())
                        .sum(),
                List.copyOf(periods),
                decisions(horizon, periods),
                List.copyOf(seasons),
                drafted.notes());
    }

    /** Decisions that have taken effect stay, and the rest follow from them: a replan may charter in mid-period. */
    private static List<CharterDecision> decisions(Horizon horizon, List<Period> periods) {
        Plan inForce = horizon.request().inForce();
        LocalDate today = horizon.request().planningDate();
        List<CharterDecision> taken = inForce == null
                ? List.of()
                : inForce.charterDecisions().stream()
                        .filter(decision -> decision.status() != CharterDecision.Status.WITHDRAWN
                                && decision.effectiveDate().isBefore(today))
                        .toList();
        return Stream.concat(
                        taken.stream(),
                        CharterSchedule.remaining(periods, today, taken, CharterTiming.of(horizon.feederCase()))
                                .stream())
                .toList();
    }

    /** A period that sails on keeps the figures that it began with, unless the case now prices it differently. */
    private static Optional<Period> running(Horizon horizon, Draft draft) {
        Span span = draft.span();
        return horizon.inForceAt(span)
                .filter(period -> draft.frozen()
                        && horizon.underWay(span)
                        && horizon.span(period).equals(span))
                .flatMap(period -> {
                    Evaluation today = KeptNetwork.today(horizon, period, draft.problem());
                    if (!KeptNetwork.differs(period.design(), today.design())) {
                        return Optional.of(period);
                    }
                    return today.feasible()
                            ? Optional.of(new Period(period.start(), period.weeks(), today.design(), period.demand()))
                            : Optional.empty();
                });
    }

    /** A period under way is designed for the weeks ahead but costed whole, so that plans compare. */
    private static Design wholePeriod(Horizon horizon, Draft draft) {
        DesignProblem ahead = draft.problem();
        Design design = draft.design();
        if (horizon.ahead(draft.span()).equals(draft.span())) {
            return design;
        }
        double days = horizon.days(draft.span());
        Design whole = horizon.evaluate(
                        new DesignProblem(
                                ahead.feederCase(),
                                ahead.demand(),
                                days,
                                ahead.fleet(),
                                ahead.networksBefore(),
                                ahead.simulatedWeeks()),
                        draft.network())
                .design();
        // A change cost does not grow with the days, so with one the bound does not carry over.
        boolean proportional = horizon.get(Settings.CHANGE_COST_USD) == 0;
        Double bound = design.lowerBoundUsd();
        return whole.solved(
                bound != null && proportional ? bound * days / ahead.days() : null,
                design.optimal() && proportional,
                design.solveSeconds(),
                design.notes());
    }
}
