package org.feedernet.model.costing;

import org.jspecify.annotations.Nullable;

/**
 * What one ship type meets at a terminal: a call takes {@code fixedHours} + TEU × {@code hoursPerTeu}.
 *
 * @param carbonShare 1 in an EU or EEA port, else 0
 * @param maxTransitHours infinite without a limit
 * @param barrier why the ship cannot call; null where it can
 */
public record CallTerms(
        double fixedHours,
        double hoursPerTeu,
        double callUsd,
        double usdPerTeu,
        double carbonShare,
        double maxTransitHours,
        @Nullable String barrier) {}
