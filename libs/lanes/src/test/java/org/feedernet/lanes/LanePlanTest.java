package org.feedernet.lanes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.feedernet.model.InvalidInputException;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.CurrentService;
import org.feedernet.model.cases.Distance;
import org.feedernet.model.cases.Lane;
import org.feedernet.model.cases.LockedService;
import org.feedernet.model.cases.Passage;
import org.feedernet.model.cases.ShipType;
import org.feedernet.model.demand.Cargo;
import org.feedernet.model.demand.Demand;
import org.feedernet.model.demand.DemandOutlook;
import org.feedernet.model.demand.WeeklyDemand;
import org.feedernet.model.design.Design;
import org.feedernet.model.design.DesignProblem;
import org.feedernet.model.design.Rotation;
import org.feedernet.model.design.Service;
import org.feedernet.model.plan.Period;
import org.feedernet.model.plan.Plan;
import org.feedernet.model.plan.Proposal;
import org.feedernet.model.plan.WeekCost;
import org.feedernet.model.scorecard.ScoredWeek;
import org.feedernet.model.scorecard.WeekScorer;
import org.feedernet.solver.SolveOptions;
import org.feedernet.solver.engine.Engine;
import org.feedernet.solver.schedule.Scheduler;
import org.feedernet.solver.season.DesignCache;
import org.feedernet.solver.season.PlanRequest;
import org.feedernet.solver.season.Replan;
import org.feedernet.solver.steady.Planner;
import org.junit.jupiter.api.Test;

/** Today one Small sails between A and B, and another between C and D. */
class LanePlanTest {
    private static final LocalDate START = LocalDate.parse("2027-01-04");
    private static final SolveOptions OPTIONS = SolveOptions.counted(800);
    private static final List<Lane> LANES = List.of(
            Coast.lane("A", "B", 80, 300.0),
            Coast.lane("B", "A", 60, 300.0),
            Coast.lane("C", "D", 80, 300.0),
            Coast.lane("D", "C", 60, 300.0));
    private static final Case LINE = line("200000");
    private static final Plan TODAY = replan(LINE, 80, 0, null).plan();

    @Test
    void aLineThatSailsWellKeepsItsServicesAndIsToldWhatTheyEarn() {
        Replan answer = replan(LINE, 105, 14, TODAY);

        assertThat(TODAY.proposal().changes()).isEmpty();
        assertThat(TODAY.periods().get(0).design().services())
                .extracting(Service::name)
                .containsExactly("East", "West");
        assertThat(answer.needed()).isFalse();
        assertThat(answer.repriced()).isFalse();
        assertThat(answer.explanation().reason())
                .startsWith("Keep the network. It should earn ")
                .contains("leave 120 TEU behind; West leaves most");
        assertThat(answer.plan().periods().get(1).design().declined())
                .singleElement()
                .satisfies(cargo -> assertThat(cargo.reason()).isEqualTo("West is full from A to B"));
    }

    @Test
    void aLastingRiseChangesOnlyWhatItMustAndOnlyBeyondTheNotice() {
        Plan plan = replan(LINE, 200, 14, TODAY).plan();

        Proposal proposal = plan.proposal();
        assertThat(proposal.changes()).singleElement().satisfies(change -> {
            assertThat(change.from()).isEqualTo(START.plusWeeks(6));
            assertThat(change.services()).hasSize(1);
            assertThat(change.reason()).contains("This carries about 100 TEU more a week, worth 30,000 USD");
        });
        assertThat(networkIn(plan, 5)).isEqualTo(networkIn(TODAY, 5));
        assertThat(plan.periodOn(START.plusWeeks(6)).orElseThrow().design().declined())
                .isEmpty();
        assertThat(plan.periods().stream()
                        .flatMap(period -> period.weekCosts().stream())
                        .skip(2)
                        .mapToDouble(WeekCost::costUsd)
                        .sum())
                .isCloseTo(proposal.keepUsd() - proposal.savingUsd(), within(0.01));
        assertThat(replan(LINE, 200, 21, plan).needed()).isFalse();
    }

