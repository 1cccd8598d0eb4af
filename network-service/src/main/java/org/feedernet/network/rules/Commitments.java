package org.feedernet.network.rules;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.feedernet.model.fleet.CharterCommitment;
import org.feedernet.model.fleet.CharterDecision;
import org.feedernet.model.fleet.ShipCounts;
import org.feedernet.model.fleet.Tonnage;

/** Turns planners' replies into limits on later plans. */
final class Commitments {
    private final Ledger ledger;

    private Commitments(Ledger ledger) {
        this.ledger = ledger;
    }

    /** The limits after a reply. Those on other ships than the reply's stay as they are. */
    static List<CharterCommitment> after(Entry replied, Ledger ledger, CaseBook book) {
        Tonnage tonnage = replied.tonnage();
        List<CharterCommitment> own = new Commitments(ledger).of(tonnage);
        return Stream.of(
                        book.state().commitments().stream().filter(bound -> !tonnage.isBoundBy(bound)),
                        own.stream(),
                        new Stopgaps(ledger, book, tonnage, own).commitments())
                .flatMap(bounds -> bounds)
                .toList();
    }

    private List<CharterCommitment> of(Tonnage tonnage) {
        List<Entry> declined = ledger.entries().stream()
                .filter(entry -> entry.declined() && entry.tonnage().equals(tonnage))
                .toList();
        List<CharterCommitment> caps = declined.stream()
                .filter(entry -> entry.decision().opens())
                .flatMap(this::ofDeclinedCharter)
                .toList();
        return Stream.of(
                        ofConfirmed(tonnage),
                        caps.stream(),
                        declined.stream()
                                .filter(entry -> !entry.decision().opens())
                                .flatMap(entry -> ofDeclinedRedelivery(entry, caps)))
                .flatMap(bounds -> bounds)
                .toList();
    }

    /**
     * Confirmed charters add up, and are kept for their terms. A redelivery that was issued or confirmed before
     * still stands, unless it is declined.
     */
    private Stream<CharterCommitment> ofConfirmed(Tonnage tonnage) {
        List<CharterDecision> confirmed =
                ledger.decisions(entry -> entry.confirmed() && entry.tonnage().equals(tonnage));

        ShipCounts issued = tonnage.after(ledger.decisions(entry ->
                entry.stands() && (entry.decision().opens() || entry.status() == CharterDecision.Status.ISSUED)));
        // A confirmed redelivery may be of ships whose charter is only planned.
        ShipCounts left = ledger.afterStandingReturns(tonnage);
        ShipCounts held = new ShipCounts(
                Stream.concat(issued.changes(), left.changes()), date -> Math.min(issued.on(date), left.on(date)));
        Stream<LocalDate> termEnds = confirmed.stream()
                .flatMap(decision -> decision.terms().stream())
                .map(CharterDecision.Term::untilDate);
        ShipCounts kept = new ShipCounts(
                Stream.of(termEnds, confirmed.stream().map(CharterDecision::effectiveDate), held.changes())
                        .flatMap(dates -> dates),
                date -> onHire(confirmed, date) == 0 ? 0 : Math.min(held.on(date), onHire(confirmed, date)));
        return stretches(kept.changes().toList(), (from, until) -> tonnage.bound(from, until, kept.on(from), null))
                .filter(bound -> kept.on(bound.from()) > 0);
    }

    static int onHire(List<CharterDecision> decisions, LocalDate date) {
        return decisions.stream()
                .filter(decision -> !decision.effectiveDate().isAfter(date))
                .flatMap(decision -> decision.terms().stream())
                .filter(term -> term.untilDate().isAfter(date))
                .mapToInt(CharterDecision.Term::ships)
                .sum();
    }

    /** The ships stay, as far as the line gets them at all: their own charter may have been declined too. */
    private Stream<CharterCommitment> ofDeclinedRedelivery(Entry entry, List<CharterCommitment> caps) {
        Reply refusal = Objects.requireNonNull(entry.reply());
        Tonnage tonnage = entry.tonnage();
        LocalDate from = entry.decision().effectiveDate();
        int expected = Math.min(
                tonnage.after(ledger.counting()).on(from), tonnage.most(caps, from.minusDays(1), refusal.until()));
        int held = Math.min(
                refusal.shipsHeld(),
                Math.max(expected, tonnage.after(ledger.standing()).on(from)));
        return held > 0 ? Stream.of(tonnage.bound(from, refusal.until(), held, null)) : Stream.empty();
    }

    /** No plan has more such ships than the line holds without the charter. */
    private Stream<CharterCommitment> ofDeclinedCharter(Entry entry) {
        Reply refusal = Objects.requireNonNull(entry.reply());
        Tonnage tonnage = entry.tonnage();
        LocalDate from = entry.decision().effectiveDate();
        ShipCounts standing = tonnage.after(ledger.standing());
        ShipCounts counting = tonnage.after(ledger.counting());
        ShipCounts bound = boundByTerms(tonnage);
        // Other charters that are already out may begin later than the declined one.
        ShipCounts further = new ShipCounts(
                Stream.of(standing, counting, bound).flatMap(ShipCounts::changes),
                date -> Math.max(
                        0,
                        Math.min(
                                bound.on(date), Math.min(standing.on(date), counting.on(date)) - refusal.shipsHeld())));
        List<LocalDate> dates = Stream.concat(
                        Stream.of(from, refusal.until()),
                        further.changes().filter(date -> date.isAfter(from) && date.isBefore(refusal.until())))
                .distinct()
                .sorted()
                .toList();
        return stretches(dates, (start, end) -> tonnage.bound(start, end, 0, refusal.shipsHeld() + further.on(start)));
    }

    /** The ships of charters that are out, and of redeliveries that were declined. A ship that merely has no redelivery yet is neither. */
    private ShipCounts boundByTerms(Tonnage tonnage) {
        List<CharterDecision> out =
                ledger.decisions(entry -> entry.stands() && entry.tonnage().equals(tonnage));
        List<Entry> kept = ledger.entries().stream()
                .filter(entry -> entry.declined()
                        && entry.tonnage().equals(tonnage)
                        && !entry.decision().opens())
                .toList();
        Function<Entry, LocalDate> keptUntil =
                entry -> Objects.requireNonNull(entry.reply()).until();
        return new ShipCounts(
                Stream.of(
                                out.stream().map(CharterDecision::effectiveDate),
                                out.stream()
                                        .flatMap(decision -> decision.terms().stream())
                                        .map(CharterDecision.Term::untilDate),
                                kept.stream().map(entry -> entry.decision().effectiveDate()),
                                kept.stream().map(keptUntil))
                        .flatMap(dates -> dates),
                date -> onHire(out, date)
                        + kept.stream()
                                .filter(entry ->
                                        !entry.decision().effectiveDate().isAfter(date)
                                                && keptUntil.apply(entry).isAfter(date))
                                .mapToInt(entry -> entry.decision().ships())
                                .sum());
    }

    static Stream<CharterCommitment> stretches(
            List<LocalDate> dates, BiFunction<LocalDate, LocalDate, CharterCommitment> bound) {
        return IntStream.range(1, dates.size()).mapToObj(i -> bound.apply(dates.get(i - 1), dates.get(i)));
    }
}
