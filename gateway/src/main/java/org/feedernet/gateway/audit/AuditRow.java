package org.feedernet.gateway.audit;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.feedernet.gateway.callers.Role;
import org.jspecify.annotations.Nullable;

/** An {@link AuditEntry} as it is stored. */
@Entity
@Table(name = "audit_entry")
class AuditRow {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    long id;

    Instant at;
    String caller;

    @Nullable
    Long keyId;

    String role;

    @Nullable
    String caseId;

    String method;
    String path;

    @Nullable
    Integer status;

    long requests;

    @Nullable
    String detail;

    AuditEntry shown() {
        return new AuditEntry(id, at, caller, keyId, Role.named(role), caseId, method, path, status, requests, detail);
    }
}
