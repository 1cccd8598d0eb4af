package org.feedernet.network.cases;

import java.time.Instant;
import java.time.LocalDate;
import org.feedernet.messaging.events.NetworkDesigned;

/** What came of the newest forecast that the optimizer has dealt with, whether or not a version did. */
public record Answer(
        NetworkDesigned.Outcome outcome,
        String reason,
        long forecastNumber,
        int caseRevision,
        LocalDate planningDate,
        Instant answeredAt) {}
