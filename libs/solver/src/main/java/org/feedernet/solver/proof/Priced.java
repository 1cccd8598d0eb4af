package org.feedernet.solver.proof;

import java.util.ArrayList;
import java.util.List;

/** A column with its reduced cost. */
record Priced(Column column, double reducedUsd) {
    static List<Priced> cheapestFirst(List<Column> columns, Duals duals, double belowUsd) {
        List<Priced> priced = new ArrayList<>();
        for (Column column : columns) {
            double reducedUsd = duals.reducedUsd(column);
            if (reducedUsd < belowUsd) {
                priced.add(new Priced(column, reducedUsd));
            }
        }
        priced.sort((first, second) -> Double.compare(first.reducedUsd, second.reducedUsd));
        return priced;
    }
}
