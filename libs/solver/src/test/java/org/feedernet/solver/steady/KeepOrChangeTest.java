package org.feedernet.solver.steady;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.LegRule;
import org.feedernet.model.cases.Vessel;
import org.feedernet.model.costing.Evaluator;
import org.feedernet.model.demand.DemandOutlook;
import org.feedernet.model.demand.WeeklyDemand;
import org.feedernet.model.design.Service;
import org.feedernet.model.plan.Advice;
import org.feedernet.model.plan.Change;
import org.feedernet.model.plan.Plan;
import org.feedernet.model.plan.Proposal;
import org.feedernet.solver.season.Replan;
import org.junit.jupiter.api.Test;

class KeepOrChangeTest {
    private static final DemandOutlook USUAL = Line.weeks(week -> 480);
    private static final Plan TODAY = Line.replan(Line.of(), USUAL, 0, null).plan();

    @Test
    void aLineThatSailsWellIsToldToKeepItsServicesAndWhatTheyCost() {
        Replan first = Line.replan(Line.of("change_cost_usd", "2000000"), USUAL, 0, null);

        assertThat(first.needed()).isTrue();
        assertThat(first.explanation().reason()).startsWith("Keep today's services. It should cost ");
        assertThat(first.plan().periods())
                .allSatisfy(period -> assertThat(period.design().services())
                        .extracting(Service::name)
                        .containsExactly("Far", "Near"));
    }

    @Test
    void aSmallRiseIsLeftAsOverflow() {
        // 505 TEU at each of two calls is 10 over the ship, on one service, for the 21 weeks that are left.
        Case dearChanges = Line.of("change_cost_usd", "2000000");
        Plan inForce = Line.replan(dearChanges, USUAL, 0, null).plan();

        Replan answer = Line.replan(
                dearChanges, Line.weeks((terminal, week) -> "AB".contains(terminal) ? 505.0 : 400.0), 35, inForce);

        assertThat(answer.needed()).isFalse();
        assertThat(answer.repriced()).isFalse();
        assertThat(answer.explanation().reason())
                .startsWith("Keep the network.")
                .contains("84,000 USD for 210 TEU of overflow");
    }

    @Test
    void aLastingRiseIsFollowedFromTheFirstWeekBeyondTheNotice() {
        Replan answer = Line.replan(Line.of(), Line.weeks(week -> week < 7 ? 480 : 900), 51, TODAY);

        Proposal proposal = answer.plan().proposal();
        assertThat(answer.needed()).isTrue();
        assertThat(proposal.changes()).isNotEmpty().allSatisfy(change -> {
            assertThat(change.from()).as("day 51 and 28 more fall in week 11").isEqualTo(Line.START.plusWeeks(12));
            assertThat(change.reason()).contains("short of room");
            assertThat(change.savingUsd()).isPositive();
        });
        assertThat(proposal.decideBy()).isEqualTo(Line.START.plusWeeks(8));
        IntStream.range(0, 12)
                .forEach(
                        week -> assertThat(Line.networkIn(answer.plan(), week)).isEqualTo(Line.networkIn(TODAY, week)));
        assertThat(Line.networkIn(answer.plan(), 12)).isNotEqualTo(Line.networkIn(TODAY, 12));
    }

    @Test
    void theSavingIsTheDifferenceBetweenThePlanAndTheKeptOne() {
        DemandOutlook risen = Line.weeks(week -> 900);
        Plan kept = Planner.asToday(Line.request(Line.of(), risen, 0, null), Line.OPTIONS)
                .orElseThrow();

        Replan first = Line.replan(Line.of(), risen, 0, null);

        assertThat(first.explanation().reason()).contains("against today's services");
        assertThat(first.explanation().savingUsd())
                .isPositive()
                .isCloseTo(kept.totalCostUsd() - first.plan().totalCostUsd(), within(0.01));
        assertThat(first.plan().proposal().changes().stream()
                        .mapToDouble(Change::savingUsd)
                        .sum())
                .isCloseTo(first.explanation().savingUsd(), within(0.01));
        assertThat(first.plan().periods().get(1).design().services())
                .extracting(Service::name)
                .contains("Near", "Far");
    }

