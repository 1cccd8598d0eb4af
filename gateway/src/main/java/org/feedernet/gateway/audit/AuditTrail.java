package org.feedernet.gateway.audit;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.scheduler.Scheduled;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.feedernet.gateway.access.Identity;
import org.feedernet.gateway.access.Role;
import org.feedernet.gateway.routes.Match;
import org.feedernet.gateway.routes.Route;
import org.feedernet.gateway.storage.Tables;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Records a change before it is let through, so that none happens unrecorded. Streams of bookings are counted instead. */
@Singleton
public class AuditTrail {
    private static final Logger LOG = Logger.getLogger(AuditTrail.class);
    private static final String NOTE = AuditTrail.class.getName();
    private static final int MAX_PATH = 500;

    private record Tally(
            Instant minute, Identity caller, @Nullable String caseId, String method, String path, int status) {}

    private final Map<Tally, Long> tallies = new ConcurrentHashMap<>();
    private final Tables tables;
    private final Vertx vertx;

    AuditTrail(Tables tables, Vertx vertx) {
        this.tables = tables;
        this.vertx = vertx;
    }

    /** Says in the request's entry what it did. */
    public static void note(RoutingContext request, String detail) {
        request.put(NOTE, detail.replace("\0", ""));
    }

    /** Completes once the request may go on. */
    public Future<Void> record(RoutingContext request, Match match, Identity caller) {
        if (!match.route().changesData()) {
            return Future.succeededFuture();
        }
        if (match.route().options().contains(Route.Option.TALLY)) {
            request.addEndHandler(end -> {
                if (request.response().headWritten()) {
                    count(match, caller, request.response().getStatusCode());
                }
            });
            return Future.succeededFuture();
        }
        Future<Long> entry = vertx.executeBlocking(
                () -> tables.number(
                        "insert into audit_entry (caller, key_id, role, case_id, method, path) values (?, ?, ?, ?, ?, ?) returning id",
                        caller.name(),
                        caller.keyId(),
                        caller.role().label(),
                        match.caseId(),
                        match.route().method(),
                        shortPath(match)),
                false);
        request.addEndHandler(end -> entry.onSuccess(id -> finish(id, request)));
        return entry.mapEmpty();
    }

    public void count(Match match, Identity caller, int status) {
        Instant minute = Instant.now().truncatedTo(ChronoUnit.MINUTES);
        tallies.merge(
                new Tally(minute, caller, match.caseId(), match.route().method(), shortPath(match), status),
                1L,
                Long::sum);
    }

    private void finish(long id, RoutingContext request) {
        Integer status = request.response().headWritten() ? request.response().getStatusCode() : null;
        String detail = request.get(NOTE);
        vertx.executeBlocking(
                        () -> tables.update(
                                "update audit_entry set status = ?, detail = ? where id = ?", status, detail, id),
                        false)
                .onFailure(failure ->
                        LOG.warnf("Audit entry %d lacks its status %s: %s", id, status, failure.getMessage()));
    }

    @Scheduled(every = "1s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void storeTallies() {
        for (Tally tally : tallies.keySet()) {
            Long requests = tallies.remove(tally);
            if (requests == null) {
                continue;
            }
            Identity caller = tally.caller;
            String key = String.join(
                    " ",
                    tally.minute.toString(),
                    "" + caller.keyId(),
                    tally.method,
                    tally.path,
                    "" + tally.status,
                    caller.name());
            try {
                tables.update(
                        """
                        insert into audit_entry (caller, key_id, role, case_id, method, path, status, requests, tally)
                        values (?, ?, ?, ?, ?, ?, ?, ?, ?)
                        on conflict (tally) do update set requests = audit_entry.requests + excluded.requests
                        """,
                        caller.name(),
                        caller.keyId(),
                        caller.role().label(),
                        tally.caseId,
                        tally.method,
                        tally.path,
                        tally.status,
                        requests,
                        key);
            } catch (IllegalStateException e) {
                tallies.merge(tally, requests, Long::sum);
                LOG.warnf("Audit counts wait for the database: %s", e.getMessage());
                return;
            }
        }
    }

    void storeLastTallies(@Observes ShutdownEvent stop) {
        storeTallies();
    }

    List<AuditEntry> after(long id, @Nullable String caseId, int count) {
        return tables.list(
                "select * from audit_entry where id > ? and (?::text is null or case_id = ?) order by id limit ?",
                row -> new AuditEntry(
                        row.getLong("id"),
                        row.getTimestamp("at").toInstant(),
                        row.getString("caller"),
                        row.getObject("key_id", Long.class),
                        Role.named(row.getString("role")),
                        row.getString("case_id"),
                        row.getString("method"),
                        row.getString("path"),
                        row.getObject("status", Integer.class),
                        row.getLong("requests"),
                        row.getString("detail")),
                id,
                caseId,
                caseId,
                count);
    }

    private static String shortPath(Match match) {
        return match.path().substring(0, Math.min(MAX_PATH, match.path().length()));
    }
}
