package org.feedernet.lanes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.LockedService;
import org.feedernet.model.demand.Demand;
import org.feedernet.model.demand.DemandOutlook;
import org.feedernet.model.demand.WeeklyDemand;
import org.feedernet.model.design.DesignProblem;
import org.feedernet.model.lanes.LaneDesign;
import org.feedernet.model.lanes.LaneEvaluator;
import org.feedernet.model.lanes.LaneProblem;
import org.feedernet.model.plan.Plan;
import org.feedernet.solver.SolveOptions;
import org.feedernet.solver.season.DesignCache;
import org.feedernet.solver.season.PlanRequest;
import org.feedernet.solver.season.Replan;
import org.feedernet.solver.steady.Planner;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Plans random cases with lanes, and replans them after a shock. {@code -Dfeedernet.seeds=N} tries more. */
class RandomPlansTest {
    private static final LocalDate START = LocalDate.parse("2027-01-04");
    private static final int WEEKS = 10;
    private static final SolveOptions OPTIONS = SolveOptions.counted(300);

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("feedernet.seeds", 4));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void everyPeriodBeyondTheNoticeCanSailAndNoneBeforeTheComingWeekChanges(int seed) {
        Case first = (seed % 3 == 0 ? Coast.randomWithShipRules(seed) : Coast.random(seed))
                .withSettings(Map.of(
                        "season_days",
                        "70",
                        "periods",
                        "5+5",
                        "change_cost_usd",
                        "20000",
                        "change_notice_weeks",
                        "2",
                        "charter_notice_days",
                        "0",
                        "approval",
                        "automatic",
                        "max_changes",
                        seed % 5 == 1 ? "1" : ""));
        Plan before = replan(first, 1, START, null);
        String called = before.periods().get(0).design().services().get(0).hub();
        Case shocked = switch (seed % 4) {
            case 0 ->
                first.toBuilder()
                        .ports(first.ports().stream()
                                .map(port -> port.port().equals(called)
                                        ? port.toBuilder().draftMeters(9.0).build()
                                        : port)
                                .toList())
                        .build();
            case 1 -> first.withSettings(Map.of("max_rotation_calls", "3"));
            case 2 ->
                first.toBuilder()
                        .lockedServices(List.of(new LockedService("Small", List.of("T2", "T3"))))
                        .build();
            default -> first.toBuilder().ships(first.ships().subList(0, 1)).build();
        };

        Plan after = replan(shocked, 1.3, START.plusDays(10), before);

        assertThat(answer(shocked, 1.3, START.plusDays(10), after).explanation().reason())
                .doesNotContain("anew", "closed");
        assertThat(after.periods().get(0).design().rotations())
                .containsExactlyInAnyOrderElementsOf(
                        before.periods().get(0).design().rotations());
        assertThat(after.periods().stream()
                        .mapToDouble(period -> period.design().totalCostUsd())
                        .sum())
                .isCloseTo(after.totalCostUsd(), within(0.01));
        assertThat(after.periods())
                .filteredOn(period -> period.end().isAfter(START.plusWeeks(4)))
                .isNotEmpty()
                .allSatisfy(period -> assertThat(
                                new LaneEvaluator(LaneProblem.of(DesignProblem.of(shocked, period.demand(), 7)))
                                        .evaluate(LaneDesign.of(period.design())
                                                .orElseThrow()
                                                .network())
                                        .violations())
                        .isEmpty());
    }

    private static Plan replan(Case feederCase, double growth, LocalDate day, Plan inForce) {
        return answer(feederCase, growth, day, inForce).plan();
    }

    private static Replan answer(Case feederCase, double growth, LocalDate day, Plan inForce) {
        SplittableRandom random = new SplittableRandom(1);
        List<Demand> weeks = Stream.generate(
                        () -> feederCase.typicalDemand().times(key -> growth * random.nextDouble(0.8, 1.2)))
                .limit(WEEKS)
                .toList();
        return Planner.replan(
                new PlanRequest(
                        feederCase, DemandOutlook.certain(WeeklyDemand.of(START, weeks)), day, inForce, List.of()),
                OPTIONS,
                new DesignCache());
    }
}
