package org.feedernet.stack;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;

/** One Kafka node, broker and controller, in the data folder: on loopback, and flushing each write to disk. */
final class LocalKafka {
    private static final String SETTINGS = """
            process.roles=broker,controller
            node.id=1
            listeners=PLAINTEXT://%1$s,CONTROLLER://%2$s
            advertised.listeners=PLAINTEXT://%1$s
            controller.listener.names=CONTROLLER
            controller.quorum.voters=1@%2$s
            auto.create.topics.enable=false
            offsets.topic.replication.factor=1
            offsets.topic.num.partitions=1
            transaction.state.log.replication.factor=1
            transaction.state.log.min.isr=1
            group.initial.rebalance.delay.ms=0
            broker.session.timeout.ms=6000
            broker.heartbeat.interval.ms=1000
            controlled.shutdown.enable=false
            log.flush.interval.messages=1
            log.cleaner.dedupe.buffer.size=4194304
            log.segment.bytes=134217728
            log.roll.hours=24
            num.network.threads=2
            num.io.threads=3
            background.threads=2
            """;

    private LocalKafka() {}

    /** Starts the node without waiting for it, and returns its address. */
    static String start(Installation installation, DataFolder data, Supervisor supervisor, List<String> options)
            throws IOException {
        String address = Ports.LOOPBACK + ":" + Ports.free();
        Properties settings = new Properties();
        settings.load(new java.io.StringReader(SETTINGS.formatted(address, Ports.LOOPBACK + ":" + Ports.free())));
        // Relative, because Kafka would split a path with a comma in it.
        settings.setProperty("log.dirs", "kafka");
        Path file = data.path().resolve("run/kafka.properties");
        try (OutputStream out = Files.newOutputStream(file)) {
            settings.store(out, "Written at every start");
        }
        List<String> command = Part.KAFKA.java(options);
        command.addAll(List.of(
                "-Dfeedernet.run=" + file.getParent(),
                "-Dorg.slf4j.simpleLogger.defaultLogLevel=warn",
                "-Dorg.slf4j.simpleLogger.showDateTime=true",
                "-Dorg.slf4j.simpleLogger.dateTimeFormat=yyyy-MM-dd'T'HH:mm:ssXXX",
                "-cp",
                installation.stackJar()
                        + File.pathSeparator
                        + installation.servers().resolve("*"),
                "org.feedernet.stack.KafkaNode",
                file.toString()));
        supervisor.start(
                Part.KAFKA,
                () -> new ProcessBuilder(command).directory(data.path().toFile()));
        return address;
    }
}
