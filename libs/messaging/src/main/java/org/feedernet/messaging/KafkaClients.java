package org.feedernet.messaging;

import io.smallrye.common.annotation.Identifier;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.Map;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;

/** Makes Kafka clients. Every {@code kafka.*} setting, such as those for SASL and TLS, is laid over the defaults here. */
@Singleton
class KafkaClients {

    private final Map<String, Object> configured;
    private final int maxEventBytes;

    KafkaClients(@Identifier("default-kafka-broker") Map<String, Object> configured, MessagingConfig config) {
        this.configured = configured;
        this.maxEventBytes = config.maxEventBytes();
    }

    Admin admin() {
        return Admin.create(settings(Map.of("default.api.timeout.ms", 10_000, "request.timeout.ms", 5000)));
    }

    KafkaProducer<String, byte[]> producer() {
        return new KafkaProducer<>(
                settings(Map.of(
                        "acks",
                        "all",
                        "linger.ms",
                        0,
                        "compression.type",
                        "gzip",
                        "max.request.size",
                        maxEventBytes,
                        "buffer.memory",
                        maxEventBytes + (1 << 20),
                        "max.block.ms",
                        5000,
                        "request.timeout.ms",
                        8000,
                        "delivery.timeout.ms",
                        10_000)),
                new StringSerializer(),
                new ByteArraySerializer());
    }

    /** A member of a group. The short session hands a killed instance's partitions on within seconds. */
    KafkaConsumer<String, byte[]> member(String group) {
        return consumer(Map.of("group.id", group, "session.timeout.ms", 6000, "heartbeat.interval.ms", 1000));
    }

    KafkaConsumer<String, byte[]> observer() {
        return consumer(Map.of());
    }

    private KafkaConsumer<String, byte[]> consumer(Map<String, Object> own) {
        Map<String, Object> defaults = new HashMap<>(Map.of(
                "enable.auto.commit",
                false,
                "auto.offset.reset",
                "earliest",
                "allow.auto.create.topics",
                false,
                "max.poll.records",
                20,
                "default.api.timeout.ms",
                10_000,
                "fetch.max.bytes",
                4 << 20));
        defaults.putAll(own);
        return new KafkaConsumer<>(settings(defaults), new StringDeserializer(), new ByteArrayDeserializer());
    }

    private Map<String, Object> settings(Map<String, Object> defaults) {
        Map<String, Object> settings = new HashMap<>(defaults);
        settings.put("enable.metrics.push", false);
        settings.put("metric.reporters", "");
        settings.putAll(configured);
        // Quarkus fills in a group of its own making. Ours has the topics' prefix, and an observer has none.
        settings.compute("group.id", (name, given) -> defaults.get(name));
        return settings;
    }
}
