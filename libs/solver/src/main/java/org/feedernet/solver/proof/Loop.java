package org.feedernet.solver.proof;

/**
 * A column of {@link SplitBound}: a voyage from hub to hub.
 *
 * @param ships its hours as a share of the time between two voyages
 * @param shares the part of the cargo of each of the rows that it carries; a row may repeat
 * @param usd without its ships
 */
record Loop(int shipType, double ships, int[] rows, double[] shares, double usd) {
    double reducedUsd(Duals duals) {
        double reducedUsd = usd + ships * duals.countUsd()[shipType];
        for (int i = 0; i < rows.length; i++) {
            reducedUsd -= shares[i] * duals.terminalUsd()[rows[i]];
        }
        return reducedUsd;
    }
}
