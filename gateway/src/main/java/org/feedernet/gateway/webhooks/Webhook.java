package org.feedernet.gateway.webhooks;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An address that is told of notifications.
 *
 * @param cases null for every case
 * @param types null for every type
 * @param secret the signing key, present only in the answer that created it
 * @param disabledAt when the receiver answered 410, after which it is sent nothing until a test or a retry
 */
public record Webhook(
        long id,
        String url,
        @Nullable List<String> cases,
        @Nullable List<String> types,
        Instant createdAt,
        String createdBy,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String secret,
        @Nullable Instant disabledAt) {

    /** One that is in use. */
    public Webhook(
            long id,
            String url,
            @Nullable List<String> cases,
            @Nullable List<String> types,
            Instant createdAt,
            String createdBy,
            @Nullable String secret) {
        this(id, url, cases, types, createdAt, createdBy, secret, null);
    }
}
