package org.feedernet.messaging;

import io.quarkus.arc.All;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.feedernet.messaging.runtime.Loop;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Feeds the {@link BroadcastListener}s from every partition, in no consumer group. */
@Singleton
class Broadcast {
    private static final Logger LOG = Logger.getLogger(Broadcast.class);
    private static final int REMEMBERED_IDS = 10_000;

    private final List<BroadcastListener> listeners;
    private final KafkaClients clients;
    private final TopicWatch watch;
    private final Instant started = Instant.now();
    private final Set<String> seen = new LinkedHashSet<>();
    private final Loop loop = new Loop("broadcast", Duration.ofMillis(100), this::poll);
    private @Nullable KafkaConsumer<String, byte[]> consumer;
    private Map<String, String> topicIds = Map.of();

    Broadcast(@All List<BroadcastListener> listeners, KafkaClients clients, TopicWatch watch) {
        this.listeners = listeners;
        this.clients = clients;
        this.watch = watch;
    }

    void start(@Observes StartupEvent start) {
        loop.start(listeners.isEmpty() ? 0 : 1);
    }

    void stop(@Observes ShutdownEvent stop) {
        loop.stop();
    }

    private boolean poll() {
        if (!watch.ready()) {
            return false;
        }
        if (consumer == null || !topicIds.equals(watch.topicIds())) {
            if (consumer != null) {
                consumer.close(CloseOptions.timeout(Duration.ZERO));
            }
            Map<String, String> current = watch.topicIds();
            topicIds = Map.of();
            consumer = clients.observer();
            seekToStartOfInstance(consumer);
            topicIds = current;
        }
        consumer.poll(Duration.ofMillis(300)).forEach(this::announce);
        return true;
    }

    private void seekToStartOfInstance(KafkaConsumer<String, byte[]> observer) {
        Map<TopicPartition, Long> since = listeners.stream()
                .flatMap(listener -> listener.topics().stream())
                .distinct()
                .flatMap(topic -> observer.partitionsFor(topic).stream())
                .collect(Collectors.toMap(
                        info -> new TopicPartition(info.topic(), info.partition()), info -> started.toEpochMilli()));
        observer.assign(since.keySet());
        observer.endOffsets(since.keySet()).forEach(observer::seek);
        observer.offsetsForTimes(since).forEach((partition, first) -> {
            if (first != null) {
                observer.seek(partition, first.offset());
            }
        });
    }

    private void announce(ConsumerRecord<String, byte[]> record) {
        try {
            Envelope envelope = Envelope.parse(record.value());
            if (envelope.time().isBefore(started) || !seen.add(envelope.id())) {
                return;
            }
            if (seen.size() > REMEMBERED_IDS) {
                seen.remove(seen.iterator().next());
            }
            listeners.stream()
                    .filter(listener -> listener.topics().contains(record.topic()))
                    .forEach(listener -> listener.on(envelope));
        } catch (RuntimeException failure) {
            LOG.warnf("An event of %s was not broadcast: %s", record.topic(), failure);
        }
    }
}