    @Test
    void oneFreakWeekChangesNothing() {
        assertThat(Line.replan(Line.of(), Line.weeks(week -> week == 14 ? 620 : 480), 70, TODAY)
                        .needed())
                .isFalse();
    }

    @Test
    void aChangeForALaterPeriodWaitsUntilItIsDue() {
        DemandOutlook busySummer = Line.weeks(week -> week < 13 ? 480 : 900);

        Replan early = Line.replan(Line.of("min_saving_percent", "1"), busySummer, 7, TODAY);
        Replan due = Line.replan(Line.of("min_saving_percent", "1"), busySummer, 63, TODAY);

        assertThat(early.needed()).isFalse();
        assertThat(early.explanation().reason()).contains("Changes from " + Line.START.plusWeeks(13), "can wait");
        assertThat(due.plan().proposal().changes())
                .isNotEmpty()
                .allMatch(change -> change.from().equals(Line.START.plusWeeks(13)));
    }

    @Test
    void aBusyPeriodGetsItsOwnNetworkOnlyIfThatPaysForChangingThereAndBack() {
        DemandOutlook busyMiddle = Line.weeks(week -> week >= 10 && week < 16 ? 700 : 480);

        Plan cheap =
                Line.replan(Line.of("periods", "10+6+10"), busyMiddle, 0, null).plan();
        Plan dear = Line.replan(Line.of("periods", "10+6+10", "change_cost_usd", "2000000"), busyMiddle, 0, null)
                .plan();

        assertThat(Line.networkIn(cheap, 10)).isNotEqualTo(Line.networkIn(cheap, 0));
        assertThat(dear.proposal().changes()).isEmpty();
    }

    @Test
    void thePlannerCanCapTheChanges() {
        DemandOutlook risen = Line.weeks(week -> 900);

        assertThat(Line.replan(Line.of(), risen, 0, null).plan().proposal().changes())
                .hasSize(2);
        assertThat(Line.replan(Line.of("max_changes", "1"), risen, 0, null)
                        .plan()
                        .proposal()
                        .changes())
                .hasSize(1);
        assertThat(Line.replan(Line.of("max_changes", "0"), risen, 0, null)
                        .plan()
                        .proposal()
                        .changes())
                .isEmpty();
    }

    @Test
    void aClosedPortIsLeftOutAtOnceAndOnlyItsOwnServiceChanges() {
        Case open = Line.of();
        Case closed = open.toBuilder()
                .legs(Stream.of("Hub", "A", "B", "C")
                        .map(port -> new LegRule(port, "D", null, true, 0, 0))
                        .toList())
                .build();

        Plan plan = Line.replan(closed, USUAL, 45, TODAY).plan();

        assertThat(plan.proposal().changes().get(0)).satisfies(change -> {
            assertThat(change.forced()).isTrue();
            assertThat(change.from()).isEqualTo(Line.START.plusWeeks(7));
            assertThat(change.services()).containsExactly("Far");
            assertThat(change.steps()).contains("Drop D from Far");
        });
        assertThat(Line.networkIn(plan, 6)).isEqualTo(Line.networkIn(TODAY, 6));
        assertThat(plan.notes()).anyMatch(note -> note.contains("no service calls at D"));
    }

    @Test
    void weeksThatHaveSailedKeepATerminalThatTheCaseHasLost() {
        Case all = Line.of();
        Case without = all.toBuilder()
                .currentServices(List.of())
                .terminals(all.terminals().subList(0, 4))
                .build();
        DemandOutlook three = DemandOutlook.certain(
                new WeeklyDemand(Line.START, USUAL.expected().terminals().subList(0, 3)));

        Plan plan = Line.replan(without, three, 45, TODAY).plan();

        assertThat(Line.networkIn(plan, 6)).isEqualTo(Line.networkIn(TODAY, 6));
        assertThat(Line.networkIn(plan, 7)).noneMatch(service -> service.calls().contains("D"));
    }

