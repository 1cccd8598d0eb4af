package org.feedernet.testing;

import io.quarkus.test.common.QuarkusTestResourceLifecycleManager;
import io.quarkus.test.junit.QuarkusTestProfile.TestResourceEntry;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import kafka.tools.StorageTool;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.errors.PolicyViolationException;
import org.apache.kafka.common.utils.Time;
import org.apache.kafka.common.utils.Utils;
import org.apache.kafka.server.policy.CreateTopicPolicy;

/** A real Kafka in this process, set up as hosted ones are: it takes 1 MB, lets no topic ask for more, and has access lists. */
public final class SmallBroker implements QuarkusTestResourceLifecycleManager {
    private static final String SETTINGS = """
            process.roles=broker,controller
            node.id=1
            listeners=PLAINTEXT://127.0.0.1:%1$d,CONTROLLER://127.0.0.1:%2$d
            controller.listener.names=CONTROLLER
            controller.quorum.voters=1@127.0.0.1:%2$d
            log.dirs=%3$s
            offsets.topic.replication.factor=1
            offsets.topic.num.partitions=1
            group.initial.rebalance.delay.ms=0
            controlled.shutdown.enable=false
            log.cleaner.dedupe.buffer.size=4194304
            message.max.bytes=1000000
            create.topic.policy.class.name=org.feedernet.testing.SmallBroker$OwnLimitOnly
            authorizer.class.name=org.apache.kafka.metadata.authorizer.StandardAuthorizer
            allow.everyone.if.no.acl.found=true
            """;

    /** A service with nothing but the shared libraries, on PostgreSQL and this broker, with tracing on. */
    public static final class Profile extends OnPostgres {
        @Override
        public Map<String, String> getConfigOverrides() {
            Map<String, String> settings = new HashMap<>(super.getConfigOverrides());
            settings.putAll(Map.of(
                    "feedernet.messaging.connect",
                    "true",
                    "feedernet.messaging.partitions",
                    "1",
                    "quarkus.otel.sdk.disabled",
                    "false"));
            return settings;
        }

        @Override
        public List<TestResourceEntry> testResources() {
            return Stream.concat(
                            super.testResources().stream(),
                            Stream.of(new TestResourceEntry(SmallBroker.class, Map.of(), true)))
                    .toList();
        }
    }

    public static final class OwnLimitOnly implements CreateTopicPolicy {
        @Override
        public void validate(RequestMetadata topic) {
            if (topic.configs().containsKey("max.message.bytes")) {
                throw new PolicyViolationException("max.message.bytes may not be set");
            }
        }

        @Override
        public void configure(Map<String, ?> settings) {}

        @Override
        public void close() {}
    }

    private KafkaRaftServer server;
    private Path folder;

    @Override
    public Map<String, String> start() {
        try {
            folder = Files.createTempDirectory("kafka");
            int port;
            String text;
            try (ServerSocket first = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
                    ServerSocket second = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
                port = first.getLocalPort();
                text = SETTINGS.formatted(port, second.getLocalPort(), folder.resolve("log"));
            }
            String file =
                    Files.writeString(folder.resolve("kafka.properties"), text).toString();
            StorageTool.execute(
                    new String[] {"format", "--cluster-id=" + Uuid.randomUuid(), "--config", file}, System.out);
            server = new KafkaRaftServer(KafkaConfig.fromProps(Utils.loadProps(file), false), Time.SYSTEM);
            server.startup();
            return Map.of("kafka.bootstrap.servers", "127.0.0.1:" + port);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    @Override
    public void stop() {
        server.shutdown();
        try {
            Utils.delete(folder.toFile());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
