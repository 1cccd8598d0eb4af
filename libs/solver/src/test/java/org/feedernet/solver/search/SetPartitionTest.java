package org.feedernet.solver.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.feedernet.solver.Budget;
import org.feedernet.solver.SolveOptions;
import org.junit.jupiter.api.Test;

class SetPartitionTest {
    private static final int CUSTOMERS = 11;
    private static final int MOST_SMALL = 3;

    /** Type 0 is cheap but scarce, and type 1 gets cheaper the more there are. */
    private static final class Fleet extends RouteCost {
        Fleet() {
            super(new Penalties(1, 1, 1, 1));
        }

        @Override
        public int types() {
            return 2;
        }

        @Override
        public double fleetCost(int type, int units) {
            return type == 0 ? units : 30 * Math.sqrt(units);
        }

        @Override
        public int available(int type) {
            return type == 0 ? MOST_SMALL : Integer.MAX_VALUE;
        }

        @Override
        public int sumCount() {
            return 0;
        }

        @Override
        public void summarise(Route route) {
            throw new UnsupportedOperationException();
        }

        @Override
        public void price(Route route, int[] deployed) {
            throw new UnsupportedOperationException();
        }

        @Override
        public double insertion(Route route, int[] deployed, Insertion visit, double limit) {
            throw new UnsupportedOperationException();
        }

        @Override
        public double floor(Route route, int[] deployed, Insertion visit, double limit) {
            throw new UnsupportedOperationException();
        }

        @Override
        public double detourRate() {
            return 0;
        }

        @Override
        public double capacity(int type) {
            return 1;
        }
    }

    private final Fleet fleet = new Fleet();
    private final Customers customers = Customers.of(
            new double[CUSTOMERS + 1][CUSTOMERS + 1], new double[CUSTOMERS + 1], new double[CUSTOMERS + 1]);

    @Test
    void theCheapestPartitionIsFoundUnderAScarceAndAConcaveFleet() {
        for (int seed = 0; seed < 100; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            List<Tour> singles = IntStream.rangeClosed(1, CUSTOMERS)
                    .mapToObj(customer -> tour(1, 1, 40, customer))
                    .toList();
            List<Tour> pool = new ArrayList<>(singles);
            for (int i = 0; i < 70; i++) {
                int[] stops = random.ints(1, CUSTOMERS + 1)
                        .distinct()
                        .limit(random.nextInt(2, 5))
                        .toArray();
                pool.add(tour(random.nextInt(2), random.nextInt(1, 3), random.nextDouble(40, 70), stops));
            }
            SetPartition partition = new SetPartition(customers, fleet, singles, new int[2], pool);

            List<Tour> chosen =
                    partition.solve(new DualSimplex.Work(Long.MAX_VALUE), Budget.of(SolveOptions.counted(1)));

            assertThat(partition.cutShort()).isFalse();
            assertThat(chosen.stream()
                            .flatMapToInt(tour -> Arrays.stream(tour.stops()))
                            .sorted()
                            .toArray())
                    .isEqualTo(IntStream.rangeClosed(1, CUSTOMERS).toArray());
            assertThat(cost(chosen)).as("seed %d", seed).isCloseTo(leastCost(pool, List.of(), 1), within(1e-4));
        }
    }

    private double leastCost(List<Tour> pool, List<Tour> chosen, int covered) {
        int next = Integer.numberOfTrailingZeros(~covered);
        if (next > CUSTOMERS) {
            return cost(chosen);
        }
        return pool.stream()
                .filter(tour -> (mask(tour) & covered) == 0 && (mask(tour) >> next & 1) == 1)
                .mapToDouble(tour -> leastCost(
                        pool, Stream.concat(chosen.stream(), Stream.of(tour)).toList(), covered | mask(tour)))
                .min()
                .orElseThrow();
    }

    private double cost(List<Tour> tours) {
        int[] units = new int[2];
        tours.forEach(tour -> units[tour.type()] += tour.units());
        return units[0] > MOST_SMALL
                ? Double.POSITIVE_INFINITY
                : tours.stream().mapToDouble(Tour::cost).sum()
                        + fleet.fleetCost(0, units[0])
                        + fleet.fleetCost(1, units[1]);
    }

    private static int mask(Tour tour) {
        int mask = 0;
        for (int stop : tour.stops()) {
            mask |= 1 << stop;
        }
        return mask;
    }

    private static Tour tour(int type, int units, double cost, int... stops) {
        return new Tour(type, units, cost, stops, new double[stops.length], new double[stops.length]);
    }
}
