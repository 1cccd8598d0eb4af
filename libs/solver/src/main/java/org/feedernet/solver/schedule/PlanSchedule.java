package org.feedernet.solver.schedule;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.feedernet.model.cases.Case;
import org.feedernet.model.costing.Violation;
import org.feedernet.model.design.Design;
import org.feedernet.model.design.Service;
import org.feedernet.model.plan.Expectation;
import org.feedernet.model.plan.Outturn;
import org.feedernet.model.plan.Performance;
import org.feedernet.model.plan.Period;
import org.feedernet.model.plan.Plan;
import org.feedernet.model.plan.Season;
import org.feedernet.model.plan.WeekCost;
import org.jspecify.annotations.Nullable;

/** Schedules a plan period by period. A service keeps the days that it had in the period before, or in the plan in force. */
public final class PlanSchedule {
    private final Case feederCase;
    private final Scheduler scheduler;
    private final Optional<Plan> inForce;
    private final LocalDate today;

    public PlanSchedule(Case feederCase, @Nullable Plan inForce, LocalDate today) {
        this.feederCase = feederCase;
        scheduler = new Scheduler(feederCase);
        this.inForce = Optional.ofNullable(inForce);
        this.today = today;
    }

    /** The plan with a schedule in every period that has not ended, and with what those cost. What they miss is in its notes. */
    public Plan applyTo(Plan plan) {
        List<Period> periods = new ArrayList<>();
        List<String> notes = new ArrayList<>(plan.notes());
        for (Period period : plan.periods()) {
            boolean past = !period.end().isAfter(today) && inForce.isPresent();
            // A design with fixed days was taken over whole from the plan in force.
            if (past || fixedDays(period.design())) {
                periods.add(period);
                continue;
            }
            Scheduled scheduled = scheduler.schedule(period.design(), before(period, periods), period.start());
            periods.add(with(period, scheduled.design()));
            if (!scheduled.misses().isEmpty()) {
                notes.add("From " + period.start() + " the schedule cannot keep everything: "
                        + String.join(
                                "; ",
                                scheduled.misses().stream()
                                        .map(Violation::message)
                                        .toList())
                        + ". Widen those windows, or give the services more time.");
            }
        }
        double usd = totalUsd(periods) - totalUsd(plan.periods());
        if (!feederCase.isScheduled()) {
            return plan.withPeriods(periods);
        }
        return new Plan(
                plan.totalCostUsd() + usd,
                periods,
                plan.charterDecisions(),
                plan.seasons().stream().map(season -> season(season, periods)).toList(),
                notes,
                plus(plan.expectation(), usd),
                plan.proposal(),
                plan.ships());
    }

    /** Why the schedule in force must give way to a new one even if the network stays; empty if it can stay. */
    public Optional<String> objection(Plan renewed) {
        for (Period old : inForce.map(Plan::periods).orElse(List.of())) {
            Optional<Design> next = renewed.periodOn(old.end().minusDays(1)).map(Period::design);
            if (!old.end().isAfter(today)
                    || next.isEmpty()
                    || old.design().services().isEmpty()) {
                continue;
            }
            if (fixedDays(old.design()) != feederCase.isScheduled()) {
                return Optional.of(
                        feederCase.isScheduled()
                                ? "The services get their own weekdays, to fit the windows, berths and buffer."
                                : "The case no longer has windows, berths or a buffer, so the services lose their own weekdays.");
            }
            if (feederCase.isScheduled()) {
                Misses misses = scheduler.missesOf(old.design());
                if (Scheduler.missesMore(
                        misses.hours(), scheduler.missesOf(next.get()).hours())) {
                    return Optional.of("The schedule changes, as the one in force no longer fits: "
                            + misses.violations().get(0).message() + ".");
                }
            }
        }
        return Optional.empty();
    }

    private List<Service> before(Period period, List<Period> done) {
        LocalDate day = period.start().isBefore(today) ? today : period.start();
        return Stream.of(
                        done.stream().skip(Math.max(0, done.size() - 1)).findFirst(),
                        inForce.flatMap(plan -> plan.periodOn(day)),
                        inForce.flatMap(plan -> plan.periodOn(day.minusDays(1))))
                .flatMap(Optional::stream)
                .flatMap(earlier -> earlier.design().services().stream())
                .toList();
    }

    private static boolean fixedDays(Design design) {
        return design.services().stream().anyMatch(Service::fixedDays);
    }

    private static Period with(Period period, Design design) {
        double usd = design.totalCostUsd() - period.design().totalCostUsd();
        if (usd == 0) {
            return period.withDesign(design);
        }
        Performance sailed = period.performance();
        return new Period(
                period.start(),
                period.weeks(),
                design,
                period.demand(),
                new Performance(
                        Outturn.of(
                                sailed.weeks(),
                                design.totalCostUsd() - design.costs().lostRevenueUsd()),
                        sailed.risk(),
                        sailed.weeks(),
                        sailed.services()),
                plus(period.expectation(), usd),
                period.weekCosts().stream()
                        .map(week -> WeekCost.of(
                                week.start(),
                                week.offeredTeu(),
                                week.overflowTeu(),
                                week.voyagesUsd() + usd / period.weeks(),
                                week.capitalUsd(),
                                week.changeUsd(),
                                week.overflowUsd()))
                        .toList());
    }

    /** The cost at mean demand stays without the schedule, as it only tells whether the case's prices have changed. */
    private static @Nullable Expectation plus(@Nullable Expectation expected, double usd) {
        return expected == null
                ? null
                : new Expectation(
                        expected.sailingUsd() + usd,
                        expected.changeUsd(),
                        expected.overflowUsd(),
                        expected.overflowTeu(),
                        expected.p10Usd() + usd,
                        expected.p90Usd() + usd,
                        expected.p10OverflowTeu(),
                        expected.p90OverflowTeu(),
                        expected.atMeanDemandUsd());
    }

    private Season season(Season season, List<Period> periods) {
        LocalDate end = season.start().plusWeeks(season.weeks());
        List<Period> own = periods.stream()
                .filter(period -> !period.start().isBefore(season.start())
                        && period.start().isBefore(end))
                .toList();
        return end.isAfter(today) ? Season.of(feederCase, own, season.risk()) : season;
    }

    private static double totalUsd(List<Period> periods) {
        return periods.stream()
                .mapToDouble(period -> period.design().totalCostUsd())
                .sum();
    }
}
