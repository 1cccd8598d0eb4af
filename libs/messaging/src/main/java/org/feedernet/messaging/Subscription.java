package org.feedernet.messaging;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.feedernet.messaging.runtime.Loop;
import org.feedernet.messaging.runtime.Sql;
import org.jspecify.annotations.Nullable;

/** This instance's place in its service's consumer group. An offset is committed only once its event is handled or parked. */
@Singleton
class Subscription {
    private static final Duration POLL = Duration.ofMillis(300);

    private final KafkaClients clients;
    private final TopicWatch watch;
    private final Inbox inbox;
    private final DeadLetters deadLetters;
    private final String group;
    private final Loop loop = new Loop("inbox", Duration.ofMillis(100), this::poll);
    private final Map<String, Long> lagByTopic = new ConcurrentHashMap<>();
    private @Nullable KafkaConsumer<String, byte[]> consumer;
    private Map<String, String> topicIds = Map.of();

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
        loop.start(lagByTopic.isEmpty() ? 0 : 1);
    }

    void stop(@Observes ShutdownEvent stop) {
        loop.stop();
        close();
    }

    private synchronized boolean poll() {
        if (!topicIds.equals(watch.topicIds())) {
            close();
        }
        if (consumer == null) {
            if (!watch.ready()) {
                return false;
            }
            topicIds = watch.topicIds();
            consumer = clients.member(group);
            consumer.subscribe(inbox.topics());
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
            if (!records.isEmpty()) {
                // A lost commit only repeats events.
                member.commitAsync();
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
        if (consumer != null) {
            KafkaConsumer<String, byte[]> closing = consumer;
            consumer = null;
            closing.close(CloseOptions.timeout(Duration.ofSeconds(1)));
        }
    }
}
