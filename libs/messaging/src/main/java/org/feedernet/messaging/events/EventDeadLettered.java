package org.feedernet.messaging.events;

/**
 * A service has given up on an event.
 *
 * @param caseId the failed event's Kafka key
 * @param id the dead letter's id in that service
 * @param event the failed event's text, cut at 1 MB
 */
@EventType(topic = Topics.DEAD_LETTERS, name = "feedernet.event-dead-lettered.v1")
public record EventDeadLettered(String caseId, String service, long id, String topic, String reason, String event)
        implements Event {}
