package org.feedernet.network.rules;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.feedernet.model.fleet.CharterCommitment;
import org.feedernet.model.fleet.CharterDecision;
import org.feedernet.model.fleet.CharterTiming;
import org.feedernet.model.fleet.ShipCounts;
import org.feedernet.model.fleet.Tonnage;

/**
 * After a reply the ledger issues decisions of its own, until a new version takes force. The optimizer knows only the plan
 * in force and the commitments, so where charters have a shortest term, these commitments tell it of those decisions.
 *
 * @param replies the limits that the replies themselves set on the tonnage
 */
record Stopgaps(Ledger ledger, CaseBook book, Tonnage tonnage, List<CharterCommitment> replies) {
    Stream<CharterCommitment> commitments() {
        int leastDays = CharterTiming.of(book.feederCase()).leastDays();
        if (leastDays == 0) {
            return Stream.empty();
        }
        List<CharterDecision> planned = book.inForce().orElseThrow().plan().charterDecisions();
        ShipCounts booked = tonnage.after(ledger.counting());
        return Stream.concat(
                shipsThatHaveGone(booked, tonnage.within(tonnage.after(planned), replies)),
                ledger.standing().stream()
                        .filter(charter -> tonnage.change(charter) > 0
                                && planned.stream().noneMatch(own -> FleetOrder.sameDeal(own, charter)))
                        .flatMap(charter -> shortestTerm(booked, charter.effectiveDate(), leastDays)));
    }

    /** The past days on which the line had fewer ships than the plan supposes. */
    private Stream<CharterCommitment> shipsThatHaveGone(ShipCounts booked, ShipCounts supposed) {
        List<LocalDate> dates = Stream.of(booked.changes(), supposed.changes(), Stream.of(book.today()))
                .flatMap(changes -> changes)
                .filter(date -> !date.isAfter(book.today()))
                .distinct()
                .sorted()
                .toList();
        return Commitments.stretches(
                        dates, (from, until) -> tonnage.bound(from, until, 0, Math.max(0, booked.on(from))))
                .filter(bound -> booked.on(bound.from()) < supposed.on(bound.from()));
    }

    private Stream<CharterCommitment> shortestTerm(ShipCounts booked, LocalDate from, int leastDays) {
        LocalDate until = from.plusDays(leastDays);
        int kept = Math.min(booked.fewest(from, book.today()), tonnage.most(replies, from, until));
        return kept > 0 ? Stream.of(tonnage.bound(from, until, kept, null)) : Stream.empty();
    }
}
