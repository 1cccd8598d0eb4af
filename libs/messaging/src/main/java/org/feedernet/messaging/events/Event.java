package org.feedernet.messaging.events;

/** The data of a CloudEvent. Its class is annotated with {@link EventType}. */
public interface Event {
    String caseId();

    /** The Kafka key: events with equal keys keep their order within a topic. */
    default String key() {
        return caseId();
    }
}
