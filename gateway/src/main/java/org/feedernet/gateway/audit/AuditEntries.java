package org.feedernet.gateway.audit;

import io.quarkus.hibernate.orm.panache.PanacheRepository;
import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.List;
import org.feedernet.gateway.callers.Identity;
import org.feedernet.gateway.storage.Tables;
import org.jspecify.annotations.Nullable;

/** The stored audit trail. */
@Singleton
@Transactional
class AuditEntries implements PanacheRepository<AuditRow> {
    private final Tables tables;

    record Request(Identity caller, @Nullable String caseId, String method, String path) {}

    /** Equal requests of one minute, which share an entry. */
    record Minute(Instant start, Request request, int status) {}

    AuditEntries(Tables tables) {
        this.tables = tables;
    }

    long begin(Request request) {
        AuditRow row = new AuditRow();
        row.at = Tables.now();
        row.caller = request.caller().name();
        row.keyId = request.caller().keyId();
        row.role = request.caller().role().label();
        row.caseId = request.caseId();
        row.method = request.method();
        row.path = request.path();
        row.requests = 1;
        persistAndFlush(row);
        return row.id;
    }

    int finish(long id, @Nullable Integer status, @Nullable String detail) {
        return update("status = ?1, detail = ?2 where id = ?3", status, detail, id);
    }

    /** Other instances of the gateway add to the same entry. */
    void add(Minute minute, long requests) {
        Request request = minute.request();
        Identity caller = request.caller();
        String key = String.join(
                " ",
                minute.start().toString(),
                "" + caller.keyId(),
                request.method(),
                request.path(),
                "" + minute.status(),
                caller.name());
        tables.update(
                """
                insert into audit_entry (caller, key_id, role, case_id, method, path, status, requests, tally)
                values (?, ?, ?, ?, ?, ?, ?, ?, ?)
                on conflict (tally) do update set requests = audit_entry.requests + excluded.requests
                """,
                caller.name(),
                caller.keyId(),
                caller.role().label(),
                request.caseId(),
                request.method(),
                request.path(),
                minute.status(),
                requests,
                key);
    }

    List<AuditEntry> after(long id, @Nullable String caseId, int count) {
        return (caseId == null
                        ? find("id > ?1 order by id", id)
                        : find("id > ?1 and caseId = ?2 order by id", id, caseId))
                .page(0, count).list().stream().map(AuditRow::shown).toList();
    }
}
