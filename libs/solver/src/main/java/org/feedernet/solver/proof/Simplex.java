package org.feedernet.solver.proof;

import java.util.Arrays;

/**
 * The revised primal simplex method with a dense inverse, for equations with few rows and many short columns. It starts
 * in microseconds, where a native solver needs longer to load than a whole proof takes.
 */
final class Simplex {
    private static final double COST_TOLERANCE = 1e-9;
    private static final double PIVOT_TOLERANCE = 1e-7;
    private static final double VALUE_TOLERANCE = 1e-11;
    private static final int MAX_PIVOTS_PER_ROW = 500;

    private final int rows;
    private final Effort effort;
    /** By column, so that multiplying it with a sparse column reads whole arrays. */
    private final double[][] inverse;

    private final double[] values;
    private final double[] duals;
    private final double[] direction;
    private final int[] basis;
    private int[][] entryRows = new int[256][];
    private double[][] entries = new double[256][];
    private double[] costs = new double[256];
    private int columns;
    private int cursor;

    /** The first columns are those of the identity, at the given costs; no right-hand side may be negative. */
    Simplex(double[] rightHandSides, double[] unitCosts, Effort effort) {
        this.effort = effort;
        rows = rightHandSides.length;
        values = rightHandSides.clone();
        duals = unitCosts.clone();
        direction = new double[rows];
        inverse = new double[rows][rows];
        basis = new int[rows];
        for (int row = 0; row < rows; row++) {
            inverse[row][row] = 1;
            basis[row] = add(unitCosts[row], new int[] {row}, new double[] {1});
        }
    }

    /** Returns the column's number. */
    int add(double cost, int[] inRows, double[] coefficients) {
        if (columns == costs.length) {
            entryRows = Arrays.copyOf(entryRows, 2 * columns);
            entries = Arrays.copyOf(entries, 2 * columns);
            costs = Arrays.copyOf(costs, 2 * columns);
        }
        entryRows[columns] = inRows;
        entries[columns] = coefficients;
        costs[columns] = cost;
        return columns++;
    }

    /** Goes on from the last basis. */
    void minimise() {
        for (int pivots = 0; pivots < MAX_PIVOTS_PER_ROW * rows; pivots++) {
            int entering = entering();
            if (entering < 0 || !pivot(entering)) {
                break;
            }
        }
        // Updates drift, so the duals are derived afresh.
        for (int row = 0; row < rows; row++) {
            duals[row] = 0;
            for (int i = 0; i < rows; i++) {
                duals[row] += costs[basis[i]] * inverse[row][i];
            }
        }
    }

    double dual(int row) {
        return duals[row];
    }

    double[] solution() {
        double[] solution = new double[columns];
        for (int i = 0; i < rows; i++) {
            solution[basis[i]] = values[i];
        }
        return solution;
    }

    /** The most negative reduced cost in the next stretch of columns that has one. */
    private int entering() {
        int stretch = Math.max(8 * rows, columns / 8);
        int best = -1;
        double least = -COST_TOLERANCE;
        int seen = 0;
        for (; seen < columns && (best < 0 || seen < stretch); seen++) {
            cursor = cursor + 1 < columns ? cursor + 1 : 0;
            double reduced = reducedCost(cursor);
            if (reduced < least) {
                least = reduced;
                best = cursor;
            }
        }
        effort.spend(4L * seen + (long) rows * rows / 8);
        return best;
    }

    private double reducedCost(int column) {
        int[] inRows = entryRows[column];
        double[] coefficients = entries[column];
        double reduced = costs[column];
        for (int k = 0; k < inRows.length; k++) {
            reduced -= duals[inRows[k]] * coefficients[k];
        }
        return reduced;
    }

    private boolean pivot(int entering) {
        Arrays.fill(direction, 0);
        for (int k = 0; k < entryRows[entering].length; k++) {
            addMultiple(direction, entries[entering][k], inverse[entryRows[entering][k]]);
        }
        int leaving = leaving();
        if (leaving < 0) {
            return false;
        }
        double reduced = reducedCost(entering);
        double pivot = direction[leaving];
        double step = Math.max(0, values[leaving]) / pivot;
        addMultiple(values, -step, direction);
        values[leaving] = step;
        for (int row = 0; row < rows; row++) {
            double factor = inverse[row][leaving] / pivot;
            if (Math.abs(factor) > 1e-14) {
                addMultiple(inverse[row], -factor, direction);
                duals[row] += reduced * factor;
            }
            inverse[row][leaving] = factor;
        }
        basis[leaving] = entering;
        return true;
    }

    /** Harris's ratio test: the largest pivot among the rows that are all but first to reach zero. */
    private int leaving() {
        double reach = Double.POSITIVE_INFINITY;
        for (int i = 0; i < rows; i++) {
            if (direction[i] > PIVOT_TOLERANCE) {
                reach = Math.min(reach, (Math.max(0, values[i]) + VALUE_TOLERANCE) / direction[i]);
            }
        }
        int leaving = -1;
        for (int i = 0; i < rows; i++) {
            if (direction[i] > PIVOT_TOLERANCE
                    && values[i] / direction[i] <= reach
                    && (leaving < 0 || direction[i] > direction[leaving])) {
                leaving = i;
            }
        }
        return leaving;
    }

    private static void addMultiple(double[] target, double factor, double[] source) {
        for (int i = 0; i < target.length; i++) {
            target[i] += factor * source[i];
        }
    }
}
