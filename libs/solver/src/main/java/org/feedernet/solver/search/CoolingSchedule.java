package org.feedernet.solver.search;

import static org.feedernet.solver.search.SearchParameters.LONG_FROM_STOPS;
import static org.feedernet.solver.search.SearchParameters.LONG_ROUTES;
import static org.feedernet.solver.search.SearchParameters.SHORT_ROUTES;

/**
 * How a round of annealing is run: a cycle from hot to cold, then one from warm to cold. Temperatures are multiples of the
 * mean cost of a visit.
 *
 * @param hotShare the part of a round that the hot cycle takes
 * @param annealingShare the part of a cycle's time for annealing; the rest is for recombination
 * @param firstCollectingStage the stage of a cycle from which routes go into the pool
 * @param brokenShare the part of a hot cycle's steps that should break each limit
 */
record CoolingSchedule(
        double hot,
        double warm,
        double cold,
        double hotShare,
        double annealingShare,
        int firstCollectingStage,
        double brokenShare) {

    static CoolingSchedule of(int stops, int routes) {
        return stops < LONG_FROM_STOPS * routes ? SHORT_ROUTES : LONG_ROUTES;
    }
}
