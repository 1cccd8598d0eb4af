package org.feedernet.solver.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.feedernet.solver.SolveOptions;
import org.junit.jupiter.api.Test;

class PartitionTest {
    private static final int TERMINALS = 10;
    private static final int MAX_SHIPS = 8;

    @Test
    void branchingFindsTheCheapestCoverUnderAnyRisingFleetCost() {
        for (int seed = 0; seed < 60; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            double[] fleetUsd = random.doubles(MAX_SHIPS + 2, 0, 300).sorted().toArray();
            List<CountRow> fleet = List.of(new CountRow(0, true, 0, MAX_SHIPS, MAX_SHIPS, ships -> fleetUsd[ships]));
            List<Column> columns =
                    Stream.generate(() -> anyColumn(random)).limit(150).toList();
            Incumbent incumbent = new Incumbent();
            incumbent.demandBelow(5_000);

            new Partition(incumbent, new Effort(SolveOptions.counted(1)), 100, 1 - seed % 2)
                    .solve(columns, new Duals(new double[TERMINALS], fleet, new double[1]));

            assertThat(incumbent.usd())
                    .as("seed %d", seed)
                    .isCloseTo(byRecursionOverSubsets(columns, fleetUsd), within(1e-6));
        }
    }

    private static Column anyColumn(SplittableRandom random) {
        int[] calls =
                random.ints(0, TERMINALS).distinct().limit(random.nextInt(2, 5)).toArray();
        long key = Arrays.stream(calls).mapToLong(call -> 1L << call).sum();
        return new Column(0, random.nextInt(1, 4), calls, 50 + 20 * calls.length + random.nextDouble(30), key);
    }

    private static double byRecursionOverSubsets(List<Column> columns, double[] fleetUsd) {
        double[][] least = new double[1 << TERMINALS][MAX_SHIPS + 1];
        Arrays.stream(least).forEach(row -> Arrays.fill(row, Double.POSITIVE_INFINITY));
        least[0][0] = 0;
        for (int covered = 0; covered < least.length; covered++) {
            for (Column column : columns) {
                for (int ships = column.ships(); (covered & column.key()) == 0 && ships <= MAX_SHIPS; ships++) {
                    double[] wider = least[covered | (int) column.key()];
                    wider[ships] = Math.min(wider[ships], least[covered][ships - column.ships()] + column.usd());
                }
            }
        }
        return IntStream.rangeClosed(0, MAX_SHIPS)
                .mapToDouble(ships -> least[least.length - 1][ships] + fleetUsd[ships])
                .min()
                .orElseThrow();
    }
}
