package org.feedernet.gateway.webhooks;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** One notification on its way to one webhook. */
public record Delivery(
        long id,
        long notificationId,
        Status status,
        int attempts,
        @Nullable Instant nextAttemptAt,
        @Nullable String lastOutcome) {
    /** A delivery has failed once all its attempts have. */
    @org.eclipse.microprofile.openapi.annotations.media.Schema(name = "DeliveryStatus")
    public enum Status {
        PENDING,
        DELIVERED,
        FAILED
    }
}
