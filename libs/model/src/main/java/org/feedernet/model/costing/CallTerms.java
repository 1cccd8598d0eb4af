package org.feedernet.model.costing;

import org.jspecify.annotations.Nullable;

/**
 * What one ship type meets at a terminal: a call takes {@code fixedHours} + TEU × {@code hoursPerTeu}.
 *
 * @param carbonShare 1 in an EU or EEA port, else 0
 * @param maxTransitHours infinite without a limit
 * @param barrier why the ship cannot call; null where it can
 * @param ukCarbonShare 1 in a port of the UK, else 0
 * @param barrierRule the rule that a call breaks, where there is a barrier
 */
public record CallTerms(
        double fixedHours,
        double hoursPerTeu,
        double callUsd,
        double usdPerTeu,
        double carbonShare,
        double maxTransitHours,
        @Nullable String barrier,
        double ukCarbonShare,
        Violation.Rule barrierRule) {

    /** A call outside the UK, which only draft may bar. */
    public CallTerms(
            double fixedHours,
            double hoursPerTeu,
            double callUsd,
            double usdPerTeu,
            double carbonShare,
            double maxTransitHours,
            @Nullable String barrier) {
        this(
                fixedHours,
                hoursPerTeu,
                callUsd,
                usdPerTeu,
                carbonShare,
                maxTransitHours,
                barrier,
                0,
                Violation.Rule.DRAFT);
    }

    CallTerms withCarbonShare(double share) {
        return new CallTerms(
                fixedHours,
                hoursPerTeu,
                callUsd,
                usdPerTeu,
                share,
                maxTransitHours,
                barrier,
                ukCarbonShare,
                barrierRule);
    }
}
