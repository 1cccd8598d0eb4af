package org.feedernet.model.cases;

import org.jspecify.annotations.Nullable;

/**
 * A row of {@code legs}, between ports. It serves both directions unless the other is given.
 *
 * @param shipType null for every type without a row of its own
 */
public record LegRule(
        String from, String to, @Nullable String shipType, boolean forbidden, double feeUsd, double waitHours) {}
