package org.feedernet.system.ledger;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.feedernet.messaging.events.CharterDecisionAnswered;
import org.feedernet.messaging.events.CharterDecisionIssued;
import org.feedernet.messaging.events.CharterDecisionWithdrawn;
import org.feedernet.messaging.events.Event;
import org.feedernet.model.fleet.CharterDecision;

/** Keeps a fleet from the charter events alone, as the documentation tells an outside system to. */
final class Subscriber {
    private final Map<Integer, CharterDecision> issued = new TreeMap<>();
    private final Set<Integer> withdrawn = new HashSet<>();
    private final Set<Integer> declined = new HashSet<>();
    private final Set<Integer> confirmed = new HashSet<>();

    void receive(Event event) {
        if (event instanceof CharterDecisionIssued issue) {
            issued.put(issue.number(), issue.decision());
        } else if (event instanceof CharterDecisionWithdrawn withdrawal) {
            withdrawn.add(withdrawal.number());
        } else if (event instanceof CharterDecisionAnswered answer) {
            (answer.response() == CharterDecisionAnswered.Response.CONFIRMED ? confirmed : declined)
                    .add(answer.number());
        }
    }

    /** The decisions that it counts, by number. */
    List<CharterDecision> fleet() {
        return issued.entrySet().stream()
                .filter(entry -> !withdrawn.contains(entry.getKey())
                        && (confirmed.contains(entry.getKey()) || !declined.contains(entry.getKey())))
                .map(Map.Entry::getValue)
                .toList();
    }
}