    @Test
    void aRiseIsMetWithinTheWindowsThoughASecondCallWouldBeCheaper() {
        Case free = withALargeShip(2);

        Case windowed = onTuesdays(free, 2);

        assertThat(new Scheduler(windowed).missesAlone(afterARise(free))).isNotEmpty();
        assertThat(new Scheduler(windowed).missesAlone(afterARise(windowed))).isEmpty();
    }

    @Test
    void aRiseIsMetByASecondServiceOnlyWhereItFindsABerth() {
        Case line = withALargeShip(3).withSettings(Map.of("port_stay_hours", "14"));

        assertThat(afterARise(onTuesdays(line, 2)).rotations())
                .extracting(Rotation::shipType)
                .containsOnly("Small");
        assertThat(afterARise(onTuesdays(line, 1)).rotations())
                .extracting(Rotation::shipType)
                .contains("Large");
    }

    @Test
    void aLockedServiceSailsOnThoughItLosesMoney() {
        Case locked = line("1000").toBuilder()
                .lockedServices(List.of(new LockedService("Small", List.of("B", "A"))))
                .lanes(LANES.stream()
                        .map(lane -> lane.times(lane.key().equals("B>A") ? 0 : 1))
                        .toList())
                .build();

        assertThat(networkIn(replan(locked, 1, 0, null).plan(), 25)).hasSize(2);
        assertThat(networkIn(
                        replan(locked.toBuilder().lockedServices(List.of()).build(), 1, 0, null)
                                .plan(),
                        25))
                .hasSize(1);
    }

    @Test
    void aTerminalThatIsGoneIsLeftAtOnceAndTheOtherServiceSailsOn() {
        Case smaller = LINE.toBuilder()
                .currentServices(List.of())
                .lanes(LANES.subList(0, 2))
                .terminals(LINE.terminals().subList(0, 3))
                .build();

        Plan plan = replan(smaller, 80, 10, TODAY).plan();

        assertThat(plan.proposal().changes()).singleElement().satisfies(change -> {
            assertThat(change.forced()).isTrue();
            assertThat(change.from()).isEqualTo(START.plusWeeks(2));
            assertThat(change.steps()).contains("End East");
        });
        assertThat(networkIn(plan, 2))
                .containsExactly(Coast.calling("A", "B").withShips(1).asRotation());
    }

    @Test
    void aClosedCanalBringsAVersionInWhichTheSameServicesGoRound() {
        List<Distance> distances = new ArrayList<>(LINE.distances());
        distances.add(new Distance("B", "A", 10, List.of("Canal")));
        Case canal = LINE.toBuilder()
                .distances(distances)
                .passages(List.of(new Passage("Canal", null, 1, 0, null)))
                .build();
        Case closed = canal.withSettings(Map.of("closed_passages", "Canal"));
        Plan before = replan(canal, 80, 0, null).plan();

        Replan answer = replan(closed, 80, 10, before);

        assertThat(passages(before)).contains("Canal");
        assertThat(answer.needed()).isTrue();
        assertThat(answer.plan().proposal().changes()).isEmpty();
        assertThat(passages(answer.plan())).isEmpty();
        assertThat(replan(closed, 80, 17, answer.plan()).needed()).isFalse();
    }

    @Test
    void otherLanesOrLimitsHaveTheCargoRoutedAnewAndOtherRatesRepriceIt() {
        Function<UnaryOperator<Lane>, Replan> with = change -> replan(
                LINE.toBuilder().lanes(LANES.stream().map(change).toList()).build(), 80, 10, TODAY);

        assertThat(replan(LINE.toBuilder().lanes(LANES.subList(0, 3)).build(), 80, 10, TODAY)
                        .explanation()
                        .reason())
                .startsWith("The lanes have changed");
        assertThat(with.apply(lane -> lane.toBuilder().maxTransitDays(0.5).build())
                        .explanation()
                        .reason())
                .startsWith("Some cargo's paths are no longer allowed");
        assertThat(with.apply(lane -> lane.toBuilder().revenueUsdPerTeu(310.0).build())
                        .repriced())
                .isTrue();
    }

