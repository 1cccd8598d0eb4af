package org.feedernet.solver.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.Distance;
import org.feedernet.model.cases.Port;
import org.feedernet.model.cases.ShipType;
import org.feedernet.model.cases.Terminal;
import org.feedernet.model.cases.TypicalDemand;
import org.feedernet.model.costing.Evaluator;
import org.feedernet.model.costing.Tariffs;
import org.feedernet.model.design.DesignProblem;
import org.feedernet.solver.SolveOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProverTest {
    private static final int CASES = Integer.getInteger("feedernet.cases", 80);
    private static final SolveOptions COUNTED = SolveOptions.counted(1);

    private static Proof prove(DesignProblem problem, SolveOptions options) {
        return Prover.prove(problem, new Tariffs(problem.feederCase()), options);
    }

    @Test
    void provedOptimumEqualsBruteForce() {
        int feasible = 0;
        for (int seed = 0; seed < CASES; seed++) {
            DesignProblem problem = seed % 3 == 1
                    ? RandomProblems.withShipRules(seed, 4)
                    : RandomProblems.of(seed, seed % 4 == 0 ? 5 : 4);
            OptionalDouble least = BruteForce.leastCostUsd(problem);
            Proof proof = prove(problem, COUNTED);
            assertThat(proof.optimal()).as("seed %d: %s", seed, proof).isEqualTo(least.isPresent());
            if (least.isPresent()) {
                feasible++;
                assertThat(proof.lowerBoundUsd()).as("seed %d", seed).isCloseTo(least.getAsDouble(), within(0.05));
                assertThat(new Evaluator(problem)
                                .evaluate(proof.rotations())
                                .design()
                                .totalCostUsd())
                        .isEqualTo(proof.lowerBoundUsd());
            }
        }
        assertThat(feasible).isGreaterThan(CASES / 2);
    }

    @Test
    void boundOfAnInterruptedProofNeverExceedsTheOptimum() {
        int bounds = 0;
        for (int seed = 0; seed < CASES / 10; seed++) {
            DesignProblem problem = RandomProblems.of(seed, 16);
            AtomicInteger polls = new AtomicInteger();
            Proof whole = prove(problem, COUNTED.withCancelled(() -> polls.incrementAndGet() < 0));
            for (int quarter = 1; whole.optimal() && quarter < 4; quarter++) {
                AtomicInteger left = new AtomicInteger(polls.get() * quarter / 4);
                Proof cut = prove(problem, COUNTED.withCancelled(() -> left.decrementAndGet() < 0));
                assertThat(cut.optimal()).isFalse();
                assertThat(cut.notes()).isNotEmpty();
                if (cut.lowerBoundUsd() != null) {
                    bounds++;
                    assertThat(cut.lowerBoundUsd()).as("seed %d", seed).isLessThanOrEqualTo(whole.lowerBoundUsd());
                }
            }
        }
        assertThat(bounds).isPositive();
    }

    @Test
    void moreThan64TerminalsGetABound() {
        // Two terminals fill a ship, and all are 120 miles from the hub and each other. So 33 services are best, each
        // of 360 miles at 12 knots and one ton an hour, on one ship: 33 × (52 × 30 × 500 + 364 × 1,000) USD.
        List<String> names = IntStream.range(0, 67).mapToObj(i -> "T" + i).toList();
        Case feederCase = Case.builder()
                .settings(Map.of("hub", "T0", "sea_fuel_usd_per_ton", "500", "port_fuel_usd_per_ton", "500"))
                .ports(names.stream()
                        .map(name -> new Port(name, null, null, null, null, null, null, null))
                        .toList())
                .terminals(names.stream()
                        .map(name -> new Terminal(name, name, 50, null, null, null, 0))
                        .toList())
                .ships(List.of(
                        new ShipType("Ship", 200, 12, 1, 0, 1_000, 0, 0, 0, 0, 0, 0, 0, null, null, null, null, 0)))
                .distances(names.stream()
                        .flatMap(from -> names.stream().map(to -> new Distance(from, to, 120, List.of())))
                        .toList())
                .demand(names.stream()
                        .skip(1)
                        .map(name -> new TypicalDemand(name, 100, 60))
                        .toList())
                .build();

        Proof proof = prove(DesignProblem.of(feederCase), COUNTED);

        assertThat(proof.optimal()).isFalse();
        assertThat(proof.lowerBoundUsd()).isBetween(37_751_900.0, 37_752_000.0);
    }

    @Test
    void sameIterationsGiveTheSameProof() {
        DesignProblem problem = RandomProblems.of(1, 14);
        assertThat(prove(problem, COUNTED)).isEqualTo(prove(problem, COUNTED));
    }

    @ParameterizedTest
    @CsvSource({"split_cargo, allowed", "max_hub_calls, 2"})
    void aFeatureThatNoProofCoversIsNamedBesideTheBound(String setting, String value) {
        Case plain = RandomProblems.of(1, 4).feederCase();
        Map<String, String> settings = new HashMap<>(plain.settings());
        settings.put(setting, value);

        Proof proof =
                prove(DesignProblem.of(plain.toBuilder().settings(settings).build()), COUNTED);

        assertThat(proof.optimal()).isFalse();
        assertThat(proof.lowerBoundUsd()).isPositive();
        assertThat(proof.notes()).singleElement().asString().contains(setting);
    }

    @Test
    void nothingIsClaimedWhereCargoMayBeLeftBehind() {
        Case priced = RandomProblems.of(1, 4).feederCase().withSettings(Map.of("overflow_usd_per_teu", "1"));

        Proof proof = prove(DesignProblem.of(priced), COUNTED);

        assertThat(proof.lowerBoundUsd()).isNull();
        assertThat(proof.notes()).singleElement().asString().contains("overflow_usd_per_teu");
    }
}
