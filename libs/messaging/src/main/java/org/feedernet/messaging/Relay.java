package org.feedernet.messaging;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.InvalidRecordException;
import org.apache.kafka.common.errors.InvalidTimestampException;
import org.apache.kafka.common.errors.RecordBatchTooLargeException;
import org.apache.kafka.common.errors.RecordTooLargeException;
import org.apache.kafka.common.errors.TopicAuthorizationException;
import org.feedernet.messaging.runtime.Loop;
import org.feedernet.messaging.runtime.Sql;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Sends the outbox to Kafka in order. A database lock lets one instance at a time do so. An event that Kafka refuses
 * is set aside, and a topic that it may not write to waits by itself; the rest go on. */
@Singleton
class Relay {
    private static final int BATCH_EVENTS = 100;
    private static final int BATCH_STORED_BYTES = 1 << 20;
    /** The inbox outlives every copy of an event: the outbox's, and Kafka's after a second sending. */
    private static final int INBOX_RETENTIONS = 4;

    private static final Logger LOG = Logger.getLogger(Relay.class);
    private static final Duration FORBIDDEN_PAUSE = Duration.ofSeconds(10);
    /** Every broker takes this much. One that limits requests drops the connection at a larger one, and says nothing. */
    private static final int SURELY_TAKEN_BYTES = 900_000;

    private static final int SILENCES_BEFORE_REFUSAL = 3;

    private final Map<String, Instant> forbiddenUntil = new HashMap<>();
    private final Map<Long, Integer> silences = new HashMap<>();
    private final Event<Refused> refusals;
    private final KafkaClients clients;
    private final TopicWatch topics;
    private final Sql sql;
    private final Duration retention;
    private final Loop sending = new Loop("outbox", Duration.ofMillis(300), this::sendBatch);
    private final Loop pruning = new Loop("outbox-pruning", Duration.ofMinutes(10), this::prune);
    private @Nullable KafkaProducer<String, byte[]> producer;

    Relay(KafkaClients clients, TopicWatch topics, Sql sql, MessagingConfig config, Event<Refused> refusals) {
        this.refusals = refusals;
        this.clients = clients;
        this.topics = topics;
        this.sql = sql;
        this.retention = config.retention();
    }

    private record Unsent(long id, String topic, String key, byte[] envelope) {}

    /** Announced in the transaction that takes the event out of the outbox. */
    record Refused(String topic, String key, byte[] envelope, String reason) {}

    void start(@Observes StartupEvent start, MeterRegistry meters) {
        sending.start(1);
        pruning.start(1);
        Gauge.builder(
                        "feedernet.outbox.backlog",
                        () -> sql.number("select count(*) from messaging.outbox where sent_at is null"))
                .description("Events that are committed and not yet in Kafka")
                .register(meters);
    }

    void stop(@Observes ShutdownEvent stop) {
        sending.stop();
        pruning.stop();
    }

    void wake() {
        sending.wake();
    }

    private boolean sendBatch() {
        if (!topics.ready()
                || sql.query(row -> true, "select 1 from messaging.outbox where sent_at is null limit 1")
                        .isEmpty()) {
            return false;
        }
        return QuarkusTransaction.requiringNew().call(() -> {
            if (sql.number("select pg_try_advisory_xact_lock(hashtext('messaging.outbox'))::int") == 0) {
                return false;
            }
            forbiddenUntil.values().removeIf(Instant.now()::isAfter);
            List<Unsent> batch = sql.query(
                    row -> new Unsent(row.getLong(1), row.getString(2), row.getString(3), row.getBytes(4)),
                    """
                    select id, topic, event_key, envelope from (
                        select *, sum(pg_column_size(envelope)) over (order by id) - pg_column_size(envelope) as before
                        from messaging.outbox where sent_at is null and topic <> all(?) order by id limit ?) batch
                    where before < ? order by id""",
                    forbiddenUntil.keySet().toArray(new String[0]),
                    BATCH_EVENTS,
                    BATCH_STORED_BYTES);
            sql.update(
                    "update messaging.outbox set sent_at = now() where id = any(?)",
                    send(largeOnesAlone(batch)).stream().mapToLong(Unsent::id).toArray());
            return !batch.isEmpty();
        });
    }

    /** A large event must not take others with it when it fails. */
    private static List<Unsent> largeOnesAlone(List<Unsent> batch) {
        List<Unsent> small = batch.stream()
                .takeWhile(event -> event.envelope().length <= SURELY_TAKEN_BYTES)
                .toList();
        return small.isEmpty() ? batch.stream().limit(1).toList() : small;
    }

    /** Returns the events that Kafka has taken. */
    private List<Unsent> send(List<Unsent> batch) throws InterruptedException, ExecutionException {
        if (producer == null) {
            producer = clients.producer();
        }
        List<Unsent> taken = new ArrayList<>();
        try {
            List<Future<?>> receipts = new ArrayList<>();
            for (Unsent event : batch) {
                var record = new ProducerRecord<>(event.topic(), event.key(), event.envelope());
                record.headers().add("content-type", Envelope.MEDIA_TYPE.getBytes(StandardCharsets.UTF_8));
                Future<?> receipt = producer.send(record);
                receipts.add(receipt);
                if (receipt.isDone()) {
                    // It may have failed at once, and then no later event may overtake it.
                    break;
                }
            }
            for (Future<?> receipt : receipts) {
                receipt.get();
                taken.add(batch.get(taken.size()));
            }
            silences.clear();
        } catch (ExecutionException | RuntimeException failure) {
            producer.close(Duration.ZERO);
            producer = null;
            if (!stepsAround(batch.get(taken.size()), failure.getCause())) {
                throw failure;
            }
        }
        return taken;
    }

    /** Gets an event out of the way if it is at fault itself, or its topic is. Returns false for an outage. */
    private boolean stepsAround(Unsent event, @Nullable Throwable cause) {
        if (cause instanceof TopicAuthorizationException) {
            LOG.errorf("This service may not write to %s; that topic's events wait", event.topic());
            forbiddenUntil.put(event.topic(), Instant.now().plus(FORBIDDEN_PAUSE));
        } else if (cause instanceof RecordTooLargeException
                || cause instanceof RecordBatchTooLargeException
                || isMetWithSilence(event)) {
            setAside(
                    event,
                    String.format(
                            Locale.ROOT,
                            "it is too large for Kafka, at %.1f MB",
                            event.envelope().length / (double) (1 << 20)));
        } else if (cause instanceof InvalidRecordException || cause instanceof InvalidTimestampException) {
            setAside(event, "Kafka refused it: " + cause.getMessage());
        } else {
            return false;
        }
        return true;
    }

    private boolean isMetWithSilence(Unsent event) {
        return event.envelope().length > SURELY_TAKEN_BYTES
                && topics.ready()
                && silences.merge(event.id(), 1, Integer::sum) >= SILENCES_BEFORE_REFUSAL;
    }

    private void setAside(Unsent event, String reason) {
        sql.update("delete from messaging.outbox where id = ?", event.id());
        refusals.fire(new Refused(event.topic(), event.key(), event.envelope(), reason));
    }

    private boolean prune() {
        sql.update(
                "delete from messaging.outbox where sent_at < now() - ? * interval '1 second'", retention.toSeconds());
        sql.update(
                "delete from messaging.inbox where received_at < now() - ? * interval '1 second'",
                INBOX_RETENTIONS * retention.toSeconds());
        return false;
    }
}
