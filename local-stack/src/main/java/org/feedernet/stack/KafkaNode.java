package org.feedernet.stack;

import java.nio.file.Files;
import java.nio.file.Path;
import kafka.Kafka;
import kafka.tools.StorageTool;
import org.apache.kafka.common.Uuid;

/** The main class of the Kafka process. It formats an empty folder in the same JVM, which saves starting a second. */
final class KafkaNode {
    private KafkaNode() {}

    /** Takes the path of the settings. */
    public static void main(String[] arguments) {
        if (!Files.exists(Path.of("kafka", "meta.properties"))) {
            StorageTool.execute(
                    new String[] {"format", "--cluster-id=" + Uuid.randomUuid(), "--config", arguments[0]}, System.out);
        }
        Kafka.main(arguments);
    }
}
