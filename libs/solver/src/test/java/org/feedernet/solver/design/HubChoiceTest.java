package org.feedernet.solver.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.feedernet.model.InfeasibleException;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.Distance;
import org.feedernet.model.cases.Terminal;
import org.feedernet.model.costing.Evaluator;
import org.feedernet.model.costing.Hubs;
import org.feedernet.model.costing.Tariffs;
import org.feedernet.model.design.Design;
import org.feedernet.model.design.DesignProblem;
import org.feedernet.model.design.Rotation;
import org.feedernet.model.design.Service;
import org.feedernet.model.settings.Settings;
import org.feedernet.solver.SolveOptions;
import org.feedernet.solver.proof.Proof;
import org.feedernet.solver.proof.Prover;
import org.feedernet.solver.proof.RandomProblems;
import org.feedernet.solver.proof.Refutations;
import org.junit.jupiter.api.Test;

class HubChoiceTest {
    private static final int SEEDS = Integer.getInteger("feedernet.seeds", 25);

    /** Only the one small ship enters Creek, and from the hub it would need two weeks. */
    private static Coast shallowCreek() {
        return new Coast()
                .ship("Small", 500, 6, 1)
                .ship("Large", 2000, 10, null)
                .terminal("Deep", 1000, 800, 0)
                .terminal(new Terminal("Creek", "Creek", 100, null, 7.0, null, 0), 1100, 400, 0);
    }

    @Test
    void aSecondHubServesWhatTheFleetCannotFromTheFirst() {
        assertThatThrownBy(() -> Coast.solve(shallowCreek().builder())).isInstanceOf(InfeasibleException.class);

        Design design =
                Coast.solve(shallowCreek().set("second_hub_candidates", "all").builder());

        assertThat(design.services())
                .extracting(Service::hub, Service::calls, Service::shuttle)
                .containsExactly(tuple("Deep", List.of("Creek"), false), tuple("Hub", List.of("Deep"), true));
        assertThat(design.totalCostUsd()).isCloseTo(2200 * 10 + 4 * 1000 + 7 * (500 + 2 * 2000), within(0.01));
        assertThat(design.optimal()).isFalse();
        assertThat(design.lowerBoundUsd()).isNull();
        assertThat(design.notes()).singleElement().asString().contains("second_hub_candidates");
    }

    @Test
    void whereNoHubHelpsTheCauseIsNamed() {
        Coast tooShallow = shallowCreek()
                .terminal(new Terminal("Ditch", "Ditch", 100, null, 3.0, null, 0), 1200, 10, 0)
                .set("second_hub_candidates", "all");

        assertThatThrownBy(() -> Coast.solve(tooShallow.builder()))
                .hasMessageContaining("Ditch cannot be served: no ship is shallow enough");
    }

    @Test
    void aStartThatFitsIsKeptHoweverShortTheSolve() {
        DesignProblem problem = DesignProblem.of(
                shallowCreek().set("second_hub_candidates", "all").builder().build());
        List<Rotation> start = List.of(Rotation.of("Small", List.of("Creek")).from("Deep"));

        for (SolveOptions hurried :
                List.of(SolveOptions.counted(1), SolveOptions.counted(4000).withCancelled(() -> true))) {
            assertThat(DesignSolver.solve(problem, start, hurried).services())
                    .extracting(Service::hub)
                    .containsExactly("Deep", "Hub");
        }
    }

    @Test
    void itFindsTheBestOfAllLayoutsOnAnyNumberOfThreads() {
        long refutedBefore = Refutations.count();
        int relayed = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            DesignProblem problem = withCandidates(seed);
            double bestUsd = bestOfAllLayouts(problem);
            if (Double.isFinite(bestUsd)) {
                SolveOptions options = SolveOptions.counted(20_000).withThreads(1);
                Design design = DesignSolver.solve(problem, List.of(), options);

                assertThat(design.totalCostUsd()).as("seed %d", seed).isCloseTo(bestUsd, within(0.1));
                assertThat(new Evaluator(problem).evaluate(design.rotations()).violations())
                        .isEmpty();
                assertThat(DesignSolver.solve(problem, List.of(), options.withThreads(3))
                                .rotations())
                        .as("seed %d", seed)
                        .isEqualTo(design.rotations());
                relayed += design.services().stream().anyMatch(Service::shuttle) ? 1 : 0;
            }
        }
        assertThat(relayed).isGreaterThan(SEEDS / 10);
        assertThat(Refutations.count())
                .as("a layout whose shuttle cannot sail refutes no proof")
                .isEqualTo(refutedBefore);
    }

    /** A random problem whose hub is moved far off, so that a second one may pay. */
    private static DesignProblem withCandidates(int seed) {
        DesignProblem problem = RandomProblems.of(seed, 4);
        Case base = problem.feederCase();
        String hubPort = base.terminals().stream()
                .filter(row -> row.terminal().equals(base.get(Settings.HUB)))
                .findFirst()
                .orElseThrow()
                .port();
        Case far = base
                .withSettings(
                        Map.of("second_hub", "none", "second_hub_regions", "none", "second_hub_candidates", "all"))
                .toBuilder()
                .distances(base.distances().stream()
                        .map(leg -> new Distance(
                                leg.from(),
                                leg.to(),
                                leg.nauticalMiles()
                                        + (leg.from().equals(hubPort)
                                                        || leg.to().equals(hubPort)
                                                ? 900
                                                : 0),
                                leg.via()))
                        .toList())
                .build();
        return new DesignProblem(
                far,
                problem.demand(),
                problem.days(),
                problem.fleet(),
                problem.networksBefore(),
                problem.simulatedWeeks());
    }

    /** Proves the optimum of every layout. */
    private static double bestOfAllLayouts(DesignProblem problem) {
        Tariffs tariffs = new Tariffs(problem.feederCase());
        List<String> movable = tariffs.terminals().stream()
                .filter(name -> tariffs.hubs().mayRelay(name)
                        && problem.demand().at(name).totalTeu() > 0)
                .toList();
        List<Hubs> all = new ArrayList<>(List.of(tariffs.hubs().choose(null, Set.of())));
        for (String hub : tariffs.hubs().candidates()) {
            for (int bits = 1; bits < 1 << movable.size(); bits++) {
                int chosen = bits;
                Set<String> served = movable.stream()
                        .filter(name -> (chosen >> movable.indexOf(name) & 1) == 1)
                        .collect(Collectors.toSet());
                if (!served.contains(hub)) {
                    all.add(tariffs.hubs().choose(hub, served));
                }
            }
        }
        return all.stream()
                .map(hubs -> Prover.prove(problem, tariffs.with(hubs), SolveOptions.counted(1_000_000)))
                .filter(Proof::optimal)
                .mapToDouble(Proof::lowerBoundUsd)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }
}
