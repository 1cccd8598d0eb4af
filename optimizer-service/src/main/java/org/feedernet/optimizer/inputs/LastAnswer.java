package org.feedernet.optimizer.inputs;

import java.time.Instant;
import org.feedernet.messaging.events.NetworkDesigned;
import org.feedernet.messaging.events.Provenance;

/** What the optimizer last published for a case, without the plan. */
public record LastAnswer(NetworkDesigned.Outcome outcome, Provenance provenance, Instant publishedAt) {}
