package org.feedernet.solver.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Depth-first search for exact covers whose reduced costs stay within the gap, always at the terminal with the fewest columns left. */
final class ExactCover {
    private final List<PricedColumn> columns;
    private final long[] masks;
    private final double[] reducedUsd;
    private final double[] usdPerCall;
    private final List<CountRow> countRows;
    private final double boundUsd;
    private final int terminals;
    private final Incumbent incumbent;
    private final Effort effort;
    private final List<Column> chosen = new ArrayList<>();
    private final int[] counts;
    private final int[] choices;
    private final double[] leastUsd;
    /** The columns that still fit, one stretch for each depth. */
    private int[] stack;

    private long stepsLeft;

    /** The columns come cheapest first, and none has a negative reduced cost. */
    ExactCover(List<PricedColumn> columns, Duals duals, Incumbent incumbent, Effort effort) {
        this.columns = columns;
        this.incumbent = incumbent;
        this.effort = effort;
        masks = new long[columns.size()];
        reducedUsd = new double[masks.length];
        usdPerCall = new double[masks.length];
        stack = new int[2 * masks.length];
        for (int i = 0; i < masks.length; i++) {
            masks[i] = columns.get(i).column().key();
            reducedUsd[i] = columns.get(i).reducedUsd();
            usdPerCall[i] = reducedUsd[i] / Long.bitCount(masks[i]);
            stack[i] = i;
        }
        countRows = duals.countRows();
        boundUsd = duals.boundUsd();
        terminals = duals.terminalUsd().length;
        counts = new int[countRows.size()];
        choices = new int[terminals];
        leastUsd = new double[terminals];
    }

    /** Whether every cover was tried. */
    boolean finishesWithin(long steps) {
        stepsLeft = steps;
        cover(terminals == 0 ? 0 : -1L >>> (Long.SIZE - terminals), boundUsd, 0, masks.length);
        return stepsLeft >= 0;
    }

    private void cover(long open, double usd, int from, int to) {
        if (open == 0) {
            offer();
            return;
        }
        if (stack.length < to + to - from) {
            stack = Arrays.copyOf(stack, 2 * stack.length);
        }
        int end = keepFitting(open, incumbent.toBeatUsd() - usd, from, to);
        long steps = terminals + (to - from) + 5L * (end - to);
        stepsLeft -= steps;
        effort.spend(steps);
        int scarcest = Long.numberOfTrailingZeros(open);
        double floorUsd = usd;
        for (long rest = open; rest != 0; rest &= rest - 1) {
            int terminal = Long.numberOfTrailingZeros(rest);
            floorUsd += leastUsd[terminal];
            scarcest = choices[terminal] < choices[scarcest] ? terminal : scarcest;
        }
        for (int at = to; at < end && stepsLeft >= 0 && floorUsd < incumbent.toBeatUsd(); at++) {
            int column = stack[at];
            if ((masks[column] >>> scarcest & 1) != 0) {
                chosen.add(columns.get(column).column());
                if (count(1)) {
                    cover(open & ~masks[column], usd + reducedUsd[column], to, end);
                }
                count(-1);
                chosen.remove(chosen.size() - 1);
            }
        }
    }

    /** Stacks the columns that still fit, noting for each terminal how many there are and its least share of their cost. */
    private int keepFitting(long open, double slackUsd, int from, int to) {
        Arrays.fill(choices, 0);
        Arrays.fill(leastUsd, Double.POSITIVE_INFINITY);
        int end = to;
        for (int at = from; at < to && reducedUsd[stack[at]] < slackUsd; at++) {
            int column = stack[at];
            if ((masks[column] & ~open) == 0) {
                stack[end++] = column;
                for (long rest = masks[column]; rest != 0; rest &= rest - 1) {
                    int terminal = Long.numberOfTrailingZeros(rest);
                    choices[terminal]++;
                    if (usdPerCall[column] < leastUsd[terminal]) {
                        leastUsd[terminal] = usdPerCall[column];
                    }
                }
            }
        }
        return end;
    }

    /** Adds or takes away the last column chosen, and says whether every count row is still within its upper limit. */
    private boolean count(int sign) {
        boolean within = true;
        for (int i = 0; i < counts.length; i++) {
            counts[i] += sign * countRows.get(i).in(chosen.get(chosen.size() - 1));
            within &= counts[i] <= countRows.get(i).most();
        }
        return within;
    }

    /** A cover short of a count row's lower limit belongs to another branch, but is a design all the same. */
    private void offer() {
        double usd = 0;
        for (Column column : chosen) {
            usd += column.usd();
        }
        for (int i = 0; i < counts.length; i++) {
            usd += countRows.get(i).usd(counts[i]);
        }
        incumbent.offer(chosen, usd);
    }
}
