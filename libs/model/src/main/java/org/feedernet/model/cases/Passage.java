package org.feedernet.model.cases;

import org.jspecify.annotations.Nullable;

/**
 * A row of {@code passages}: what one transit of a canal or strait takes, on every leg that goes by way of it.
 *
 * @param shipType null for every type without a row of its own
 */
public record Passage(
        String passage,
        @Nullable String shipType,
        double feeUsd,
        double waitHours,
        @Nullable Double draftMeters) {}
