package org.feedernet.messaging;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.feedernet.messaging.runtime.Loop;
import org.feedernet.messaging.runtime.Sql;
import org.jspecify.annotations.Nullable;

/** Sends the outbox to Kafka in order. A database lock lets one instance at a time do so. */
@Singleton
class Relay {
    private static final int BATCH_EVENTS = 100;
    private static final int BATCH_STORED_BYTES = 1 << 20;
    /** The inbox outlives every copy of an event: the outbox's, and Kafka's after a second sending. */
    private static final int INBOX_RETENTIONS = 4;

    private final KafkaClients clients;
    private final TopicWatch topics;
    private final Sql sql;
    private final Duration retention;
    private final Loop sending = new Loop("outbox", Duration.ofMillis(300), this::sendBatch);
    private final Loop pruning = new Loop("outbox-pruning", Duration.ofMinutes(10), this::prune);
    private @Nullable KafkaProducer<String, byte[]> producer;

    Relay(
            KafkaClients clients,
            TopicWatch topics,
            Sql sql,
            @ConfigProperty(name = "feedernet.messaging.retention") Duration retention) {
        this.clients = clients;
        this.topics = topics;
        this.sql = sql;
        this.retention = retention;
    }

    private record Unsent(long id, String topic, String key, byte[] envelope) {}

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
            List<Unsent> batch = sql.query(
                    row -> new Unsent(row.getLong(1), row.getString(2), row.getString(3), row.getBytes(4)),
                    """
                    select id, topic, event_key, envelope from (
                        select *, sum(pg_column_size(envelope)) over (order by id) - pg_column_size(envelope) as before
                        from messaging.outbox where sent_at is null order by id limit ?) batch
                    where before < ? order by id""",
                    BATCH_EVENTS,
                    BATCH_STORED_BYTES);
            send(batch);
            sql.update(
                    "update messaging.outbox set sent_at = now() where id = any(?)",
                    batch.stream().mapToLong(Unsent::id).toArray());
            return !batch.isEmpty();
        });
    }

    private void send(List<Unsent> batch) throws InterruptedException, ExecutionException {
        if (producer == null) {
            producer = clients.producer();
        }
        try {
            List<Future<?>> receipts = new ArrayList<>();
            for (Unsent event : batch) {
                var record = new ProducerRecord<>(event.topic(), event.key(), event.envelope());
                record.headers().add("content-type", Envelope.MEDIA_TYPE.getBytes(StandardCharsets.UTF_8));
                Future<?> receipt = producer.send(record);
                if (receipt.isDone()) {
                    // It was refused at once, and no later event may overtake it.
                    receipt.get();
                }
                receipts.add(receipt);
            }
            for (Future<?> receipt : receipts) {
                receipt.get();
            }
        } catch (ExecutionException | RuntimeException failure) {
            producer.close(Duration.ZERO);
            producer = null;
            throw failure;
        }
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
