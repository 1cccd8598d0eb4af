package org.feedernet.solver.search;

/**
 * How a round is run. Short routes recombine well. Long ones gain more from annealing, which must be hotter and cross more
 * overloaded solutions to reshape them. Temperatures are shares of the mean cost of a visit.
 *
 * @param hotShare of a round, for the cycle that starts hot; the rest starts warm
 * @param annealingShare of a cycle's time; the rest is for recombination
 * @param firstCollectingStage from which routes go into the pool
 * @param brokenShare of the steps of a hot cycle, in which a limit should be broken
 */
record CoolingSchedule(
        double hot,
        double warm,
        double cold,
        double hotShare,
        double annealingShare,
        int firstCollectingStage,
        double brokenShare) {
    static final CoolingSchedule SHORT_ROUTES = new CoolingSchedule(0.35, 0.08, 0.02, 0.65, 0.75, 1, 0.4);
    static final CoolingSchedule LONG_ROUTES = new CoolingSchedule(1.5, 0.2, 0.05, 0.85, 0.9, 4, 0.8);

    private static final int LONG_FROM_STOPS = 6;

    static CoolingSchedule of(int stops, int routes) {
        return stops < LONG_FROM_STOPS * routes ? SHORT_ROUTES : LONG_ROUTES;
    }
}
