package org.feedernet.lanes;

import org.feedernet.model.load.CargoMix;

/**
 * A lane as the search sees it.
 *
 * @param number its place in the case's table, from 1
 * @param from the index of its origin among the places
 * @param worthUsd what a TEU gains by being carried, before handling. For cargo that must be carried, more than any
 *     service could cost
 * @param leastUsd the handling of a TEU that never changes ship
 */
record Trade(
        int number,
        int from,
        int to,
        double teu,
        double worthUsd,
        double leastUsd,
        double maxHours,
        boolean mustCarry,
        CargoMix mix) {
    double marginUsd() {
        return worthUsd - leastUsd;
    }
}
