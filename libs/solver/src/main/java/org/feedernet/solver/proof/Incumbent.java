package org.feedernet.solver.proof;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The cheapest design found, and the cost that another must beat. */
final class Incumbent {
    /** Costs closer than this share of themselves are equal: a few cents on a season. */
    private static final double TIE = 1e-10;

    private @Nullable List<Column> columns;
    private double usd = Double.POSITIVE_INFINITY;

    /** Until a design is found, only those below this cost are looked for. */
    void demandBelow(double limitUsd) {
        usd = limitUsd;
    }

    void offer(List<Column> design, double costUsd) {
        if (costUsd < toBeatUsd()) {
            columns = List.copyOf(design);
            usd = costUsd;
        }
    }

    double toBeatUsd() {
        return columns == null ? usd : usd - TIE * Math.abs(usd);
    }

    double usd() {
        return usd;
    }

    @Nullable
    List<Column> columns() {
        return columns;
    }
}
