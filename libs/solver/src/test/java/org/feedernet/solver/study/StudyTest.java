package org.feedernet.solver.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.feedernet.solver.season.SmallLine.OPTIONS;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import org.feedernet.model.InvalidInputException;
import org.feedernet.model.routing.FeederRoutingProblem;
import org.feedernet.solver.season.DesignCache;
import org.feedernet.solver.season.SmallLine;
import org.junit.jupiter.api.Test;

class StudyTest {
    private final DesignCache cache = new DesignCache();
    private final Study designs =
            Study.ofDesigns(SmallLine.of("second_hub_regions", "East"), UnaryOperator.identity(), cache);

    private static Map<String, List<String>> vary(String... settings) {
        Map<String, List<String>> varied = new LinkedHashMap<>();
        for (String setting : settings) {
            varied.put(setting.split("=", -1)[0], List.of(setting.split("=", -1)[1].split(",", -1)));
        }
        return varied;
    }

    @Test
    void everyCombinationIsARunAndAnInfeasibleOneIsARow() {
        Comparison result =
                designs.runAll(designs.expand(vary("Fuel Price Factor=2,1", "max_voyage_days=1,")), OPTIONS, row -> {});

        assertThat(result.runs())
                .extracting(row -> row.settings().get("fuel_price_factor"), StudyRow::feasible)
                .containsExactly(tuple("2", false), tuple("2", true), tuple("1", false), tuple("1", true));
        assertThat(result.cheapest()).isEqualTo(4);
        assertThat(result.table().get(0)).containsKey("no_result_because").doesNotContainKey("total_cost_usd");
        assertThat(result.table().get(3)).containsEntry("above_cheapest_percent", 0.0);
    }

    @Test
    void runsThatMeanTheSameAreSolvedOnce() {
        List<StudyRun> runs = designs.expand(vary("frequency_days=7,7.0", "second_hub=none,hub,C"));

        Comparison result = designs.runAll(runs, OPTIONS, row -> {});

        assertThat(runs.stream().map(StudyRun::key).distinct()).hasSize(2);
        assertThat(result.runs()).extracting(StudyRow::number).containsExactly(1, 2, 3, 4, 5, 6);
        assertThat(cache.solveCount()).isEqualTo(2);
    }

    @Test
    void plansShareTheirForecastAndTheSolvesOfEqualPeriods() {
        AtomicInteger forecasts = new AtomicInteger();
        Study plans = Study.ofPlans(
                SmallLine.of(),
                UnaryOperator.identity(),
                line -> {
                    forecasts.incrementAndGet();
                    return SmallLine.levels(100, 100, 100, 100, 900, 900, 900, 900);
                },
                cache);

        Comparison result =
                plans.runAll(plans.expand(vary("periods=8,4+4", "demand_rule=peak-week,low-week")), OPTIONS, row -> {});

        assertThat(forecasts).hasValue(1);
        assertThat(cache.solveCount()).isEqualTo(2);
        assertThat(result.table()).extracting(row -> row.get("left_behind_teu")).containsExactly(0L, 20_800L, 0L, 0L);
    }

    @Test
    void cancellingKeepsTheRunsThatHadFinished() {
        AtomicBoolean cancelled = new AtomicBoolean();

        Comparison result = designs.runAll(
                designs.expand(vary("demand_factor=1,1.1,1.2")),
                OPTIONS.withThreads(1).withCancelled(cancelled::get),
                row -> cancelled.set(true));

        assertThat(result.runsDone()).isEqualTo(1);
        assertThat(result.runsTotal()).isEqualTo(3);
    }

    @Test
    void unknownSettingsAndValuesAreRefusedWithTheValidOnes() {
        assertThatThrownBy(() -> designs.expand(vary("frequncy_days=7")))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("did you mean \"frequency_days\"", "max_voyage_days");
        assertThatThrownBy(() -> designs.expand(vary("hub=Hub,Atlantis", "fleet_rule=best,largest")))
                .hasMessageContainingAll("largest", "peak-per-type", "Atlantis", "the case has: Hub, A, B, C, D");
        assertThatThrownBy(() -> designs.expand(vary("hub=A", "HUB=B"))).hasMessageContaining("varied twice");
        assertThatThrownBy(() -> designs.expand(Map.of("hub", List.of()))).hasMessageContaining("one or more values");
        assertThatThrownBy(() -> designs.expand(Map.of())).hasMessageContaining("at least one setting");
    }

    @Test
    void aStudyOverTheStatedSizeIsRefusedBeforeItStarts() {
        String eight = "=1,2,3,4,5,6,7,8";

        assertThatThrownBy(
                        () -> designs.expand(vary("seed" + eight, "demand_factor" + eight, "frequency_days" + eight)))
                .hasMessageContaining("512 runs, and may have at most 500");
        assertThat(cache.solveCount()).isZero();
    }

    @Test
    void onlyPlanSettingsCallForPlans() {
        assertThat(Study.needsPlans(List.of("hub", "frequency_days"))).isFalse();
        assertThat(Study.needsPlans(List.of("hub", "Demand Rule"))).isTrue();
    }

    /** Two ports 10 miles out and 2 apart, at 1 knot: one ship takes 22 hours, two take 40. */
    @Test
    void routingProblemsAreStudiedToo() {
        Study routes = Study.ofRoutes(
                List.of("capacity"),
                settings -> new FeederRoutingProblem(
                        new double[][] {{0, 10, 10}, {10, 0, 2}, {10, 2, 0}},
                        new double[] {0, 6, 6},
                        new double[3],
                        new double[3],
                        Double.parseDouble(settings.getOrDefault("capacity", "")),
                        1,
                        100,
                        0,
                        false),
                UnaryOperator.identity());

        Comparison result = routes.runAll(routes.expand(vary("capacity=6,12")), OPTIONS, row -> {});

        assertThat(result.table()).extracting(row -> row.get("cost")).containsExactly(40.0, 22.0);
    }
}
