package org.feedernet.solver.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.FreightRate;
import org.feedernet.model.cases.LegRule;
import org.feedernet.model.cases.Terminal;
import org.feedernet.model.costing.Evaluator;
import org.feedernet.model.design.DeclinedCargo;
import org.feedernet.model.design.Design;
import org.feedernet.model.design.DesignProblem;
import org.feedernet.model.design.Rotation;
import org.feedernet.model.design.Service;
import org.feedernet.solver.SolveOptions;
import org.junit.jupiter.api.Test;

class DesignSolverTest {
    private static Coast coast() {
        return new Coast().ship("Small", 1000, 8, null);
    }

    @Test
    void importsAreDischargedBeforeExportsAreLoaded() {
        Design design = Coast.solve(coast().terminal("Near", 100, 0, 900)
                .terminal("Far", 200, 900, 0)
                .builder());

        assertThat(design.services()).singleElement().extracting(Service::calls).isEqualTo(List.of("Far", "Near"));
        assertThat(design.totalCostUsd()).isCloseTo(400 * 10 + 3 * 1000 + 7000, within(0.01));
        assertThat(design.optimal()).isTrue();
    }

    @Test
    void aCaseWithoutCargoHasNoServices() {
        assertThat(Coast.solve(coast().terminal("Idle", 100, 0, 0).builder()).services())
                .isEmpty();
    }

    @Test
    void cargoTooLargeForAnyShipIsSplitWhenNeeded() {
        Design design = Coast.solve(coast().terminal("Big", 100, 2500, 300)
                .terminal("Beyond", 150, 500, 0)
                .set("split_cargo", "when-needed")
                .builder());

        // Three full ships: two to Big and back, and one on to Beyond.
        assertThat(design.totalCostUsd()).isCloseTo(700 * 10 + 7 * 1000 + 3 * 7000, within(0.01));
        assertThat(design.optimal()).isFalse();
        assertThat(design.lowerBoundUsd()).isLessThan(design.totalCostUsd());
    }

    @Test
    void aFurtherHubCallSavesAShip() {
        Design design = Coast.solve(coast().terminal("East", 100, 900, 0)
                .terminal("West", -100, 900, 0)
                .set("max_hub_calls", "2")
                .builder());

        assertThat(design.services())
                .singleElement()
                .satisfies(service -> assertThat(service.calls()).contains("Hub"));
        assertThat(design.totalCostUsd()).isCloseTo(400 * 10 + 4 * 1000 + 7000, within(0.01));
    }

    @Test
    void cargoThatDoesNotPayIsDeclinedInWholeOrInPart() {
        Design design = Coast.solve(coast().terminal("Busy", 100, 1100, 0)
                .terminal("Remote", 600, 0, 20)
                .builder()
                .freightRates(List.of(new FreightRate("Busy", 50, 50, 0), new FreightRate("Remote", 50, 50, 0))));

        assertThat(design.declined()).extracting(DeclinedCargo::terminal).containsExactly("Busy", "Remote");
        assertThat(design.declined().get(0).importTeuPerWeek()).isCloseTo(100, within(1e-6));
        assertThat(design.weeklyProfitUsd()).isCloseTo(1000 * 50 - (200 * 10 + 2 * 1000 + 7000), within(0.01));
    }

    @Test
    void aServiceOpensThatPaysOnlyForSeveralTerminalsTogether() {
        List<String> names = List.of("A", "B", "C");
        Coast coast = coast();
        names.forEach(name -> coast.terminal(name, 300, 300, 0));

        Design design = Coast.solve(coast.builder()
                .freightRates(names.stream()
                        .map(name -> new FreightRate(name, 20, 20, 0))
                        .toList()));

        assertThat(design.weeklyProfitUsd()).isCloseTo(900 * 20 - (600 * 10 + 4 * 1000 + 7000), within(0.01));
    }

