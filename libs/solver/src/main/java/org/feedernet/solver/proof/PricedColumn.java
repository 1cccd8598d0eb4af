package org.feedernet.solver.proof;

import java.util.ArrayList;
import java.util.List;

/** A column with its reduced cost. */
record PricedColumn(Column column, double reducedUsd) {
    static List<PricedColumn> cheapestFirst(List<Column> columns, Duals duals, double belowUsd) {
        List<PricedColumn> priced = new ArrayList<>();
        for (Column column : columns) {
            double reducedUsd = duals.reducedUsd(column);
            if (reducedUsd < belowUsd) {
                priced.add(new PricedColumn(column, reducedUsd));
            }
        }
        priced.sort((first, second) -> Double.compare(first.reducedUsd, second.reducedUsd));
        return priced;
    }
}
