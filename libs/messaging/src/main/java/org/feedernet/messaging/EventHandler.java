package org.feedernet.messaging;

import java.util.function.Function;
import org.feedernet.messaging.events.Event;

/**
 * A bean that consumes one type of event. The instances of a service share the events between them.
 *
 */
@Deprecated
public interface EventHandler<E extends Event> {
    Class<E> type();

    /**
     * Called in the transaction that also marks the event as received, so a repeat never gets here. It must be quick:
     * long work is recorded as a job. If it throws, the event is parked and tried again while later events go on. It
     * becomes a dead letter after a few attempts, or at once for an {@code InvalidInputException}.
     *
     * @throws NotYetException to wait for an event on another topic
     */
    void handle(E event);

    /** A handler that turns events of another type into this one's. */
    default <F extends Event> EventHandler<F> taking(Class<F> other, Function<F, E> conversion) {
        EventHandler<E> target = this;
        return new EventHandler<>() {
            @Override
            public Class<F> type() {
                return other;
            }

            @Override
            public void handle(F event) {
                target.handle(conversion.apply(event));
            }
        };
    }

    /** Override this as well to see the event's id and time. */
    default void handle(E event, Envelope envelope) {
        handle(event);
    }
}
