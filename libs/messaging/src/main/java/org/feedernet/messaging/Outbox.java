package org.feedernet.messaging;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.Locale;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.feedernet.messaging.events.Event;
import org.feedernet.messaging.runtime.Sql;
import org.feedernet.model.InvalidInputException;

/** Publishes events so that a change and its event commit together, or not at all. */
@ApplicationScoped
@Deprecated
public class Outbox {
    private static final int RECORD_OVERHEAD_BYTES = 1 << 16;

    private final Sql sql;
    private final Relay relay;
    private final MessagingConfig config;
    private final String service;

    Outbox(
            Sql sql,
            Relay relay,
            MessagingConfig config,
            @ConfigProperty(name = "quarkus.application.name") String service) {
        this.sql = sql;
        this.relay = relay;
        this.config = config;
        this.service = service;
    }

    /** Records an event in the caller's transaction, which must exist. It is sent as soon as that commits. */
    public void publish(Event event) {
        sql.afterCommit(relay::wake);
        byte[] envelope = Envelope.of(service, event).toBytes();
        if (envelope.length > config.maxEventBytes() - RECORD_OVERHEAD_BYTES) {
            throw new InvalidInputException(String.format(
                    Locale.ROOT,
                    "this is too large: it takes %.1f MB as an event, and the limit is %d MB (FEEDERNET_MESSAGING_MAX_EVENT_MEGABYTES)",
                    (envelope.length + RECORD_OVERHEAD_BYTES) / (double) (1 << 20),
                    config.maxEventMegabytes()));
        }
        sql.update(
                "insert into messaging.outbox (topic, event_key, envelope) values (?, ?, ?)",
                Envelope.typeOf(event.getClass()).topic(),
                event.key(),
                envelope);
    }
}
