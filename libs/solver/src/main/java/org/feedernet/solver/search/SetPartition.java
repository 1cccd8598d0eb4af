package org.feedernet.solver.search;

import static org.feedernet.solver.search.SearchParameters.DEEPEST_BRANCH;
import static org.feedernet.solver.search.SearchParameters.FLEET_REACH;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.feedernet.solver.Budget;
import org.feedernet.solver.search.DualSimplex.Column;
import org.feedernet.solver.search.DualSimplex.Work;

/**
 * Replaces some routes of a solution by the cheapest routes of a pool that visit the same customers, by branch and
 * bound. Each vehicle type has one column for each size of its fleet, so a fleet's cost may have any shape.
 */
final class SetPartition {
    private static final double WHOLE = 1e-5;

    private final List<Tour> tours = new ArrayList<>();
    private final List<Column> columns = new ArrayList<>();
    private final int[] rowOf;
    private final int customerRows;
    private final int types;
    private final int[] firstOfType;
    private final double[] rightHandSide;
    private final double scale;
    private final double[][] together;
    private double cutoff;
    private List<Tour> best;
    private boolean cutShort;

    /** @param elsewhere the vehicles of each type on the routes that stay */
    SetPartition(Customers customers, RouteCost rules, List<Tour> replaced, int[] elsewhere, List<Tour> pool) {
        best = replaced;
        types = rules.types();
        rowOf = new int[customers.distance().length];
        Arrays.fill(rowOf, -1);
        int rows = 0;
        int[] units = new int[types];
        double routesCost = 0;
        for (Tour tour : replaced) {
            for (int stop : tour.stops()) {
                rowOf[stop] = customers.depotOf()[stop] == stop ? -1 : rows++;
            }
            units[tour.type()] += tour.units();
            routesCost += tour.cost();
        }
        customerRows = rows;
        scale = routesCost > 0 ? replaced.size() / routesCost : 1;
        cutoff = scale * routesCost - 1e-7;
        together = new double[rows][rows];
        rightHandSide = new double[rows + 2 * types];
        Arrays.fill(rightHandSide, 0, rows + types, 1);
        replaced.forEach(tour -> addRoute(customers, tour));
        pool.forEach(tour -> addRoute(customers, tour));
        for (int customer = 1; customer <= customers.count(); customer++) {
            if (customers.optional()[customer] && rowOf[customer] >= 0) {
                columns.add(new Column(new int[] {rowOf[customer]}, new double[] {1}, 0));
            }
        }
        firstOfType = new int[types + 1];
        for (int type = 0; type < types; type++) {
            firstOfType[type] = columns.size();
            addFleet(rules, type, units[type], elsewhere[type]);
        }
        firstOfType[types] = columns.size();
    }

    /** The routes given, unless cheaper ones are found. */
    List<Tour> solve(Work work, Budget budget) {
        branch(new DualSimplex(columns.toArray(Column[]::new), rightHandSide), 0, work, budget);
        cutShort |= work.left <= 0;
        return best;
    }

    /** Whether the last solve left part of the pool unexplored. */
    boolean cutShort() {
        return cutShort;
    }

    private void addRoute(Customers customers, Tour tour) {
        int count = 0;
        for (int stop : tour.stops()) {
            if (rowOf[stop] >= 0) {
                count++;
            } else if (customers.depotOf()[stop] != stop) {
                return;
            }
        }
        int[] rows = new int[count + 1];
        double[] values = new double[count + 1];
        int next = 0;
        for (int stop : tour.stops()) {
            if (rowOf[stop] >= 0) {
                values[next] = 1;
                rows[next++] = rowOf[stop];
            }
        }
        rows[count] = customerRows + types + tour.type();
        values[count] = tour.units();
        tours.add(tour);
        columns.add(new Column(rows, values, scale * tour.cost()));
    }

    private void addFleet(RouteCost rules, int type, int now, int elsewhere) {
        int fewest = Math.max(0, now - FLEET_REACH);
        int most = Math.min(now + FLEET_REACH, rules.available(type) - elsewhere);
        double least = IntStream.rangeClosed(fewest, most)
                .mapToDouble(units -> rules.fleetCost(type, elsewhere + units))
                .min()
                .orElseThrow();
        cutoff += scale * (rules.fleetCost(type, elsewhere + now) - least);
        for (int units = fewest; units <= most; units++) {
            columns.add(new Column(
                    new int[] {customerRows + type, customerRows + types + type},
                    new double[] {1, -units},
                    scale * (rules.fleetCost(type, elsewhere + units) - least)));
        }
    }

