package org.feedernet.network.cases;

import java.time.Instant;

/** Who stored a revision, and when. */
public record RevisionStamp(int revision, Instant createdAt, String createdBy) {}