    @Test
    void cargoRelayedAtASecondHubPaysTheTransshipmentTariff() {
        Case relayed = coast().terminal(new Terminal("Relay", "Relay", 100, null, null, null, 10), 100, 300, 0)
                .terminal("Beyond", 150, 200, 0)
                .builder()
                .freightRates(List.of(new FreightRate("Relay", 100, 0, 0), new FreightRate("Beyond", 100, 0, 0)))
                .build()
                .withSettings(Map.of(
                        "second_hub", "Relay", "second_hub_regions", "beyond", "transshipment_usd_per_teu", "3"));

        Design design = Coast.solve(relayed.toBuilder());

        assertThat(design.costs().handlingUsd()).isCloseTo(300 * 10 + 200 * 3, within(0.01));
        assertThat(design.weeklyProfitUsd())
                .isCloseTo(500 * 100 - 3600 - (300 * 10 + 4 * 1000 + 2 * 7000), within(0.01));
    }

    @Test
    void aTerminalWithoutCargoLeadsRoundAForbiddenLeg() {
        Design design = Coast.solve(coast().terminal("Between", 50, 0, 0)
                .terminal("Hard", 100, 10, 0)
                .set("max_hub_calls", "2")
                .builder()
                .legs(List.of(
                        new LegRule("Hub", "Hard", null, true, 0, 0), new LegRule("Hard", "Hub", null, false, 0, 0))));

        assertThat(design.services()).singleElement().extracting(Service::calls).isEqualTo(List.of("Between", "Hard"));
    }

    @Test
    void aStartThatNoLongerFitsIsMended() {
        DesignProblem problem = DesignProblem.of(coast().terminal("A", 100, 800, 0)
                .terminal("B", 200, 800, 0)
                .set("max_hub_calls", "2")
                .set("max_voyage_days", "3")
                .builder()
                .build());
        List<Rotation> start =
                List.of(Rotation.of("Small", List.of("A", "Gone", "B", "A")), Rotation.of("Sold", List.of("Hub", "B")));

        Design design = DesignSolver.solve(problem, start, SolveOptions.counted(1000));

        assertThat(design.totalCostUsd()).isCloseTo(600 * 10 + 4 * 1000 + 2 * 7000, within(0.01));
    }

    @Test
    void aStartAsCheapAsTheOptimumIsKept() {
        DesignProblem problem = DesignProblem.of(coast().terminal("A", 100, 100, 0)
                .terminal("B", 200, 100, 0)
                .builder()
                .build());

        for (List<String> calls : List.of(List.of("A", "B"), List.of("B", "A"))) {
            Design design =
                    DesignSolver.solve(problem, List.of(Rotation.of("Small", calls)), SolveOptions.counted(1000));

            assertThat(design.services().get(0).calls()).isEqualTo(calls);
            assertThat(design.optimal()).isTrue();
        }
    }

    @Test
    void theSameSeedAndIterationsGiveTheSameDesignOnAnyNumberOfThreads() {
        DesignProblem problem = longCoast();
        SolveOptions options = SolveOptions.counted(3000).withSeed(7);

        assertThat(DesignSolver.solve(problem, List.of(), options.withThreads(1))
                        .rotations())
                .isEqualTo(DesignSolver.solve(problem, List.of(), options.withThreads(3))
                        .rotations());
    }

    @Test
    void aCancelledSolveAnswersWithWhatItHas() {
        DesignProblem problem = longCoast();
        AtomicInteger polls = new AtomicInteger();
        SolveOptions options =
                SolveOptions.timed(Duration.ofHours(1)).withCancelled(() -> polls.incrementAndGet() > 50);

        Design design = DesignSolver.solve(problem, List.of(), options);

        assertThat(new Evaluator(problem).evaluate(design.rotations()).violations())
                .isEmpty();
    }

    private static DesignProblem longCoast() {
        SplittableRandom random = new SplittableRandom(1);
        Coast coast = coast().ship("Large", 2500, 10, 6).set("max_hub_calls", "2");
        for (int i = 0; i < 70; i++) {
            coast.terminal("T" + i, random.nextInt(-900, 900), random.nextInt(600), random.nextInt(600));
        }
        return DesignProblem.of(coast.builder().build());
    }
}
