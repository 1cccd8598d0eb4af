package org.feedernet.solver.search;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.feedernet.solver.Budget;

/**
 * The linear relaxation of a partition: least cost with {@code Ax = b} and {@code x >= 0}, for costs that are not
 * negative. Striking out columns keeps the dual feasible, so a branch resumes from its parent in a few pivots. The
 * basis inverse is dense, which suits a few hundred rows.
 */
final class DualSimplex {
    private static final double ZERO = 1e-7;
    private static final double DUAL_SLACK = 1e-9;

    /** A sparse column. */
    record Column(int[] rows, double[] values, double cost) {}

    /** The arithmetic that is left, which bounds a solve in the same way on any machine. */
    static final class Work {
        long left;

        Work(long left) {
            this.left = left;
        }
    }

    private final Column[] columns;
    private final double[][] inverse;
    private final double[] norm;
    private final double[] value;

    /** The column in each row of the basis; -1 for one that must fall to zero, being artificial or struck out. */
    private final int[] basic;

    private final int[] active;
    private final double[] reduced;
    private int activeCount;
    private double objective;

    DualSimplex(Column[] columns, double[] rightHandSide) {
        int rows = rightHandSide.length;
        this.columns = columns;
        inverse = new double[rows][rows];
        norm = new double[rows];
        value = rightHandSide.clone();
        basic = new int[rows];
        for (int row = 0; row < rows; row++) {
            inverse[row][row] = 1;
            norm[row] = 1;
            basic[row] = -1;
        }
        activeCount = columns.length;
        active = IntStream.range(0, activeCount).toArray();
        reduced = Arrays.stream(columns).mapToDouble(Column::cost).toArray();
    }

    DualSimplex(DualSimplex other) {
        columns = other.columns;
        inverse = new double[other.inverse.length][];
        Arrays.setAll(inverse, row -> other.inverse[row].clone());
        norm = other.norm.clone();
        value = other.value.clone();
        basic = other.basic.clone();
        activeCount = other.activeCount;
        active = Arrays.copyOf(other.active, activeCount);
        reduced = Arrays.copyOf(other.reduced, activeCount);
        objective = other.objective;
    }

    int rows() {
        return basic.length;
    }

    /** The column in that row of the basis, if it is in use; else -1. */
    int usedIn(int row) {
        return value[row] > 10 * ZERO ? basic[row] : -1;
    }

    double valueIn(int row) {
        return value[row];
    }

    /** Strikes out the chosen columns, and those whose reduced cost alone reaches the cutoff. */
    void strike(IntPredicate chosen, double cutoff) {
        int kept = 0;
        for (int i = 0; i < activeCount; i++) {
            if (objective + reduced[i] < cutoff && !chosen.test(active[i])) {
                active[kept] = active[i];
                reduced[kept++] = reduced[i];
            }
        }
        activeCount = kept;
        for (int row = 0; row < basic.length; row++) {
            if (basic[row] >= 0 && chosen.test(basic[row])) {
                basic[row] = -1;
            }
        }
    }

    /** Whether an optimum below the cutoff was reached, before work or time ran out. */
    boolean solve(double cutoff, Work work, Budget budget) {
        double[] alpha = new double[activeCount];
        while (objective < cutoff && work.left > 0) {
            int row = leavingRow();
            if (row < 0) {
                return true;
            }
            int entering = enteringIndex(row, alpha, work);
            if (entering < 0) {
                return false;
            }
            double step = reduced[entering] / alpha[entering];
            for (int i = 0; i < activeCount; i++) {
                reduced[i] = Route.higher(0, reduced[i] - step * alpha[i]);
            }
            objective += step * value[row];
            pivot(row, active[entering], alpha[entering], work);
            if (budget.expired()) {
                work.left = 0;
            }
        }
        return false;
    }

    /** By dual steepest edge; -1 once every value is within its bounds. */
    private int leavingRow() {
        int chosen = -1;
        double steepest = 0;
        for (int row = 0; row < basic.length; row++) {
            double beyond = basic[row] < 0 ? Math.abs(value[row]) : -value[row];
            if (beyond > ZERO && beyond * beyond > steepest * norm[row]) {
                steepest = beyond * beyond / norm[row];
                chosen = row;
            }
        }
        return chosen;
    }

    /** Harris's ratio test: of the columns that nearly tie, the one with the largest pivot. */
    private int enteringIndex(int row, double[] alpha, Work work) {
        double[] weights = inverse[row];
        double sign = Math.signum(value[row]);
        double bound = Double.POSITIVE_INFINITY;
        long entries = 0;
        for (int i = 0; i < activeCount; i++) {
            Column column = columns[active[i]];
            alpha[i] = dot(weights, column);
            entries += column.rows().length + 4;
            double size = sign * alpha[i];
            if (size > ZERO && reduced[i] + DUAL_SLACK < bound * size) {
                bound = (reduced[i] + DUAL_SLACK) / size;
            }
        }
        work.left -= entries;
        int chosen = -1;
        double largest = ZERO;
        for (int i = 0; i < activeCount; i++) {
            double size = sign * alpha[i];
            if (size > largest && reduced[i] <= bound * size) {
                largest = size;
                chosen = i;
            }
        }
        return chosen;
    }

    private void pivot(int row, int entering, double pivot, Work work) {
        double[] lead = inverse[row];
        for (int k = 0; k < lead.length; k++) {
            lead[k] /= pivot;
        }
        norm[row] /= pivot * pivot;
        value[row] /= pivot;
        basic[row] = entering;
        for (int other = 0; other < basic.length; other++) {
            double[] target = inverse[other];
            double factor = other == row ? 0 : dot(target, columns[entering]);
            if (Math.abs(factor) > 1e-11) {
                double squares = 0;
                for (int k = 0; k < lead.length; k++) {
                    target[k] -= factor * lead[k];
                    squares += target[k] * target[k];
                }
                norm[other] = squares;
                value[other] -= factor * value[row];
                work.left -= lead.length;
            }
        }
        work.left -= 10L * basic.length;
    }

    private static double dot(double[] dense, Column column) {
        int[] rows = column.rows();
        double[] values = column.values();
        double sum = 0;
        for (int k = 0; k < rows.length; k++) {
            sum += dense[rows[k]] * values[k];
        }
        return sum;
    }
}
