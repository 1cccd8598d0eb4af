package org.feedernet.messaging;

import jakarta.enterprise.context.ApplicationScoped;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.feedernet.messaging.events.Event;
import org.feedernet.messaging.runtime.Sql;
import org.feedernet.model.InvalidInputException;

/** Publishes events so that a change and its event commit together, or not at all. */
@ApplicationScoped
public class Outbox {
    private static final int RECORD_OVERHEAD_BYTES = 1 << 16;

    private final Sql sql;
    private final Relay relay;
    private final String service;

    Outbox(Sql sql, Relay relay, @ConfigProperty(name = "quarkus.application.name") String service) {
        this.sql = sql;
        this.relay = relay;
        this.service = service;
    }

    /** Records an event in the caller's transaction, which must exist. It is sent as soon as that commits. */
    public void publish(Event event) {
        sql.afterCommit(relay::wake);
        byte[] envelope = Envelope.of(service, event).toBytes();
        // An event that Kafka refuses would hold up all behind it.
        if (envelope.length > KafkaClients.MAX_EVENT_BYTES - RECORD_OVERHEAD_BYTES) {
            throw new InvalidInputException("this is too large: it takes %d MB as an event, and the limit is %d MB"
                    .formatted(envelope.length >> 20, KafkaClients.MAX_EVENT_BYTES >> 20));
        }
        sql.update(
                "insert into messaging.outbox (topic, event_key, envelope) values (?, ?, ?)",
                Envelope.typeOf(event.getClass()).topic(),
                event.key(),
                envelope);
    }
}
