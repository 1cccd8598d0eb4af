package org.feedernet.lanes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.feedernet.model.cases.Case;
import org.feedernet.model.design.Design;
import org.feedernet.model.lanes.LaneEvaluation;
import org.feedernet.model.lanes.LaneProblem;
import org.feedernet.solver.Budget;
import org.feedernet.solver.SolveOptions;
import org.feedernet.solver.schedule.Scheduler;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The search's own figures, which it keeps up to date move by move, against the evaluator's from scratch. */
class TrialTest {
    @ParameterizedTest
    @ValueSource(longs = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15})
    void everyMoveKeptOrUndoneLeavesAValidNetworkOfTheValueClaimed(long seed) {
        LaneProblem problem = LaneProblem.of((seed < 12 ? Coast.random(seed) : Coast.randomWithShipRules(seed))
                        .withSettings(Map.of("change_cost_usd", "900000")))
                .after(List.of(Coast.calling("T2", "T3")));
        LaneTables tables = new LaneTables(problem);
        Network network = new Network(tables, 0);
        SplittableRandom random = new SplittableRandom(seed);
        Geography geography = new Geography(tables);
        Moves moves = new Moves(network, geography, random);
        Trial trial = new Trial(network, random);
        double allWorthUsd = Stream.of(tables.lanes)
                .mapToDouble(lane -> lane.teu() * lane.worthUsd())
                .sum();
        MoveOdds odds = Moves.odds();
        int kept = 0;
        for (int step = 0; step < 1500; step++) {
            double before = network.valueUsd();
            double leastUsd = before - 60_000 * random.nextExponential();
            Change change = moves.draw(odds);
            boolean changed = change != null
                    ? trial.attempt(change, leastUsd, 30_000)
                    : !network.loops.isEmpty() && trial.reload(new Picks(network, geography, random).call(), leastUsd);
            if (changed) {
                kept++;
                assertThat(network.valueUsd()).isGreaterThan(leastUsd - 1e-3);
            } else {
                assertThat(network.valueUsd()).isCloseTo(before, within(1e-3));
            }
            if (step % 100 == 99) {
                before = network.valueUsd();
                assertThat(LinearSolver.get()
                                .route(network, Budget.of(SolveOptions.counted(1)), false)
                                .optimal())
                        .isTrue();
                assertThat(network.valueUsd()).isGreaterThan(before - 1e-3);
            }
            if (changed || step % 100 == 99) {
                LaneEvaluation evaluation =
                        tables.evaluator.evaluate(Snapshot.of(network).network());
                assertThat(evaluation.violations()).isEmpty();
                assertThat(allWorthUsd - network.valueUsd())
                        .isCloseTo(evaluation.design().totalCostUsd() / 52, within(0.5));
            }
        }
        assertThat(kept).isGreaterThan(50);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 3, 5, 9})
    void aLoopKeepsItsWindowsExactlyIfTheSchedulerSaysSo(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Case windowed = Coast.random(seed).withSettings(Map.of("buffer_hours", Long.toString(seed % 3))).toBuilder()
                .berthWindows(IntStream.range(0, 8)
                        .mapToObj(i -> Coast.window(
                                "T" + random.nextInt(6),
                                List.of("Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun")
                                        .get(random.nextInt(7))))
                        .toList())
                .build();
        LaneTables tables = new LaneTables(LaneProblem.of(windowed));
        Scheduler scheduler = new Scheduler(windowed);
        Network network = new Network(tables, 0);
        Moves moves = new Moves(network, new Geography(tables), random);
        Trial trial = new Trial(network, random);
        MoveOdds odds = Moves.odds();
        Set<Boolean> seen = new HashSet<>();

        for (int step = 0; step < 400; step++) {
            Change change = moves.draw(odds);
            if (change != null
                    && trial.attempt(change, network.valueUsd() - 60_000 * random.nextExponential(), 30_000)) {
                Design design = tables.evaluator
                        .evaluate(Snapshot.of(network).network())
                        .design()
                        .asDesign();
                assertThat(network.misses())
                        .isEqualTo(scheduler.missesAlone(design).size());
                network.loops.forEach(loop -> seen.add(loop.keepsWindows(tables.windows, loop.ships)));
            }
        }
        assertThat(seen).containsExactlyInAnyOrder(true, false);
    }
}
