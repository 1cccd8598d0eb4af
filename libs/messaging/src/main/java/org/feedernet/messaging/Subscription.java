package org.feedernet.messaging;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.ConsumerRebalanceListener;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.AuthorizationException;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.feedernet.messaging.runtime.Loop;
import org.feedernet.messaging.runtime.Sql;
import org.jspecify.annotations.Nullable;

/** This instance's place in its service's consumer group. An offset is committed only once its event is handled or parked. */
@Singleton
class Subscription {
    private static final Duration POLL = Duration.ofMillis(300);

    /** A member whose right to its group is withdrawn learns of that only from a commit. */
    private static final Duration IDLE_COMMITS = Duration.ofSeconds(5);

    private final KafkaClients clients;
    private final TopicWatch watch;
    private final Inbox inbox;
    private final DeadLetters deadLetters;
    private final String group;
    private final Loop loop = new Loop("inbox", Duration.ofMillis(100), this::poll);
    private final Map<String, Long> lagByTopic = new ConcurrentHashMap<>();
    private @Nullable KafkaConsumer<String, byte[]> consumer;
    private Map<String, String> topicIds = Map.of();
    private Instant nextCommit = Instant.MIN;
    private boolean shutOut;
    private volatile boolean joined;

    Subscription(
            KafkaClients clients,
            TopicWatch watch,
            Inbox inbox,
            DeadLetters deadLetters,
            @ConfigProperty(name = "quarkus.application.name") String service) {
        this.clients = clients;
        this.watch = watch;
        this.inbox = inbox;
        this.deadLetters = deadLetters;
        this.group = "feedernet." + service;
    }

    void start(@Observes StartupEvent start, MeterRegistry meters) {
        for (String topic : inbox.topics()) {
            lagByTopic.put(topic, 0L);
            Gauge.builder("feedernet.consumer.lag", () -> lagByTopic.getOrDefault(topic, 0L))
                    .tag("topic", topic)
                    .description("Events not yet read from this instance's partitions")
                    .register(meters);
        }
        Gauge.builder("feedernet.consumer.joined", () -> isReading() ? 1 : 0)
                .description("Whether this instance has its place in its consumer group")
                .register(meters);
        loop.start(lagByTopic.isEmpty() ? 0 : 1);
    }

    void stop(@Observes ShutdownEvent stop) {
        loop.stop();
        close();
    }

    /** False until the group has admitted this instance, and again once it is thrown out. */
    boolean isReading() {
        return joined || lagByTopic.isEmpty();
    }

    private synchronized boolean poll() {
        if (shutOut || !topicIds.equals(watch.topicIds())) {
            close();
            shutOut = false;
        }
        if (consumer == null) {
            if (!watch.ready()) {
                return false;
            }
            topicIds = watch.topicIds();
            consumer = clients.member(group);
            consumer.subscribe(inbox.topics(), new Membership());
        }
        ConsumerRecords<String, byte[]> records;
        try {
            records = consumer.poll(POLL);
        } catch (RuntimeException failure) {
            close();
            throw failure;
        }
        receiveAll(consumer, records);
        return true;
    }

    private void receiveAll(KafkaConsumer<String, byte[]> member, ConsumerRecords<String, byte[]> records) {
        try {
            records.forEach(this::receive);
            if (!records.isEmpty() || Instant.now().isAfter(nextCommit)) {
                nextCommit = Instant.now().plus(IDLE_COMMITS);
                // A lost commit only repeats events.
                member.commitAsync((offsets, failure) -> shutOut |= failure instanceof AuthorizationException);
            }
        } catch (RuntimeException | Error failure) {
            records.partitions()
                    .forEach(partition -> member.seek(
                            partition, records.records(partition).get(0).offset()));
            throw failure;
        } finally {
            lagByTopic.replaceAll((topic, before) -> member.assignment().stream()
                    .filter(partition -> partition.topic().equals(topic))
                    .mapToLong(partition -> member.currentLag(partition).orElse(0))
                    .sum());
        }
    }

    private void receive(ConsumerRecord<String, byte[]> record) {
        byte[] bytes = Objects.requireNonNullElse(record.value(), new byte[0]);
        try {
            inbox.receive(bytes);
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError failure) {
            if (Sql.isPassing(failure)) {
                throw failure;
            }
            deadLetters.park(record.topic(), Objects.requireNonNullElse(record.key(), ""), bytes, failure);
        }
    }

    private synchronized void close() {
        joined = false;
        if (consumer != null) {
            KafkaConsumer<String, byte[]> closing = consumer;
            consumer = null;
            closing.close(CloseOptions.timeout(Duration.ofSeconds(1)));
        }
    }

    /** Kafka tells every member of its share, also one whose share is empty. */
    private final class Membership implements ConsumerRebalanceListener {
        @Override
        public void onPartitionsAssigned(Collection<TopicPartition> partitions) {
            joined = true;
        }

        @Override
        public void onPartitionsRevoked(Collection<TopicPartition> partitions) {}

        @Override
        public void onPartitionsLost(Collection<TopicPartition> partitions) {
            joined = false;
        }
    }
}
