package org.feedernet.messaging.events;

import org.feedernet.model.plan.Plan;

/** A version has taken force. */
@EventType(topic = Topics.NETWORKS_IN_FORCE, name = "feedernet.network-in-force.v1")
public record NetworkInForce(String caseId, int number, Plan plan, Provenance provenance) implements Event {}
