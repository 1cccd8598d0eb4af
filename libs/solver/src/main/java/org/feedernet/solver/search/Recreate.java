package org.feedernet.solver.search;

/** Puts waiting customers back into a solution. */
sealed interface Recreate permits WholeInsertion, DividedInsertion {
    /** Empties the waiting list, and returns the cost of the cargo that the solution then leaves behind. */
    double apply(Unassigned unassigned, int centre);
}
