package org.feedernet.solver.proof;

import org.feedernet.solver.Budget;
import org.feedernet.solver.tables.DesignTables;
import org.feedernet.solver.tables.Incumbent;

/** Bounds a design's cost from below, and proves the best design optimal where it can. */
public final class DesignProof {
    private DesignProof() {}

    public static void run(DesignTables tables, Incumbent incumbent, Budget budget) {
        incumbent.note("No bound was computed.");
    }
}
