package org.feedernet.lanes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.feedernet.model.lanes.LaneEvaluation;
import org.feedernet.model.lanes.LaneProblem;
import org.feedernet.solver.Budget;
import org.feedernet.solver.SolveOptions;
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
}
