package org.feedernet.network.charter;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.LocalDate;
import java.util.List;
import org.feedernet.messaging.events.CharterDecisionAnswered;
import org.feedernet.model.fleet.CharterDecision;
import org.feedernet.network.rules.Entry;
import org.feedernet.network.rules.Reply;
import org.jspecify.annotations.Nullable;

/**
 * A charter decision with its place in the ledger.
 *
 * @param corrects earlier decisions of the same period and ship type that this one adds to or takes from
 * @param issuedOn the planning date on which it was issued
 */
public record LedgerEntry(
        int number,
        int version,
        @JsonUnwrapped CharterDecision decision,
        List<Integer> corrects,
        @Nullable LocalDate issuedOn,
        CharterDecisionAnswered.@Nullable Response response,
        @Nullable String respondedBy) {

    public static LedgerEntry of(Entry entry) {
        Reply reply = entry.reply();
        return new LedgerEntry(
                entry.number(),
                entry.version(),
                entry.decision(),
                entry.corrects(),
                entry.issuedOn(),
                reply == null ? null : reply.response(),
                reply == null ? null : reply.by());
    }
}
