package org.feedernet.gateway.access;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.Instant;
import java.util.List;
import org.feedernet.gateway.callers.Identity;
import org.feedernet.gateway.callers.Role;
import org.jspecify.annotations.Nullable;

/**
 * A key as an admin sees it.
 *
 * @param key the secret, present only in the answer that created it
 */
public record AccessKey(
        long id,
        String name,
        Role role,
        @JsonInclude(JsonInclude.Include.ALWAYS) @Nullable List<String> cases,
        @Nullable Integer requestsPerSecond,
        Instant createdAt,
        String createdBy,
        @Nullable Instant expiresAt,
        @Nullable Instant revokedAt,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String key) {

    Identity identity() {
        return new Identity(name, role, cases, id, requestsPerSecond, expiresAt);
    }
}
