package org.feedernet.network.cases;

import java.time.Instant;
import java.time.LocalDate;
import org.feedernet.messaging.events.NetworkDesigned;

/**
 * What came of the newest forecast that the optimizer has dealt with, whether or not a version did.
 *
 * @param stateSequence of the planning state that was answered
 */
public record Answer(
        NetworkDesigned.Outcome outcome,
        String reason,
        long forecastNumber,
        int caseRevision,
        LocalDate planningDate,
        Instant answeredAt,
        long stateSequence) {

    /** The same round, which has since come to something else. */
    public Answer became(NetworkDesigned.Outcome next, String why) {
        return new Answer(next, why, forecastNumber, caseRevision, planningDate, answeredAt, stateSequence);
    }
}
