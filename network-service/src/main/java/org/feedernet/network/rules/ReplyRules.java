package org.feedernet.network.rules;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.feedernet.messaging.events.CharterDecisionAnswered.Response;
import org.feedernet.model.fleet.CharterDecision;
import org.feedernet.model.fleet.CharterDecision.Status;
import org.feedernet.model.fleet.CharterSchedule;
import org.feedernet.model.fleet.FleetUse;
import org.feedernet.model.fleet.ShipCounts;
import org.feedernet.model.fleet.Tonnage;
import org.feedernet.network.cases.Timeline;

/** What a planner's confirmation or refusal of a charter decision does. */
public final class ReplyRules {
    private ReplyRules() {}

    /**
     * Records the reply, which binds later plans. Until one takes force, the ledger follows the version in force as far
     * as the replies allow. The same reply again changes nothing.
     */
    public static CaseBook replied(CaseBook book, int number, Response response, String planner) {
        Entry entry = book.ledger().numbered(number);
        Reply earlier = entry.reply();
        if (earlier != null && earlier.response() == response) {
            return book;
        }
        book.refuseIfArchived();
        PlanVersion inForce = book.inForce().orElseThrow();
        refuseIfClosed(entry, inForce.number());
        FleetOrder order = FleetOrder.of(inForce, book.state());
        CharterDecision decision = entry.decision();
        LocalDate from = decision.effectiveDate();
        Ledger ledger = book.ledger();
        LocalDate until = order.periodOn(latest(from, book.today())).end();
        if (response == Response.DECLINED && decision.opens()) {
            WithoutCharter without = withoutCharter(ledger, entry, order);
            ledger = without.ledger();
            until = latest(without.lastShipGoes(), Objects.requireNonNull(decision.untilDate()));
        }
        int held = entry.tonnage()
                .after(ledger.decisions(other -> other.counts() && other.number() != number))
                .on(from);
        ledger = ledger.with(entry.answered(new Reply(response, planner, inForce.number(), Math.max(0, held), until)));
        if (entry.declined() && !decision.opens()) {
            refuseIfShipsHaveGone(ledger, entry);
        }
        ledger = ledger.following(new FleetOrder(inForce, book.today(), Commitments.after(entry, ledger, book)));
        // What the ledger has just issued binds later plans too.
        Timeline timeline = book.timeline().replied(Commitments.after(entry, ledger, book));
        if (entry.tonnage().side() == CharterSchedule.Side.OUT && (response == Response.DECLINED) != decision.opens()) {
            refuseIfLetTwice(ledger, entry.tonnage(), order);
        }
        return VersionRules.reviewed(book.with(timeline).with(ledger));
    }

    private static void refuseIfShipsHaveGone(Ledger ledger, Entry closing) {
        ShipCounts held = ledger.afterStandingReturns(closing.tonnage());
        if (held.changes().anyMatch(date -> !date.isBefore(closing.decision().effectiveDate()) && held.on(date) < 0)) {
            throw new Refusal("Charter decision " + closing.number()
                    + " can no longer be confirmed: its ships never came, or another decision ends their charter.");
        }
    }

    private static void refuseIfLetTwice(Ledger ledger, Tonnage tonnage, FleetOrder order) {
        ShipCounts let = tonnage.after(ledger.counting());
        for (LocalDate date :
                let.changes().map(change -> latest(change, order.today())).toList()) {
            int owned = order.periodOn(date)
                    .design()
                    .fleetOf(tonnage.shipType())
                    .map(FleetUse::owned)
                    .orElse(0);
            if (let.on(date) > owned) {
                throw new Refusal(
                        "That would leave %d %s chartered out from %s, and the line owns %d. Another decision lets the same ships."
                                .formatted(let.on(date), tonnage.shipType(), date, owned));
            }
        }
    }

    /** A refusal can be taken back until a version builds on it, so that one which leaves no feasible plan is no dead end. */
    private static void refuseIfClosed(Entry entry, int versionInForce) {
        String subject = "Charter decision " + entry.number();
        Reply earlier = entry.reply();
        if (entry.status() == Status.WITHDRAWN && !entry.declined()) {
            throw new Refusal(subject + " was withdrawn by a later version or reply.");
        }
        if (entry.confirmed()) {
            throw new Refusal(subject + " is confirmed, and so a commitment.");
        }
        if (earlier != null && earlier.underVersion() != versionInForce) {
            throw new Refusal(subject + " was declined, and version " + versionInForce + " has taken its place.");
        }
    }

    /** @param lastShipGoes when the ledger would have handed back the last of the charter's ships */
    private record WithoutCharter(Ledger ledger, LocalDate lastShipGoes) {}

    /**
     * Ships that never came cannot be handed back. A redelivery is of the ships hired last, but for those on a confirmed
     * charter.
     */
    private static WithoutCharter withoutCharter(Ledger ledger, Entry charter, FleetOrder order) {
        Tonnage tonnage = charter.tonnage();
        List<Entry> entries = ledger.inOrderOfEffect(
                entry -> entry.counts() && entry.tonnage().equals(tonnage));
        int position = entries.indexOf(charter);
        LocalDate last = charter.decision().effectiveDate();
        int before = tonnage.after(entries.subList(0, position).stream()
                        .map(Entry::decision)
                        .toList())
                .on(last);
        int below = Math.max(0, before);
        int held = before + charter.decision().ships();
        int left = Math.max(0, held - below);
        Ledger trimmed = ledger;
        List<CharterDecision> confirmed = new ArrayList<>();
        for (Entry later : entries.subList(position + 1, entries.size())) {
            held += tonnage.change(later.decision());
            LocalDate date = later.decision().effectiveDate();
            if (later.confirmed()) {
                confirmed.add(later.decision());
            }
            int gone = Math.min(
                    -tonnage.change(later.decision()),
                    left - Math.max(0, held - below - Commitments.onHire(confirmed, date)));
            if (gone > 0) {
                trimmed = fewerShips(trimmed, later, gone, order.today());
                left -= gone;
                last = date;
            }
        }
        return new WithoutCharter(
                trimmed, left > 0 ? latest(last, order.version().end()) : last);
    }

    /** Withdraws a redelivery or take-back, and adds one for its other ships. */
    private static Ledger fewerShips(Ledger ledger, Entry closing, int fewer, LocalDate today) {
        CharterDecision old = closing.decision();
        Ledger without = ledger.with(closing.withdrawn());
        if (old.ships() == fewer) {
            return without;
        }
        CharterDecision rest = new CharterDecision(
                old.action(),
                old.shipType(),
                old.ships() - fewer,
                old.effectiveDate(),
                null,
                old.noticeDate(),
                0,
                List.of(),
                old.services(),
                Status.PLANNED);
        Entry entry =
                new Entry(ledger.entries().size() + 1, closing.version(), rest, List.of(closing.number()), null, null);
        return without.with(closing.status() == Status.ISSUED ? entry.issued(today) : entry);
    }

    private static LocalDate latest(LocalDate one, LocalDate other) {
        return one.isAfter(other) ? one : other;
    }
}
