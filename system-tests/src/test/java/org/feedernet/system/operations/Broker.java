package org.feedernet.system.operations;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AlterConfigOp;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.feedernet.messaging.Envelope;
import org.feedernet.system.TheSystem;

/** The shared system's Kafka, as a user's own client sees it. */
final class Broker {
    private Broker() {}

    /** Every record of a topic, from its start. */
    static List<ConsumerRecord<String, byte[]>> records(String topic) {
        try (var consumer = new KafkaConsumer<>(settings(), new StringDeserializer(), new ByteArrayDeserializer())) {
            List<TopicPartition> partitions = consumer.partitionsFor(topic).stream()
                    .map(info -> new TopicPartition(topic, info.partition()))
                    .toList();
            consumer.assign(partitions);
            consumer.seekToBeginning(partitions);
            Map<TopicPartition, Long> ends = consumer.endOffsets(partitions);
            List<ConsumerRecord<String, byte[]>> records = new ArrayList<>();
            while (ends.entrySet().stream().anyMatch(end -> consumer.position(end.getKey()) < end.getValue())) {
                consumer.poll(Duration.ofMillis(100)).forEach(records::add);
            }
            return records;
        }
    }

    /** A case's events on a topic, each id once. */
    static List<Envelope> events(String topic, String caseId) {
        Map<String, Envelope> byId = new LinkedHashMap<>();
        records(topic).stream()
                .filter(record -> caseId.equals(record.key()))
                .map(record -> Envelope.parse(record.value()))
                .forEach(event -> byId.putIfAbsent(event.id(), event));
        return List.copyOf(byId.values());
    }

    static void send(String topic, String key, String text) {
        send(List.of(new ProducerRecord<>(topic, key, text.getBytes(StandardCharsets.UTF_8))));
    }

    /** Appends to a topic all that it has held, each record once. */
    static void replay(String topic) {
        Set<java.nio.ByteBuffer> seen = new HashSet<>();
        send(records(topic).stream()
                .filter(record -> seen.add(java.nio.ByteBuffer.wrap(record.value())))
                .map(record -> new ProducerRecord<>(topic, record.key(), record.value()))
                .toList());
    }

    private static void send(List<ProducerRecord<String, byte[]>> records) {
        try (var producer = new KafkaProducer<>(settings(), new StringSerializer(), new ByteArraySerializer())) {
            var receipts = records.stream().map(producer::send).toList();
            producer.flush();
            assertThat(receipts)
                    .allSatisfy(receipt -> assertThat(receipt.get().hasOffset()).isTrue());
        }
    }

    /** Sets the size of the largest event on every topic. */
    static void limitEvents(int bytes) throws Exception {
        try (Admin admin = Admin.create(settings())) {
            AlterConfigOp limit = new AlterConfigOp(
                    new ConfigEntry("max.message.bytes", Integer.toString(bytes)), AlterConfigOp.OpType.SET);
            admin.incrementalAlterConfigs(admin.listTopics().names().get().stream()
                            .collect(Collectors.toMap(
                                    name -> new ConfigResource(ConfigResource.Type.TOPIC, name),
                                    name -> List.of(limit))))
                    .all()
                    .get();
        }
    }

    private static Map<String, Object> settings() {
        return Map.of(
                "bootstrap.servers",
                TheSystem.stack().wiring().kafka(),
                "max.request.size",
                30 << 20,
                "fetch.max.wait.ms",
                20);
    }
}
