package org.feedernet.solver.steady;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.feedernet.model.cases.Case;
import org.feedernet.model.design.Costs;
import org.feedernet.model.design.Design;
import org.feedernet.model.design.Overflow;
import org.feedernet.model.design.Rotation;
import org.feedernet.model.fleet.CharterAction;
import org.feedernet.model.fleet.CharterDecision;
import org.feedernet.model.plan.Expectation;
import org.feedernet.model.plan.Outturn;
import org.feedernet.model.plan.Performance;
import org.feedernet.model.plan.Period;
import org.feedernet.model.plan.Plan;
import org.feedernet.model.plan.Proposal;
import org.feedernet.model.plan.Risk;
import org.feedernet.model.plan.SailedWeek;
import org.feedernet.model.plan.Season;
import org.feedernet.model.settings.Settings;

/** Turns a draft into a plan. Periods that have ended stay as they are; the others are cut wherever the network changes. */
final class PlanWriter {
    private final Situation situation;
    private final Timeline timeline;
    private final Costing costing;
    private final Draft draft;
    private final List<Charters> charters;
    private final List<Period> periods = new ArrayList<>();
    private final List<PathTotals> totals = new ArrayList<>();

    PlanWriter(Situation situation, Costing costing, Draft draft) {
        this.situation = situation;
        this.timeline = situation.timeline();
        this.costing = costing;
        this.draft = draft;
        charters = costing.charters(draft.course());
        timeline.inForce().stream()
                .filter(period -> !period.start().isBefore(timeline.date(0))
                        && !period.end().isAfter(timeline.date(timeline.now())))
                .forEach(this::addAsItIs);
        Optional<Period> underWay = situation.underWay();
        boolean goesOn = underWay.isPresent()
                && !timeline.startsPeriod(timeline.now())
                && Course.same(
                        situation.networkBefore().orElseThrow(), draft.course().at(0));
        underWay.filter(period -> !goesOn)
                .ifPresent(period -> addShortened(period, new Weeks(timeline.weekOf(period.start()), timeline.now())));
        for (int first = 0, end = 1; first < draft.course().size(); first = end++) {
            while (end < draft.course().size()
                    && !timeline.startsPeriod(timeline.segments().get(end).first())
                    && Course.same(draft.course().at(first), draft.course().at(end))) {
                end++;
            }
            add(first, end, first == 0 && goesOn ? underWay : Optional.empty());
        }
    }

    Plan plan(Proposal proposal) {
        Costs costs = periods.stream()
                .map(period -> period.design().costsWithLeftAsOverflow())
                .reduce(Costs.NONE, Costs::plus);
        Expectation expectation = totals.stream()
                .reduce(PathTotals::plus)
                .orElseThrow()
                .expectation(
                        costs,
                        periods.stream()
                                .mapToDouble(period -> period.design().leftTeu())
                                .sum(),
                        periods.stream()
                                .map(Period::expectation)
                                .filter(Objects::nonNull)
                                .mapToDouble(Expectation::atMeanDemandUsd)
                                .sum());
        List<CharterDecision> decisions = CharterAdvice.of(timeline, draft.course(), charters);
        return new Plan(
                costs.totalUsd(), List.copyOf(periods), decisions, seasons(), notes(decisions), expectation, proposal);
    }

    /** @param begun the period in force that this one goes on with */
    private void add(int first, int end, Optional<Period> begun) {
        Weeks ahead = timeline.span(first, end);
        Weeks span = begun.map(period -> new Weeks(timeline.weekOf(period.start()), ahead.end()))
                .orElse(ahead);
        // The change with which the plan in force began this week or this period is paid, whatever came before it.
        Optional<Period> sailing = timeline.inForce().stream()
                .filter(period -> period.start().equals(timeline.date(span.first()))
                        && period.start().isBefore(timeline.today()))
                .findFirst();
        double changeUsd = sailing.map(period -> period.design().costs().changeUsd())
                .orElseGet(() -> costing.started(draft.course(), first)
                        * timeline.feederCase().get(Settings.CHANGE_COST_USD));
        PeriodWriter writer = new PeriodWriter(situation, span, inOrderOfName(first), charters, changeUsd);
        if (sailing.isPresent() && !writer.canBeCosted()) {
            addShortened(sailing.get(), span);
        } else {
            periods.add(writer.period(draft.names().get(first)));
            totals.add(writer.totals());
        }
    }