    /** The first side of each branch works on a copy; the second goes on in place. */
    private void branch(DualSimplex relaxation, int depth, Work work, Budget budget) {
        while (relaxation.solve(cutoff, work, budget)) {
            Branch branch = onFleet(relaxation).or(() -> onRoutes(relaxation)).orElse(null);
            if (branch == null) {
                record(relaxation);
                return;
            }
            if (depth < DEEPEST_BRANCH) {
                DualSimplex first = new DualSimplex(relaxation);
                work.left -= (long) first.rows() * first.rows();
                first.strike(branch.firstStrikes(), cutoff);
                branch(first, depth + 1, work, budget);
                relaxation.strike(branch.secondStrikes(), cutoff);
            } else {
                cutShort = true;
                relaxation.strike(branch.firstStrikes(), cutoff);
            }
        }
    }

    private record Branch(IntPredicate firstStrikes, IntPredicate secondStrikes) {}

    private Optional<Branch> onFleet(DualSimplex relaxation) {
        for (int type = 0; type < types; type++) {
            int first = firstOfType[type];
            int end = firstOfType[type + 1];
            int lowest = end;
            int highest = -1;
            double mean = 0;
            for (int row = 0; row < relaxation.rows(); row++) {
                int column = relaxation.usedIn(row);
                if (column >= first && column < end) {
                    lowest = Math.min(lowest, column);
                    highest = Math.max(highest, column);
                    mean += (column - first) * relaxation.valueIn(row);
                }
            }
            if (lowest < highest) {
                int split = Math.max(lowest, Math.min(highest - 1, first + (int) (mean + WHOLE)));
                IntPredicate above = column -> column > split && column < end;
                IntPredicate upTo = column -> column >= first && column <= split;
                return Optional.of(first + mean - split < 0.5 ? new Branch(above, upTo) : new Branch(upTo, above));
            }
        }
        return Optional.empty();
    }

    /** Ryan and Foster's rule: two customers share a route or do not. Failing that, a route is used or is not. */
    private Optional<Branch> onRoutes(DualSimplex relaxation) {
        int fullest = -1;
        double fullestValue = 0;
        for (int row = 0; row < relaxation.rows(); row++) {
            int column = relaxation.usedIn(row);
            double value = relaxation.valueIn(row);
            if (column >= 0 && column < tours.size() && value < 1 - WHOLE) {
                addPairs(columns.get(column).rows(), value);
                if (value > fullestValue) {
                    fullest = column;
                    fullestValue = value;
                }
            }
        }
        int one = -1;
        int other = -1;
        double nearest = 0.5 - WHOLE;
        for (int i = 0; fullest >= 0 && i < customerRows; i++) {
            for (int j = 0; j < i; j++) {
                if (Math.abs(together[i][j] - 0.5) < nearest) {
                    nearest = Math.abs(together[i][j] - 0.5);
                    one = i;
                    other = j;
                }
                together[i][j] = 0;
            }
        }
        if (one >= 0) {
            return Optional.of(onPair(one, other));
        }
        int used = fullest;
        return used < 0
                ? Optional.empty()
                : Optional.of(new Branch(
                        column -> column != used
                                && covers(column, columns.get(used).rows()[0]),
                        column -> column == used));
    }

    private Branch onPair(int one, int other) {
        return new Branch(
                column -> covers(column, one) != covers(column, other),
                column -> covers(column, one) && covers(column, other));
    }

    private void addPairs(int[] rows, double value) {
        for (int i = 0; i < rows.length - 1; i++) {
            for (int j = 0; j < i; j++) {
                together[Math.max(rows[i], rows[j])][Math.min(rows[i], rows[j])] += value;
            }
        }
    }

    private boolean covers(int column, int row) {
        for (int covered : columns.get(column).rows()) {
            if (covered == row) {
                return true;
            }
        }
        return false;
    }

    /** The columns are added up afresh, so that rounding in the simplex can never let a wrong partition through. */
    private void record(DualSimplex relaxation) {
        List<Tour> chosen = new ArrayList<>();
        double[] sums = new double[rightHandSide.length];
        double cost = 0;
        for (int row = 0; row < relaxation.rows(); row++) {
            int index = relaxation.usedIn(row);
            if (index >= 0 && relaxation.valueIn(row) > 0.5) {
                Column column = columns.get(index);
                cost += column.cost();
                for (int k = 0; k < column.rows().length; k++) {
                    sums[column.rows()[k]] += column.values()[k];
                }
                if (index < tours.size()) {
                    chosen.add(tours.get(index));
                }
            }
        }
        if (cost < cutoff && Arrays.equals(sums, rightHandSide)) {
            cutoff = cost - 1e-7;
            best = chosen;
        }
    }
}
