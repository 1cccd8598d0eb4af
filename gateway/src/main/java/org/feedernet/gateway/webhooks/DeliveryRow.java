package org.feedernet.gateway.webhooks;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.feedernet.gateway.storage.Tables;
import org.jspecify.annotations.Nullable;

/** A {@link Delivery} as it is stored. */
@Entity
@Table(name = "webhook_delivery")
class DeliveryRow {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    long id;

    long webhookId;
    long notificationId;

    @Enumerated(EnumType.STRING)
    Delivery.Status status;

    int attempts;

    @Nullable
    Instant nextAttemptAt;

    @Nullable
    String lastOutcome;

    /** Makes it due now, with all its attempts before it. */
    void queue() {
        status = Delivery.Status.PENDING;
        attempts = 0;
        nextAttemptAt = Tables.now();
    }

    Delivery shown() {
        return new Delivery(id, notificationId, status, attempts, nextAttemptAt, lastOutcome);
    }
}
