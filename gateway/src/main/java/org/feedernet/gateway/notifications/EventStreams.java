package org.feedernet.gateway.notifications;

import io.quarkus.runtime.ShutdownEvent;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.ws.rs.sse.OutboundSseEvent;
import jakarta.ws.rs.sse.Sse;
import jakarta.ws.rs.sse.SseEventSink;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.feedernet.gateway.access.Authenticator;
import org.feedernet.gateway.callers.Identity;
import org.feedernet.http.ProblemException;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** The open event streams. They follow the log in the database, as only one instance hears of each event from Kafka. */
@Singleton
class EventStreams {
    private static final Logger LOG = Logger.getLogger(EventStreams.class);
    private static final int STREAMS_PER_CALLER = 200;
    private static final int BATCH = 200;
    private static final long POLL_MILLIS = 250;
    private static final long HEARTBEAT_POLLS = 60;

    private final Set<Listener> listeners = ConcurrentHashMap.newKeySet();
    private final ScheduledExecutorService poller =
            Executors.newSingleThreadScheduledExecutor(task -> new Thread(task, "event-streams"));
    private final NotificationLog log;
    private final Authenticator authenticator;
    private long polls;

    EventStreams(NotificationLog log, Authenticator authenticator) {
        this.log = log;
        this.authenticator = authenticator;
        poller.scheduleWithFixedDelay(this::poll, POLL_MILLIS, POLL_MILLIS, TimeUnit.MILLISECONDS);
    }

    void open(
            RoutingContext request, Sse sse, SseEventSink sink, @Nullable List<String> cases, @Nullable Long afterId) {
        Identity caller = Identity.of(request);
        if (listeners.stream()
                        .filter(listener -> Identity.of(listener.request).equals(caller))
                        .count()
                >= STREAMS_PER_CALLER) {
            throw new ProblemException(429, "This key already has " + STREAMS_PER_CALLER + " event streams open.");
        }
        long newest = log.newestId();
        Listener listener =
                new Listener(request, sse, sink, cases, afterId == null ? newest : Math.min(afterId, newest));
        request.response().putHeader("X-Accel-Buffering", "no");
        listener.send(sse.newEventBuilder()
                .comment("open")
                .id(Long.toString(listener.position))
                .build());
        listeners.add(listener);
    }

    void close(@Observes ShutdownEvent stop) {
        poller.shutdownNow();
        listeners.forEach(listener -> listener.sink.close());
    }

    private void poll() {
        listeners.removeIf(listener ->
                listener.sink.isClosed() || listener.request.response().closed());
        if (listeners.isEmpty()) {
            return;
        }
        polls++;
        try {
            long newest = log.newestId();
            listeners.forEach(listener -> listener.catchUp(newest));
        } catch (RuntimeException e) {
            LOG.debugf("Event streams wait for the database: %s", e.getMessage());
        }
    }

    private final class Listener {
        private final RoutingContext request;
        private final Sse sse;
        private final SseEventSink sink;
        private final @Nullable List<String> cases;
        private long position;
        private CompletableFuture<?> lastSent = CompletableFuture.completedFuture(true);

        Listener(RoutingContext request, Sse sse, SseEventSink sink, @Nullable List<String> cases, long position) {
            this.request = request;
            this.sse = sse;
            this.sink = sink;
            this.cases = cases;
            this.position = position;
        }

        /** A reader who has not taken the last batch gets no more until it has. */
        void catchUp(long newest) {
            boolean heartbeat = polls % HEARTBEAT_POLLS == 0;
            if (!lastSent.isDone() || (position >= newest && !heartbeat)) {
                return;
            }
            if (!isStillAdmitted()) {
                sink.close();
                return;
            }
            List<Notification> news = position < newest ? log.after(position, cases, BATCH) : List.of();
            for (Notification next : news) {
                send(sse.newEventBuilder()
                        .id(Long.toString(next.id()))
                        .name(next.type())
                        .data(log.text(next.shownTo(Identity.of(request))))
                        .build());
                position = next.id();
            }
            if (news.size() < BATCH) {
                position = Math.max(position, newest);
            }
            if (heartbeat) {
                send(sse.newEventBuilder().comment("alive").build());
            }
        }

        private boolean isStillAdmitted() {
            return authenticator
                    .stillAdmits(request)
                    .toCompletionStage()
                    .toCompletableFuture()
                    .join();
        }

        void send(OutboundSseEvent event) {
            if (!sink.isClosed()) {
                lastSent = sink.send(event).toCompletableFuture();
            }
        }
    }
}
