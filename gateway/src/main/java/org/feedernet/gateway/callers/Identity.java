package org.feedernet.gateway.callers;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.vertx.ext.web.RoutingContext;
import java.time.Instant;
import java.util.List;
import org.feedernet.http.ProblemException;
import org.jspecify.annotations.Nullable;

/**
 * An authenticated caller.
 *
 * @param role the highest of {@code roles}
 * @param cases null for every case
 * @param keyId null for an OIDC user
 * @param requestsPerSecond null for the gateway's own limit
 */
public record Identity(
        String name,
        Role role,
        @JsonInclude(JsonInclude.Include.ALWAYS) @Nullable List<String> cases,
        @Nullable Long keyId,
        @Nullable Integer requestsPerSecond,
        @Nullable Instant expiresAt,
        List<Role> roles) {

    /** A caller with one role. */
    public Identity(
            String name,
            Role role,
            @Nullable List<String> cases,
            @Nullable Long keyId,
            @Nullable Integer requestsPerSecond,
            @Nullable Instant expiresAt) {
        this(name, role, cases, keyId, requestsPerSecond, expiresAt, List.of(role));
    }

    /** The caller whom the gateway admitted to this request. */
    public static Identity of(RoutingContext request) {
        Identity identity = request.get(Identity.class.getName());
        if (identity == null) {
            throw new ProblemException(401, "This route needs a key.");
        }
        return identity;
    }

    public void attachTo(RoutingContext request) {
        request.put(Identity.class.getName(), this);
    }

    public boolean maySee(String caseId) {
        return cases == null || cases.contains(caseId);
    }

    /** A booking system may well belong to an agent or a customer. */
    public boolean maySeeCosts() {
        return !roles.equals(List.of(Role.BOOKING));
    }

    /** Tells callers apart: two keys may have one name. */
    public String account() {
        return keyId == null ? "user " + name : "key " + keyId;
    }
}
