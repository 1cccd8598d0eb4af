package org.feedernet.solver.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.feedernet.solver.Budget;
import org.feedernet.solver.search.DualSimplex.Work;

/**
 * Improves a solution with the routes of a pool, one region at a time. The region grows while its partitions are solved
 * to the end and shrinks while they are not, so no single one takes all the effort.
 */
final class Recombination {
    private static final int FIRST_REGION = 120;
    private static final int SMALLEST_REGION = 20;
    private static final int LARGEST_REGION = 500;
    private static final int FEWEST_TRIES = 4;

    private final Customers customers;
    private final RouteCost rules;
    private final Proximity proximity;
    private final SplittableRandom random;
    private double regionSize = FIRST_REGION;

    Recombination(Customers customers, RouteCost rules, Proximity proximity, SplittableRandom random) {
        this.customers = customers;
        this.rules = rules;
        this.proximity = proximity;
        this.random = random;
    }

    /** @param effort in arithmetic operations, roughly */
    List<Tour> improve(List<Tour> start, List<Tour> pool, long effort, Budget budget) {
        List<Tour> tours = new ArrayList<>(start);
        long left = effort;
        while (left > 0 && !tours.isEmpty() && !budget.expired()) {
            List<Tour> region = takeRegion(tours);
            boolean whole = tours.isEmpty();
            int[] elsewhere = new int[rules.types()];
            tours.forEach(tour -> elsewhere[tour.type()] += tour.units());
            long allowed = Math.min(left, effort / Math.max(FEWEST_TRIES, customers.count() / 25) + 1);
            Work work = new Work(allowed);
            SetPartition partition = new SetPartition(customers, rules, region, elsewhere, pool);
            tours.addAll(partition.solve(work, budget));
            left -= allowed - work.left + 20L * pool.size() + 1000;
            if (whole && !partition.cutShort()) {
                break;
            }
            regionSize = Math.min(regionSize, customers.count()) * (partition.cutShort() ? 0.8 : 1.1);
            regionSize = Math.max(SMALLEST_REGION, Math.min(LARGEST_REGION, regionSize));
        }
        return tours;
    }

    /** Removes the routes that pass nearest to a customer. */
    private List<Tour> takeRegion(List<Tour> tours) {
        double[] distance = proximity.into[1 + random.nextInt(customers.count())];
        tours.sort(Comparator.comparingDouble(tour -> -nearest(tour, distance)));
        List<Tour> region = new ArrayList<>();
        for (int stops = 0; stops < regionSize && !tours.isEmpty(); ) {
            Tour tour = tours.remove(tours.size() - 1);
            region.add(tour);
            stops += tour.stops().length;
        }
        return region;
    }

    private static double nearest(Tour tour, double[] distance) {
        double nearest = Double.POSITIVE_INFINITY;
        for (int stop : tour.stops()) {
            nearest = Math.min(nearest, distance[stop]);
        }
        return nearest;
    }
}
