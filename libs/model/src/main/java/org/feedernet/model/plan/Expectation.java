package org.feedernet.model.plan;

/**
 * What a period or a plan should cost over the forecast's sample paths, in a case with an overflow price. Sailing,
 * changes and overflow add up to its total. Eight paths in ten lie between p10 and p90.
 *
 * @param sailingUsd voyages and ships
 * @param atMeanDemandUsd the cost if every week brought the mean cargo, at the ship types' own rates. It does not depend on the
 *     sample paths, so it shows when a revision of the case has changed a price
 */
public record Expectation(
        double sailingUsd,
        double changeUsd,
        double overflowUsd,
        double overflowTeu,
        double p10Usd,
        double p90Usd,
        double p10OverflowTeu,
        double p90OverflowTeu,
        double atMeanDemandUsd) {}