    private List<Rotation> inOrderOfName(int segment) {
        Comparator<String> byWordsThenNumber = Comparator.<String, String>comparing(
                        name -> name.replaceFirst("\\d+$", ""))
                .thenComparingInt(String::length)
                .thenComparing(Comparator.naturalOrder());
        return draft.names().get(segment).entrySet().stream()
                .sorted(Map.Entry.comparingByKey(byWordsThenNumber))
                .map(Map.Entry::getValue)
                .toList();
    }

    private void addAsItIs(Period period) {
        periods.add(period);
        totals.add(PathTotals.certain(period, situation.samples().fresh().paths()));
    }

    /** The weeks of a period in force that have sailed, with the figures that it gave them. */
    private void addShortened(Period period, Weeks span) {
        if (span.count() == 0) {
            return;
        }
        LocalDate start = timeline.date(span.first());
        Predicate<LocalDate> inside = week -> !week.isBefore(start) && week.isBefore(timeline.date(span.end()));
        Design part = period.design().shortened(timeline.days(span));
        Design design =
                part.recosted(part.costs().withChange(period.design().costs().changeUsd()), part.fleet());
        Performance whole = period.performance();
        List<SailedWeek> weeks =
                whole.weeks().stream().filter(week -> inside.test(week.start())).toList();
        addAsItIs(new Period(
                start,
                span.count(),
                design,
                period.demand(),
                new Performance(
                        Outturn.of(weeks, design.totalCostUsd() - design.costs().lostRevenueUsd()),
                        Risk.NONE,
                        weeks,
                        whole.services()),
                null,
                period.weekCosts().stream()
                        .filter(week -> inside.test(week.start()))
                        .toList()));
    }

    private List<Season> seasons() {
        Case feederCase = timeline.feederCase();
        Map<Integer, List<Integer>> bySeason = IntStream.range(0, periods.size())
                .boxed()
                .collect(Collectors.groupingBy(
                        i -> timeline.weekOf(periods.get(i).start()) / feederCase.seasonWeeks(),
                        TreeMap::new,
                        Collectors.toList()));
        return bySeason.values().stream()
                .map(indices -> {
                    List<Period> own = indices.stream().map(periods::get).toList();
                    double level = own.stream()
                            .mapToDouble(period -> period.performance().risk().serviceLevel())
                            .min()
                            .orElse(1);
                    return Season.of(
                            feederCase,
                            own,
                            indices.stream()
                                    .map(totals::get)
                                    .reduce(PathTotals::plus)
                                    .orElseThrow()
                                    .risk(level));
                })
                .toList();
    }

    private List<String> notes(List<CharterDecision> decisions) {
        List<String> notes = new ArrayList<>();
        charters.stream()
                .filter(type -> type.mostLacking(timeline.now()) > 0)
                .forEach(type -> notes.add("The week of " + timeline.date(timeline.now())
                        + " has begun, so its services stay as they were, although they lack "
                        + type.mostLacking(timeline.now()) + " "
                        + type.holdings().ship.shipType() + "."));
        for (CharterDecision decision : decisions) {
            if (timeline.inForce().isEmpty()
                    && situation.sailsAlready()
                    && decision.action() == CharterAction.CHARTER_IN
                    && timeline.weekOf(decision.effectiveDate()) == timeline.now()) {
                notes.add(
                        "Today's services need " + decision.ships() + " " + decision.shipType()
                                + " more than the line owns or has on charter, so they are hired at once. List running charters in vessels.");
            }
        }
        periods.stream()
                .filter(period -> period.end().isAfter(timeline.today()))
                .flatMap(period -> period.design().overflow().stream())
                .filter(overflow -> !overflow.called())
                .map(Overflow::terminal)
                .distinct()
                .forEach(
                        terminal -> notes.add(
                                "For some or all of the plan no service calls at " + terminal
                                        + ", and its cargo goes as overflow: a call there costs more, or no ship can make it. To keep a call, raise its overflow_usd_per_teu in terminals."));
        return notes;
    }
}
