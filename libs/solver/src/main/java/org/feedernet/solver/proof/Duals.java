package org.feedernet.solver.proof;

import java.util.Arrays;
import java.util.List;

/**
 * A price for each terminal and for a unit of each count row. Whatever the prices, a design costs at least {@link #boundUsd}
 * plus the reduced costs of its columns; so a bound never depends on how exactly the simplex method worked.
 */
record Duals(double[] terminalUsd, List<CountRow> countRows, double[] countUsd) {
    double reducedUsd(Column column) {
        double usd = column.usd();
        for (int call : column.calls()) {
            usd -= terminalUsd[call];
        }
        for (int i = 0; i < countUsd.length; i++) {
            usd += countUsd[i] * countRows.get(i).in(column);
        }
        return usd;
    }

    /** A lower bound once no column has a negative reduced cost. */
    double boundUsd() {
        double usd = 0;
        for (double price : terminalUsd) {
            usd += price;
        }
        for (int i = 0; i < countUsd.length; i++) {
            usd += countRows.get(i).netUsd(countUsd[i]);
        }
        return usd;
    }

    /** These prices with every terminal's lowered by the same amount. */
    Duals lowered(double usd) {
        return new Duals(Arrays.stream(terminalUsd).map(price -> price - usd).toArray(), countRows, countUsd);
    }

    /** The prices that lie that part of the way from these to the others. */
    Duals towards(Duals other, double part) {
        return new Duals(mix(terminalUsd, other.terminalUsd, part), countRows, mix(countUsd, other.countUsd, part));
    }

    private static double[] mix(double[] from, double[] to, double part) {
        double[] mixed = new double[from.length];
        Arrays.setAll(mixed, i -> from[i] + part * (to[i] - from[i]));
        return mixed;
    }

    /** These prices, lowered until none of the columns has a negative reduced cost. */
    Duals feasibleFor(List<Column> columns) {
        Duals feasible = new Duals(terminalUsd.clone(), countRows, countUsd);
        for (Column column : columns) {
            feasible.terminalUsd[column.calls()[0]] += Math.min(0, feasible.reducedUsd(column));
        }
        return feasible;
    }
}
