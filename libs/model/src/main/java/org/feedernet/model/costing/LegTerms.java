package org.feedernet.model.costing;

import org.jspecify.annotations.Nullable;

/**
 * What one ship type meets between two terminals.
 *
 * @param carbonShare the part of its emissions that is priced: 1 between EU or EEA ports, a half into or out of them
 * @param barrier why the leg cannot be sailed; null where it can
 * @param ukCarbonShare the same for the UK's emissions trading
 * @param ecaShare the part of its miles that lies in sulphur areas
 */
public record LegTerms(
        double nauticalMiles,
        double feeUsd,
        double waitHours,
        double carbonShare,
        @Nullable String barrier,
        double ukCarbonShare,
        double ecaShare) {

    /** A leg outside the UK's emissions trading and the sulphur areas. */
    public LegTerms(
            double nauticalMiles, double feeUsd, double waitHours, double carbonShare, @Nullable String barrier) {
        this(nauticalMiles, feeUsd, waitHours, carbonShare, barrier, 0, 0);
    }

    /** Under way and waiting. */
    public double hoursAt(double knots) {
        return waitHours + nauticalMiles / knots;
    }

    LegTerms withCarbonShare(double share) {
        return new LegTerms(nauticalMiles, feeUsd, waitHours, share, barrier, ukCarbonShare, ecaShare);
    }
}
