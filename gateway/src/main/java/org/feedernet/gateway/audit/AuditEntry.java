package org.feedernet.gateway.audit;

import java.time.Instant;
import org.feedernet.gateway.callers.Role;
import org.jspecify.annotations.Nullable;

/**
 * A request that changes something, or one minute's equal requests.
 *
 * @param status the HTTP status answered; null while the request runs, or if its outcome never became known
 * @param requests more than 1 where bookings or refusals were counted together
 * @param detail a small JSON body or the query as it was sent, or what the request made
 */
public record AuditEntry(
        long id,
        Instant at,
        String caller,
        @Nullable Long keyId,
        Role role,
        @Nullable String caseId,
        String method,
        String path,
        @Nullable Integer status,
        long requests,
        @Nullable String detail) {}
