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
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.feedernet.gateway.callers.Identity;
import org.feedernet.gateway.routes.Match;
import org.feedernet.gateway.routes.Route;
import org.jboss.logging.Logger;

/** Records a change before it is let through, so that none happens unrecorded. Streams of bookings are counted instead. */
@Singleton
public class AuditTrail {
    private static final Logger LOG = Logger.getLogger(AuditTrail.class);
    private static final String NOTE = AuditTrail.class.getName();
    private static final int MAX_PATH = 500;

    private final Map<AuditEntries.Minute, Long> counts = new ConcurrentHashMap<>();
    private final AuditEntries entries;
    private final Vertx vertx;

    AuditTrail(AuditEntries entries, Vertx vertx) {
        this.entries = entries;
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
        Future<Long> entry = vertx.executeBlocking(() -> entries.begin(described(match, caller)), false);
        request.addEndHandler(end -> entry.onSuccess(id -> finish(id, request)));
        return entry.mapEmpty();
    }

    public void count(Match match, Identity caller, int status) {
        Instant minute = Instant.now().truncatedTo(ChronoUnit.MINUTES);
        counts.merge(new AuditEntries.Minute(minute, described(match, caller), status), 1L, Long::sum);
    }

    private void finish(long id, RoutingContext request) {
        Integer status = request.response().headWritten() ? request.response().getStatusCode() : null;
        String detail = request.get(NOTE);
        vertx.executeBlocking(() -> entries.finish(id, status, detail), false)
                .onFailure(failure ->
                        LOG.warnf("Audit entry %d lacks its status %s: %s", id, status, failure.getMessage()));
    }

    @Scheduled(every = "1s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void storeCounts() {
        for (AuditEntries.Minute minute : counts.keySet()) {
            Long requests = counts.remove(minute);
            if (requests == null) {
                continue;
            }
            try {
                entries.add(minute, requests);
            } catch (RuntimeException e) {
                counts.merge(minute, requests, Long::sum);
                LOG.warnf("Audit counts wait for the database: %s", e.getMessage());
                return;
            }
        }
    }

    void storeLastCounts(@Observes ShutdownEvent stop) {
        storeCounts();
    }

    private static AuditEntries.Request described(Match match, Identity caller) {
        String path = match.path().substring(0, Math.min(MAX_PATH, match.path().length()));
        return new AuditEntries.Request(caller, match.caseId(), match.route().method(), path);
    }
}
