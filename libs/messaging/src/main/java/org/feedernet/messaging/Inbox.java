package org.feedernet.messaging;

import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.arc.All;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.feedernet.messaging.events.Event;
import org.feedernet.messaging.runtime.Sql;
import org.feedernet.messaging.runtime.Trace;
import org.feedernet.model.Internal;
import org.jboss.logging.Logger;

/** Hands an event to the handlers of its type, once. */
@Singleton
@Internal
public class Inbox {
    private static final Logger LOG = Logger.getLogger(Inbox.class);

    private final List<EventHandler<?>> handlers;
    private final Sql sql;
    private final MeterRegistry meters;

    Inbox(@All List<EventHandler<?>> handlers, Sql sql, MeterRegistry meters) {
        this.handlers = handlers;
        this.sql = sql;
        this.meters = meters;
    }

    Set<String> topics() {
        return handlers.stream()
                .map(handler -> Envelope.typeOf(handler.type()).topic())
                .collect(Collectors.toSet());
    }

    /** Throws what the handler throws; then nothing is stored. */
    public void receive(byte[] bytes) {
        // A whole case may pass on a topic that this service reads only for small events.
        String type =
                Envelope.typeIn(bytes).orElseGet(() -> Envelope.parse(bytes).type());
        List<EventHandler<?>> concerned = handlers.stream()
                .filter(handler -> Envelope.typeOf(handler.type()).name().equals(type))
                .toList();
        if (concerned.isEmpty()) {
            return;
        }
        Envelope envelope = Envelope.parse(bytes);
        Trace.follow("process " + envelope.type(), envelope.traceparent(), () -> {
            boolean fresh = QuarkusTransaction.requiringNew().call(() -> {
                if (sql.update(
                                "insert into messaging.inbox (event_id) values (?) on conflict do nothing",
                                envelope.id())
                        == 0) {
                    return false;
                }
                concerned.forEach(handler -> deliver(handler, envelope));
                return true;
            });
            if (fresh) {
                LOG.infof("Handled %s %s of case %s", envelope.type(), envelope.id(), envelope.subject());
            }
            meters.counter(
                            "feedernet.events.received",
                            "type",
                            envelope.type(),
                            "outcome",
                            fresh ? "handled" : "repeat")
                    .increment();
        });
    }

    private static <E extends Event> void deliver(EventHandler<E> handler, Envelope envelope) {
        handler.handle(envelope.dataAs(handler.type()), envelope);
    }
}
