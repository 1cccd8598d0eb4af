package org.feedernet.model.plan;

import java.time.LocalDate;

/**
 * What one week costs, as planned or as it turned out.
 *
 * @param costUsd the sum of the four parts
 * @param voyagesUsd fuel, calls, handling, fees, carbon, operating costs and declined cargo
 * @param capitalUsd owning and hire, with the overlap after a change, less the income from ships that are let
 */
public record WeekCost(
        LocalDate start,
        double offeredTeu,
        double overflowTeu,
        double costUsd,
        double voyagesUsd,
        double capitalUsd,
        double changeUsd,
        double overflowUsd) {

    public static WeekCost of(
            LocalDate start,
            double offeredTeu,
            double overflowTeu,
            double voyagesUsd,
            double capitalUsd,
            double changeUsd,
            double overflowUsd) {
        return new WeekCost(
                start,
                offeredTeu,
                overflowTeu,
                voyagesUsd + capitalUsd + changeUsd + overflowUsd,
                voyagesUsd,
                capitalUsd,
                changeUsd,
                overflowUsd);
    }
}