    @Test
    void aWeekIsScoredWithTheCargoThatCame() {
        ScoredWeek week = new WeekScorer(1, LINE, TODAY)
                .score(START, new Demand(Map.of("A>B", new Cargo(130, 0))))
                .orElseThrow();

        assertThat(week.actual().overflowTeu()).isCloseTo(30, within(1e-6));
        assertThat(week.actual().costUsd() - week.planned().costUsd())
                .as("30 TEU find no room")
                .isCloseTo(30 * 300, within(0.01));
    }

    @Test
    void aWhatIfThatChangesNothingCostsWhatThePeriodDoes() {
        Period period = TODAY.periods().get(1);
        DesignProblem problem = Planner.problemOf(period, request(LINE, 80, 0, TODAY), LINE, OPTIONS)
                .orElseThrow();

        Design design = Engine.of(LINE).design(problem, period.design().rotations(), OPTIONS);

        assertThat(design.rotations()).isEqualTo(period.design().rotations());
        assertThat(design.totalCostUsd()).isCloseTo(period.design().totalCostUsd(), within(0.01));
    }

    @Test
    void cargoWithoutAPriceCannotBePlanned() {
        Case unpriced =
                LINE.toBuilder().lanes(List.of(Coast.lane("A", "B", 80, null))).build();

        assertThatThrownBy(() -> replan(unpriced, 80, 0, null))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("A to B", "overflow_usd_per_teu");
    }

    private static Case withALargeShip(int smallShips) {
        ShipType small = LINE.ships().get(0);
        return LINE.toBuilder()
                .ships(List.of(
                        small.toBuilder().charterLimit(smallShips).build(),
                        small.toBuilder()
                                .shipType("Large")
                                .capacityTeu(200)
                                .charterInUsdPerDay(2500)
                                .build()))
                .build();
    }

    private static Case onTuesdays(Case line, int berths) {
        return line.toBuilder()
                .terminals(line.terminals().stream()
                        .map(terminal -> terminal.toBuilder().berths(berths).build())
                        .toList())
                .berthWindows(List.of(Coast.window("A", "Tue")))
                .build();
    }

    /** The network that sails once the cargo from A to B has grown to 200 TEU. It must carry all of it, and miss no window. */
    private static Design afterARise(Case line) {
        Plan plan = replan(line, 200, 14, replan(line, 80, 0, null).plan()).plan();
        assertThat(plan.notes()).noneMatch(note -> note.contains("cannot keep"));
        Design design = plan.periodOn(START.plusWeeks(8)).orElseThrow().design();
        assertThat(design.declined()).isEmpty();
        return design;
    }

    private static Case line(String changeUsd) {
        return Coast.of(
                        LANES,
                        "season_days",
                        "182",
                        "periods",
                        "13+13",
                        "approval",
                        "automatic",
                        "change_cost_usd",
                        changeUsd)
                .toBuilder()
                .currentServices(List.of(
                        new CurrentService("West", "Small", List.of("A", "B"), 1),
                        new CurrentService("East", "Small", List.of("C", "D"), 1)))
                .build();
    }

    private static Replan replan(Case feederCase, double teu, int day, Plan inForce) {
        return Planner.replan(request(feederCase, teu, day, inForce), OPTIONS, new DesignCache());
    }

    /** @param teu from A to B in every week */
    private static PlanRequest request(Case feederCase, double teu, int day, Plan inForce) {
        Map<String, Cargo> week = new LinkedHashMap<>(feederCase.typicalDemand().weekly());
        week.put("A>B", new Cargo(teu, 0));
        return new PlanRequest(
                feederCase,
                DemandOutlook.certain(WeeklyDemand.of(START, Collections.nCopies(26, new Demand(week)))),
                START.plusDays(day),
                inForce,
                List.of());
    }

    private static List<String> passages(Plan plan) {
        return plan.periodOn(START.plusWeeks(2)).orElseThrow().design().services().stream()
                .flatMap(service -> service.legs().stream())
                .flatMap(leg -> leg.via().stream())
                .toList();
    }

    private static Set<Rotation> networkIn(Plan plan, int week) {
        return Set.copyOf(
                plan.periodOn(START.plusWeeks(week)).orElseThrow().design().rotations());
    }
}
