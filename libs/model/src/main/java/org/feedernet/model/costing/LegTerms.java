package org.feedernet.model.costing;

import org.jspecify.annotations.Nullable;

/**
 * What one ship type meets between two terminals.
 *
 * @param carbonShare the part of its emissions that is priced: 1 between EU or EEA ports, a half into or out of them
 * @param barrier why the leg cannot be sailed; null where it can
 */
public record LegTerms(
        double nauticalMiles,
        double feeUsd,
        double waitHours,
        double carbonShare,
        @Nullable String barrier) {}
