package org.feedernet.network.charter;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.feedernet.model.fleet.CharterCommitment;
import org.feedernet.model.fleet.CharterDecision;
import org.feedernet.model.fleet.CharterSchedule.Side;
import org.jspecify.annotations.Nullable;

/** Turns planners' replies into limits on later plans. */
final class Commitments {
    private Commitments() {}

    /** Confirmed charters add up: for each stretch between their dates, the plan keeps at least the ships then on hire. */
    static List<CharterCommitment> ofConfirmed(List<CharterDecision> confirmed) {
        List<CharterCommitment> commitments = new ArrayList<>();
        for (String shipType :
                confirmed.stream().map(CharterDecision::shipType).distinct().toList()) {
            for (Side side : Side.values()) {
                TreeMap<LocalDate, Integer> steps = new TreeMap<>();
                confirmed.stream()
                        .filter(decision -> decision.shipType().equals(shipType) && Side.of(decision.action()) == side)
                        .forEach(decision -> decision.terms().forEach(term -> {
                            steps.merge(decision.effectiveDate(), term.ships(), Integer::sum);
                            steps.merge(term.untilDate(), -term.ships(), Integer::sum);
                        }));
                int onHire = 0;
                for (Map.Entry<LocalDate, Integer> step : steps.entrySet()) {
                    onHire += step.getValue();
                    LocalDate next = steps.higherKey(step.getKey());
                    if (onHire > 0 && next != null) {
                        commitments.add(limit(shipType, side, step.getKey(), next, onHire, null));
                    }
                }
            }
        }
        return commitments;
    }

    /**
     * A declined charter caps the ships at those held without it, for its term. A declined redelivery or take-back
     * keeps them until the period ends.
     */
    static CharterCommitment ofDeclined(CharterDecision decision, int shipsHeld, LocalDate periodEnd) {
        Side side = Side.of(decision.action());
        LocalDate until = decision.untilDate();
        return until == null
                ? limit(decision.shipType(), side, decision.effectiveDate(), periodEnd, shipsHeld, null)
                : limit(decision.shipType(), side, decision.effectiveDate(), until, 0, shipsHeld);
    }

    private static CharterCommitment limit(
            String shipType, Side side, LocalDate from, LocalDate until, int least, @Nullable Integer most) {
        return side == Side.IN
                ? new CharterCommitment(shipType, from, until, least, most, 0, null)
                : new CharterCommitment(shipType, from, until, 0, null, least, most);
    }
}
