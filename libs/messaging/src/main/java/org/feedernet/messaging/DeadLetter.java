package org.feedernet.messaging;

import java.time.Instant;

/**
 * An event that a service could not process.
 *
 * @param event the start of its text
 */
@Deprecated
public record DeadLetter(
        long id, String service, String topic, String key, String reason, Instant deadAt, String event) {}
