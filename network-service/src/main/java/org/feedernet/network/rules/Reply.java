package org.feedernet.network.rules;

import java.time.LocalDate;
import org.feedernet.messaging.events.CharterDecisionAnswered;

/**
 * A planner's answer to a charter decision.
 *
 * @param underVersion the version that was in force
 * @param shipsHeld after a refusal, the ships of the decision's tonnage that the line held without it
 * @param until up to when a refusal binds later plans
 */
public record Reply(
        CharterDecisionAnswered.Response response, String by, int underVersion, int shipsHeld, LocalDate until) {
    public boolean confirms() {
        return response == CharterDecisionAnswered.Response.CONFIRMED;
    }
}
