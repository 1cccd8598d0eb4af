package org.feedernet.solver.design;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.Distance;
import org.feedernet.model.design.Design;
import org.feedernet.model.design.DesignProblem;
import org.feedernet.solver.SolveOptions;
import org.junit.jupiter.api.Test;

/** A counted run on a large case, held against its own lower bound. It fails if the search or the bound gets weaker. */
class SearchQualityTest {
    private static final int TERMINALS = 120;

    @Test
    void aLargeDesignComesCloseToItsBound() {
        Design design = DesignSolver.solve(DesignProblem.of(islands()), List.of(), SolveOptions.counted(150_000));

        assertThat(design.lowerBoundUsd()).isNotNull();
        assertThat(design.totalCostUsd() / design.lowerBoundUsd()).isBetween(1.0, 1.015);
    }

    /** Terminals scattered round the hub, and three sizes of ship. */
    private static Case islands() {
        SplittableRandom random = new SplittableRandom(1);
        Coast coast = new Coast()
                .ship("Small", 1000, 8, null)
                .ship("Medium", 1800, 8, null)
                .ship("Large", 2600, 8, null);
        List<Map.Entry<String, double[]>> places = new ArrayList<>(List.of(Map.entry("Hub", new double[2])));
        for (int i = 0; i < TERMINALS; i++) {
            coast.terminal("T" + i, 0, random.nextInt(50, 1100), random.nextInt(50, 900));
            places.add(Map.entry("T" + i, random.doubles(2, -700, 700).toArray()));
        }
        return coast.builder()
                .distances(places.stream()
                        .flatMap(from -> places.stream()
                                .map(to -> new Distance(
                                        from.getKey(), to.getKey(), miles(from.getValue(), to.getValue()), List.of())))
                        .toList())
                .build();
    }

    private static double miles(double[] from, double[] to) {
        return StrictMath.hypot(from[0] - to[0], from[1] - to[1]);
    }
}
