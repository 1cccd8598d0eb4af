package org.feedernet.solver.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * The linear relaxation over some columns. Each terminal is covered once, and each count row is a mixture of its corners,
 * which prices it on the convex envelope of its cost.
 */
final class Relaxation {
    /** Set-partitioning programs are so degenerate that the simplex method stalls unless ties are broken. */
    private static final double PERTURBATION = 1e-6;

    private final int terminals;
    private final List<CountRow> countRows;
    /** A count row's count is in this row, and its mixture in the next; -1 if it is left out. */
    private final int[] rowOfCount;

    private final double unitUsd;
    private final Simplex simplex;
    private final List<Column> columns = new ArrayList<>();
    private int firstColumn;

    /** A row may be broken at a penalty, which keeps each price within {@code reachUsd} of the centre's (a box step). */
    Relaxation(List<CountRow> countRows, Duals centre, double reachUsd, double unitUsd, Effort effort) {
        this.terminals = centre.terminalUsd().length;
        this.countRows = countRows;
        this.unitUsd = unitUsd;
        rowOfCount = new int[countRows.size()];
        int rows = terminals;
        for (int i = 0; i < countRows.size(); i++) {
            rowOfCount[i] = countRows.get(i).idle() ? -1 : rows;
            rows += rowOfCount[i] < 0 ? 0 : 2;
        }
        double[] sides = new double[rows];
        double[] unitCosts = new double[rows];
        SplittableRandom random = new SplittableRandom(1);
        for (int row = 0; row < terminals; row++) {
            sides[row] = 1 + PERTURBATION * random.nextDouble();
            unitCosts[row] = (centre.terminalUsd()[row] + reachUsd) / unitUsd;
        }
        for (int i = 0; i < countRows.size(); i++) {
            if (rowOfCount[i] >= 0) {
                sides[rowOfCount[i]] = countRows.get(i).least() + PERTURBATION * random.nextDouble();
                sides[rowOfCount[i] + 1] = 1;
                unitCosts[rowOfCount[i]] = (reachUsd - centre.countUsd()[i]) / unitUsd;
            }
        }
        simplex = new Simplex(sides, unitCosts, effort);
        firstColumn = rows;
        for (int row = 0; row < terminals; row++) {
            addSlack(reachUsd - centre.terminalUsd()[row], new int[] {row}, -1);
        }
        for (int i = 0; i < countRows.size(); i++) {
            if (rowOfCount[i] >= 0) {
                addCountRow(countRows.get(i), rowOfCount[i], centre.countUsd()[i] + reachUsd);
            }
        }
    }

    private void addCountRow(CountRow countRow, int row, double excessUsd) {
        for (int count : countRow.corners()) {
            addSlack(
                    countRow.usd(count) - countRow.usd(countRow.least()),
                    new int[] {row, row + 1},
                    countRow.least() - count,
                    1);
        }
        addSlack(excessUsd, new int[] {row}, -1);
        if (countRow.most() == CountRow.UNLIMITED) {
            addSlack(countRow.lastSlopeUsd(), new int[] {row}, -1);
        }
        if (countRow.least() == 0) {
            addSlack(-countRow.clamp(Double.NEGATIVE_INFINITY), new int[] {row}, 1);
        }
    }

    private void addSlack(double usd, int[] rows, double... coefficients) {
        firstColumn = simplex.add(usd / unitUsd, rows, coefficients) + 1;
    }

    void add(Column column) {
        int length = column.calls().length;
        int[] rows = Arrays.copyOf(column.calls(), length + rowOfCount.length);
        double[] coefficients = new double[rows.length];
        Arrays.fill(coefficients, 1);
        for (int i = 0; i < rowOfCount.length; i++) {
            int count = rowOfCount[i] < 0 ? 0 : countRows.get(i).in(column);
            if (count > 0) {
                rows[length] = rowOfCount[i];
                coefficients[length++] = count;
            }
        }
        simplex.add(column.usd() / unitUsd, Arrays.copyOf(rows, length), coefficients);
        columns.add(column);
    }

    /** For a relaxation whose count rows are those of the fleet, and whose {@link #solution} is not asked for. */
    void add(Loop loop) {
        int calls = loop.rows().length;
        int fleetRow = rowOfCount[loop.shipType()];
        int[] rows = Arrays.copyOf(loop.rows(), fleetRow < 0 ? calls : calls + 1);
        double[] coefficients = Arrays.copyOf(loop.shares(), rows.length);
        if (fleetRow >= 0) {
            rows[calls] = fleetRow;
            coefficients[calls] = loop.ships();
        }
        simplex.add(loop.usd() / unitUsd, rows, coefficients);
    }

    Duals solve() {
        simplex.minimise();
        double[] terminalUsd = new double[terminals];
        for (int row = 0; row < terminals; row++) {
            terminalUsd[row] = unitUsd * simplex.dual(row);
        }
        double[] countUsd = new double[rowOfCount.length];
        for (int i = 0; i < countUsd.length; i++) {
            countUsd[i] = rowOfCount[i] < 0 ? 0 : countRows.get(i).clamp(-unitUsd * simplex.dual(rowOfCount[i]));
        }
        return new Duals(terminalUsd, countRows, countUsd);
    }

    /** A column and how much of it the relaxed design holds. */
    record Part(Column column, double amount) {}

    List<Part> solution() {
        double[] amounts = simplex.solution();
        List<Part> parts = new ArrayList<>();
        for (int i = 0; i < columns.size(); i++) {
            if (amounts[firstColumn + i] > 100 * PERTURBATION) {
                parts.add(new Part(columns.get(i), amounts[firstColumn + i]));
            }
        }
        return parts;
    }
}
