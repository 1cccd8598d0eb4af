package org.feedernet.solver.search;

import static org.feedernet.solver.search.SearchParameters.CUSTOMERS_PER_REGION;
import static org.feedernet.solver.search.SearchParameters.FEWEST_REGIONS;
import static org.feedernet.solver.search.SearchParameters.FIRST_REGION;
import static org.feedernet.solver.search.SearchParameters.LARGEST_REGION;
import static org.feedernet.solver.search.SearchParameters.REGION_GROWTH;
import static org.feedernet.solver.search.SearchParameters.REGION_SHRINKAGE;
import static org.feedernet.solver.search.SearchParameters.SMALLEST_REGION;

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
            long allowed =
                    Math.min(left, effort / Math.max(FEWEST_REGIONS, customers.count() / CUSTOMERS_PER_REGION) + 1);
            Work work = new Work(allowed);
            SetPartition partition = new SetPartition(customers, rules, region, elsewhere, pool);
            tours.addAll(partition.solve(work, budget));
            left -= allowed - work.left + 20L * pool.size() + 1000;
            if (whole && !partition.cutShort()) {
                break;
            }
            regionSize =
                    Math.min(regionSize, customers.count()) * (partition.cutShort() ? REGION_SHRINKAGE : REGION_GROWTH);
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
