package org.feedernet.lanes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.feedernet.lanes.Coast.calling;
import static org.feedernet.lanes.Coast.lane;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.feedernet.model.InfeasibleException;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.LockedService;
import org.feedernet.model.design.LaneService;
import org.feedernet.model.lanes.LaneDesign;
import org.feedernet.model.lanes.LaneProblem;
import org.feedernet.model.lanes.LaneRotation;
import org.feedernet.solver.SolveOptions;
import org.junit.jupiter.api.Test;

class LaneSolverTest {
    private static final SolveOptions SHORT = SolveOptions.counted(4_000);

    @Test
    void itFindsTheNetworkWorkedOutByHand() {
        // One ship at 5 knots, where fuel costs 2.50 USD a mile. D's cargo does not pay for 200 more miles.
        LaneDesign design = solve(
                Coast.of(List.of(
                        lane("A", "B", 100, 200.0),
                        lane("B", "C", 80, 200.0),
                        lane("C", "A", 90, 200.0),
                        lane("C", "D", 2, 200.0))),
                SHORT);
        assertThat(design.services())
                .singleElement()
                .matches(service -> calling("A", "B", "C").sameAs(LaneRotation.of("Small", service.rotation())));
        assertThat(design.weeklyProfitUsd()).isCloseTo(270 * 200 - 7000 - 300 - 400 * 2.5, within(1e-6));
    }

    @Test
    void theSameSeedGivesTheSameNetworkOnAnyNumberOfThreads() {
        Case feederCase = Coast.random(1);
        assertThat(solve(feederCase, SHORT.withThreads(3)).network())
                .isEqualTo(solve(feederCase, SHORT.withThreads(1)).network());
    }

    @Test
    void aLockedServiceIsSailedEvenAtALoss() {
        Case feederCase = Coast.of(List.of(lane("A", "B", 100, 200.0))).toBuilder()
                .lockedServices(List.of(new LockedService("Small", List.of("C", "D"))))
                .build();
        assertThat(solve(feederCase, SHORT).services())
                .hasSize(2)
                .anyMatch(service -> service.rotation().equals(List.of("C", "D")));
    }

    @Test
    void aStartIsKeptWhileChangingItCostsMoreThanItSaves() {
        List<LaneRotation> today = List.of(calling("A", "B", "C").named("Coaster"));
        Case feederCase = Coast.of(List.of(lane("A", "B", 100, null)));
        // Leaving out C saves a call and 200 miles: 600 USD.
        for (int changeUsd : List.of(590, 610)) {
            LaneProblem problem = LaneProblem.of(feederCase.withSettings(Map.of("change_cost_usd", "" + changeUsd)))
                    .after(today);
            LaneService service = LaneSolver.solve(problem, today, SHORT, progress -> {})
                    .services()
                    .get(0);
            assertThat(service.rotation()).hasSize(changeUsd < 600 ? 2 : 3);
            assertThat(service.name()).isEqualTo("Coaster");
        }
    }

    @Test
    void tooFewShipsForTheCargoIsInfeasibleAndNamesTheLane() {
        assertThatThrownBy(() -> solve(Coast.of(List.of(lane("A", "D", 900, null))), SHORT))
                .isInstanceOf(InfeasibleException.class)
                .hasMessageContaining("lane 1, A to D");
    }

    @Test
    void aCancelledSolveReturnsTheBestThatItHas() {
        AtomicInteger polls = new AtomicInteger();
        LaneDesign design = solve(
                Coast.random(3),
                SolveOptions.timed(Duration.ofHours(1)).withCancelled(() -> polls.incrementAndGet() > 100));
        assertThat(design.services()).isNotEmpty();
    }

    private static LaneDesign solve(Case feederCase, SolveOptions options) {
        return LaneSolver.solve(LaneProblem.of(feederCase), List.of(), options, progress -> {});
    }
}
