package org.feedernet.solver.roster;

import java.time.LocalDate;
import org.feedernet.model.fleet.CharterAction;
import org.feedernet.model.fleet.CharterDecision;
import org.jspecify.annotations.Nullable;

/** One ship's part in a charter decision. */
final class Deal {
    final CharterDecision decision;

    /** The ship; null while it is open which. */
    @Nullable
    Hull hull;

    /** When the ship changes hands. */
    LocalDate day;

    boolean done;

    Deal(CharterDecision decision) {
        this.decision = decision;
        day = decision.effectiveDate();
    }

    CharterAction action() {
        return decision.action();
    }

    LocalDate due() {
        return decision.effectiveDate();
    }

    /** Whether it gives the line a ship to sail, rather than taking one. */
    boolean brings() {
        return action() == CharterAction.CHARTER_IN || action() == CharterAction.TAKE_BACK;
    }

    /** Whether it concerns the line's own ships. */
    boolean ofOwned() {
        return action() == CharterAction.CHARTER_OUT || action() == CharterAction.TAKE_BACK;
    }

    boolean isExtension() {
        return action() == CharterAction.CHARTER_IN && hull != null && hull.vessel != null;
    }
}
