package org.feedernet.testing;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.awaitility.Awaitility;
import org.awaitility.core.ConditionFactory;
import org.feedernet.messaging.Envelope;
import org.feedernet.messaging.Inbox;
import org.feedernet.messaging.events.Event;
import org.feedernet.messaging.events.EventType;
import org.feedernet.messaging.runtime.Sql;

/** Stands where Kafka would: hands events to the service's inbox, and reads what it has put in its outbox. */
@Singleton
@io.quarkus.arc.Unremovable
public class Events {
    private final Inbox inbox;
    private final Sql sql;

    Events(Inbox inbox, Sql sql) {
        this.inbox = inbox;
        this.sql = sql;
    }

    /** Has the event handled before it returns, and throws what its handler throws. */
    public void deliver(Event event) {
        deliver(Envelope.of("test", event));
    }

    /** Deliver one envelope twice to see a repeat. */
    public void deliver(Envelope envelope) {
        inbox.receive(envelope.toBytes());
    }

    /** A case's committed events of one type, oldest first. */
    public <E extends Event> List<E> published(Class<E> type, String caseId) {
        String name =
                Objects.requireNonNull(type.getAnnotation(EventType.class)).name();
        return sql
                .query(
                        row -> Envelope.parse(row.getBytes(1)),
                        "select envelope from messaging.outbox where split_part(event_key, '/', 1) = ? order by id",
                        caseId)
                .stream()
                .filter(envelope -> envelope.type().equals(name))
                .map(envelope -> envelope.dataAs(type))
                .toList();
    }

    /** Waits for an event that meets the condition, and returns the first. */
    public <E extends Event> E await(Class<E> type, String caseId, Predicate<E> condition) {
        return eventually()
                .alias(type.getSimpleName() + " of " + caseId)
                .until(() -> published(type, caseId).stream().filter(condition).findFirst(), Optional::isPresent)
                .orElseThrow();
    }

    /** Waits for what a job or another thread brings about. */
    public static ConditionFactory eventually() {
        return Awaitility.await()
                .pollInSameThread()
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(50))
                .atMost(Duration.ofSeconds(60));
    }
}
