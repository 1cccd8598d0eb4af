package org.feedernet.gateway.webhooks;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A {@link Webhook} as it is stored. */
@Entity
@Table(name = "webhook")
class WebhookRow {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    long id;

    String url;

    @Nullable
    List<String> cases;

    @Nullable
    List<String> types;

    String secret;
    Instant createdAt;
    String createdBy;

    @Nullable
    Instant disabledAt;

    @Nullable
    Instant pausedUntil;

    Webhook shown(@Nullable String shownSecret) {
        return new Webhook(id, url, cases, types, createdAt, createdBy, shownSecret, disabledAt);
    }
}