    @Test
    void aNewPriceIsToldApartFromANewForecast() {
        assertThat(Line.replan(Line.of(), Line.weeks(week -> 470), 14, TODAY).repriced())
                .isFalse();
        assertThat(Line.replan(Line.of("fuel_price_factor", "1.01"), USUAL, 14, TODAY)
                        .repriced())
                .isTrue();
    }

    @Test
    void aProposalThatWaitsStandsUntilItIsLateOrBeaten() {
        Case manual = Line.of("approval", "manual");
        Plan waiting = Line.replan(manual, Line.weeks(week -> 900), 0, null).plan();

        assertThat(waiting.proposal().decideBy()).isEqualTo(Line.START.plusDays(7));
        assertThat(Planner.stillStands(waiting, Line.request(manual, Line.weeks(week -> 910), 7, null), Line.OPTIONS))
                .isTrue();
        assertThat(Planner.stillStands(waiting, Line.request(manual, Line.weeks(week -> 910), 8, null), Line.OPTIONS))
                .isFalse();
        assertThat(Planner.stillStands(waiting, Line.request(manual, Line.weeks(week -> 1800), 0, null), Line.OPTIONS))
                .isFalse();
    }

    @Test
    void aPeriodCutOutOfThePlanCostsWhatThePlanSays() {
        Case line = Line.of().toBuilder()
                .vessels(List.of(
                        new Vessel("One", "Small", Vessel.Tenure.CHARTERED, Line.START.plusDays(100), 3000.0, null)))
                .build();
        DemandOutlook risen = Line.weeks(week -> 900);
        Plan plan = Line.replan(line, risen, 0, null).plan();

        assertThat(plan.periods())
                .allSatisfy(period -> assertThat(new Evaluator(Planner.problemOf(
                                                period, Line.request(line, risen, 0, plan), line, Line.OPTIONS)
                                        .orElseThrow())
                                .evaluate(period.design().rotations())
                                .design()
                                .totalCostUsd())
                        .isCloseTo(period.design().totalCostUsd(), within(0.01)));
    }

    @Test
    void aCaseWithoutAnOverflowPriceIsToldWhatItIsMissing() {
        assertThat(Advice.on(Line.of())).isEmpty();
        assertThat(Advice.on(Line.of("overflow_usd_per_teu", "")))
                .hasValueSatisfying(
                        advice -> assertThat(advice).contains("no overflow_usd_per_teu", "no use of current-services"));
    }

    @Test
    void afterAStepLessThanTheUsualSavingWillDoUnlessThePlannerHasSetIt() {
        Case line = Line.of("change_cost_usd", "0");
        Plan inForce = Line.replan(line, USUAL, 0, null).plan();
        Function<Double, Timeline> withCAt = teu -> new Timeline(
                Line.request(line, Line.weeks((terminal, week) -> terminal.equals("C") ? teu : 480.0), 49, inForce));
        Function<Timeline, Optional<Caution>> lesser = timeline ->
                Caution.afterAStep(timeline, Sample.draw(timeline, 0).fresh());

        assertThat(lesser.apply(withCAt.apply(400.0))).as("a drift").isEmpty();
        assertThat(lesser.apply(withCAt.apply(240.0)))
                .map(Caution::leastSavingPercent)
                .hasValue(0.5);
        assertThat(lesser.apply(withCAt.apply(720.0)))
                .map(Caution::leastSavingPercent)
                .hasValue(0.5);
        assertThat(lesser.apply(
                        new Timeline(withCAt.apply(240.0).request().withCase(Line.of("min_saving_percent", "3")))))
                .map(Caution::leastSavingPercent)
                .hasValue(3.0);
    }
}
