package org.feedernet.network.versions;

import java.time.Instant;
import org.feedernet.model.cases.Case;
import org.feedernet.model.plan.Plan;

/** A version's plan beside the revision of the case that it was made for. */
public record PlannedNetwork(int number, Plan plan, Case feederCase, Instant createdAt) {}
