package org.feedernet.solver.steady;

/**
 * What a course comes to, from the week of the planning date to the end of the plan.
 *
 * @param faults rules broken and ships lacking, each counted for every week that could still mend it
 * @param overlapShortfall ship-days that a change lacks while other ships finish their voyages
 * @param starts the services that pay a change cost
 */
record Score(double usd, int faults, int overlapShortfall, int starts) {

    /** Whether it breaks no more than the other does. */
    boolean isSailableIf(Score other) {
        return faults <= other.faults && overlapShortfall <= other.overlapShortfall;
    }
}
