package org.feedernet.optimizer.whatif;

import java.time.Instant;
import org.feedernet.model.design.Design;
import org.jspecify.annotations.Nullable;

/** The best design around some locked services, once it is found. */
public record WhatIf(
        int number,
        Status status,
        @Nullable Design design,
        @Nullable String error,
        Instant createdAt,
        String createdBy) {
    /** One that waits its turn is running. A failed one has an {@code error} in place of a design. */
    public enum Status {
        RUNNING,
        DONE,
        FAILED,
        CANCELLED
    }
}
