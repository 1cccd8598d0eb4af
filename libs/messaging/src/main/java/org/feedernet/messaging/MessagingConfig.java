package org.feedernet.messaging;

import io.smallrye.config.ConfigMapping;
import java.time.Duration;
import java.util.Optional;

/** The settings under {@code feedernet.messaging}. Those of a topic apply when it is made. */
@ConfigMapping(prefix = "feedernet.messaging")
interface MessagingConfig {
    boolean connect();

    int maxEventMegabytes();

    int partitions();

    /** The broker's own default unless given. */
    Optional<Short> replicationFactor();

    Duration retention();

    default int maxEventBytes() {
        return maxEventMegabytes() << 20;
    }
}
