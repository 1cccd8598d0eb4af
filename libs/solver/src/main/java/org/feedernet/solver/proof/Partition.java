package org.feedernet.solver.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;

/**
 * Branch and bound over a list of columns. Each node solves the relaxation, drops the columns that it prices out, and lets
 * a search on bit masks finish if that is quick. Otherwise it branches on a count of services or ships or, where those are
 * whole, on whether two terminals share a service.
 */
final class Partition {
    private static final double FRACTION = 0.01;
    /** Prices may move this many gaps from those of the root. */
    private static final double REACH = 20;
    // The exact cover gets about as long as a relaxation takes: these steps for each column, and for some more as
    // overhead.
    private static final long OVERHEAD_COLUMNS = 1_000;
    private static final long MASK_STEPS_PER_COLUMN = 100;

    private final Incumbent incumbent;
    private final Effort effort;
    private final double gapUsd;
    private final long maskStepsPerColumn;

    Partition(Incumbent incumbent, Effort effort, double gapUsd) {
        this(incumbent, effort, gapUsd, MASK_STEPS_PER_COLUMN);
    }

    Partition(Incumbent incumbent, Effort effort, double gapUsd, long maskStepsPerColumn) {
        this.maskStepsPerColumn = maskStepsPerColumn;
        this.incumbent = incumbent;
        this.effort = effort;
        this.gapUsd = gapUsd;
    }

    void solve(List<Column> columns, Duals root) {
        if (gapUsd <= 0) {
            return;
        }
        List<CountRow> countRows = new ArrayList<>(root.countRows());
        for (int type = CountRow.ALL_TYPES; type < root.countRows().size(); type++) {
            countRows.add(CountRow.free(type, false));
        }
        countRows.add(CountRow.free(CountRow.ALL_TYPES, true));
        explore(
                columns,
                countRows,
                new Duals(root.terminalUsd(), countRows, Arrays.copyOf(root.countUsd(), countRows.size())));
    }

    private void explore(List<Column> columns, List<CountRow> countRows, Duals root) {
        effort.spend(100L * columns.size());
        Relaxation relaxation = new Relaxation(countRows, root, REACH * gapUsd, REACH * gapUsd, effort);
        columns.forEach(relaxation::add);
        Duals duals = relaxation.solve().feasibleFor(columns);
        double boundUsd = duals.boundUsd();
        if (boundUsd >= incumbent.toBeatUsd()) {
            return;
        }
        List<PricedColumn> left = PricedColumn.cheapestFirst(columns, duals, incumbent.toBeatUsd() - boundUsd);
        ExactCover search = new ExactCover(left, duals, incumbent, effort);
        if (search.finishesWithin(maskStepsPerColumn * (OVERHEAD_COLUMNS + left.size()))) {
            return;
        }
        List<Relaxation.Part> parts = relaxation.solution();
        if (!branchOnCount(left, duals, parts, root) && !branchOnPair(left, duals, parts, root)) {
            search.finishesWithin(Long.MAX_VALUE);
        }
    }

    private boolean branchOnCount(List<PricedColumn> left, Duals duals, List<Relaxation.Part> parts, Duals root) {
        List<CountRow> countRows = duals.countRows();
        int chosen = -1;
        double chosenCount = 0;
        double bestScore = 10 * FRACTION;
        for (int i = 0; i < countRows.size(); i++) {
            CountRow countRow = countRows.get(i);
            double count = parts.stream()
                    .mapToDouble(part -> part.amount() * countRow.in(part.column()))
                    .sum();
            int whole = (int) Math.round(count);
            double score = Math.abs(count - whole);
            // A whole count can still be mispriced, where the cost lies above its convex envelope.
            if (countRow.usd(whole) - duals.countUsd()[i] * whole - countRow.netUsd(duals.countUsd()[i])
                    > FRACTION * gapUsd) {
                score = 0.5;
            } else if (countRow.shipType() == CountRow.ALL_TYPES && !countRow.ofShips()) {
                score *= 3;
            }
            if (score > bestScore && count >= countRow.least() && count < countRow.most()) {
                chosen = i;
                chosenCount = count;
                bestScore = score;
            }
        }
        if (chosen < 0) {
            return false;
        }
        CountRow countRow = countRows.get(chosen);
        int floor = (int) chosenCount;
        CountRow fewer = countRow.between(countRow.least(), floor);
        CountRow more = countRow.between(floor + 1, countRow.most());
        for (CountRow narrowed : chosenCount - floor < 0.5 ? List.of(fewer, more) : List.of(more, fewer)) {
            List<CountRow> child = new ArrayList<>(countRows);
            child.set(chosen, narrowed);
            descend(left, duals, column -> true, child, root);
        }
        return true;
    }

    /** The rule of Ryan and Foster. */
    private boolean branchOnPair(List<PricedColumn> left, Duals duals, List<Relaxation.Part> parts, Duals root) {
        int terminals = duals.terminalUsd().length;
        double[][] shared = new double[terminals][terminals];
        for (Relaxation.Part part : parts) {
            for (int first : part.column().calls()) {
                for (int second : part.column().calls()) {
                    shared[first][second] += part.amount();
                }
            }
        }
        long chosen = 0;
        double bestScore = 0;
        for (int first = 0; first < terminals; first++) {
            for (int second = 0; second < first; second++) {
                // Measured against each terminal's own cover, so that both branches lose a column of the solution.
                double apart = Math.max(shared[first][first], shared[second][second]) - shared[first][second];
                double fraction = Math.min(shared[first][second], apart);
                double score =
                        fraction * (1 + Math.abs(duals.terminalUsd()[first]) + Math.abs(duals.terminalUsd()[second]));
                if (fraction > FRACTION && score > bestScore) {
                    bestScore = score;
                    chosen = 1L << first | 1L << second;
                }
            }
        }
        long pair = chosen;
        if (pair != 0) {
            descend(left, duals, column -> Long.bitCount(column.key() & pair) != 1, duals.countRows(), root);
            descend(left, duals, column -> (column.key() & pair) != pair, duals.countRows(), root);
        }
        return pair != 0;
    }

    private void descend(
            List<PricedColumn> left, Duals duals, Predicate<Column> allowed, List<CountRow> countRows, Duals root) {
        double slackUsd = incumbent.toBeatUsd() - duals.boundUsd();
        if (slackUsd > 0) {
            explore(
                    left.stream()
                            .filter(priced -> priced.reducedUsd() < slackUsd)
                            .map(PricedColumn::column)
                            .filter(allowed)
                            .toList(),
                    countRows,
                    root);
        }
    }
}
