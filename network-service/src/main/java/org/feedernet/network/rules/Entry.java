package org.feedernet.network.rules;

import java.time.LocalDate;
import java.util.List;
import org.feedernet.model.fleet.CharterDecision;
import org.feedernet.model.fleet.CharterDecision.Status;
import org.feedernet.model.fleet.Tonnage;
import org.jspecify.annotations.Nullable;

/**
 * A charter decision with its place in the ledger.
 *
 * @param version the version that called for it
 * @param corrects earlier decisions of the same period and tonnage that this one adds to or takes from
 * @param issuedOn the planning date on which it was issued
 */
public record Entry(
        int number,
        int version,
        CharterDecision decision,
        List<Integer> corrects,
        @Nullable LocalDate issuedOn,
        @Nullable Reply reply) {
    public Status status() {
        return decision.status();
    }

    public boolean confirmed() {
        return reply != null && reply.confirms();
    }

    public boolean declined() {
        return reply != null && !reply.confirms();
    }

    /** Whether it counts towards the fleet, now or when its day comes. */
    public boolean counts() {
        return status() != Status.WITHDRAWN && !declined();
    }

    /** Whether a new version must build on it instead of replacing it. */
    public boolean stands() {
        return counts() && (status() == Status.ISSUED || confirmed());
    }

    Tonnage tonnage() {
        return Tonnage.of(decision);
    }

    Entry issued(LocalDate date) {
        return new Entry(number, version, decision.withStatus(Status.ISSUED), corrects, date, reply);
    }

    Entry withdrawn() {
        return new Entry(number, version, decision.withStatus(Status.WITHDRAWN), corrects, issuedOn, reply);
    }

    /** One that is declined before its notice date is never issued, unless it is confirmed after all. */
    Entry answered(Reply answer) {
        Status unissued = answer.confirms() ? Status.PLANNED : Status.WITHDRAWN;
        return new Entry(
                number,
                version,
                status() == Status.ISSUED ? decision : decision.withStatus(unissued),
                corrects,
                issuedOn,
                answer);
    }
}
