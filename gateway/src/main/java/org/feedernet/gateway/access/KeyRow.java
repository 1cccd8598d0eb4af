package org.feedernet.gateway.access;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.List;
import org.feedernet.gateway.callers.Role;
import org.jspecify.annotations.Nullable;

/** A key as it is stored: never the secret, only its hash. */
@Entity
@Table(name = "access_key")
class KeyRow {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    long id;

    String name;
    String role;

    @Nullable
    List<String> cases;

    @Nullable
    Integer requestsPerSecond;

    String hash;
    Instant createdAt;
    String createdBy;

    @Nullable
    Instant expiresAt;

    @Nullable
    Instant revokedAt;

    AccessKey shown(@Nullable String secret) {
        return new AccessKey(
                id,
                name,
                Role.named(role),
                cases,
                requestsPerSecond,
                createdAt,
                createdBy,
                expiresAt,
                revokedAt,
                secret);
    }
}
