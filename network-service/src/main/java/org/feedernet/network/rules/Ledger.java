package org.feedernet.network.rules;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.feedernet.model.fleet.CharterDecision;
import org.feedernet.model.fleet.CharterDecision.Status;
import org.feedernet.model.fleet.ShipCounts;
import org.feedernet.model.fleet.Tonnage;

/** Every charter decision that a case has had. They are numbered from 1, without a gap. */
public record Ledger(List<Entry> entries) {
    public Entry numbered(int number) {
        return entries.get(number - 1);
    }

    /** The decisions that count towards the fleet, in the order in which they take effect. */
    public List<CharterDecision> counting() {
        return decisions(Entry::counts);
    }

    List<CharterDecision> standing() {
        return decisions(Entry::stands);
    }

    /** The ships of all charters that count, less those of the redeliveries or take-backs that stand. */
    ShipCounts afterStandingReturns(Tonnage tonnage) {
        return tonnage.after(decisions(entry -> entry.decision().opens() ? entry.counts() : entry.stands()));
    }

    List<CharterDecision> decisions(Predicate<Entry> wanted) {
        return inOrderOfEffect(wanted).stream().map(Entry::decision).toList();
    }

    List<Entry> inOrderOfEffect(Predicate<Entry> wanted) {
        return entries.stream()
                .filter(wanted)
                .sorted(Comparator.comparing(entry -> entry.decision().effectiveDate()))
                .toList();
    }

    /**
     * Brings the ledger to the fleet that is ordered. What stands is corrected by new decisions. A planned one that is
     * still called for keeps its number, and the other planned ones are withdrawn.
     */
    Ledger following(FleetOrder order) {
        List<CharterDecision> wanted = new ArrayList<>(order.calledFor(standing()));
        List<Entry> next = new ArrayList<>();
        for (Entry entry : entries) {
            if (entry.counts() && !entry.stands()) {
                Optional<CharterDecision> same = wanted.stream()
                        .filter(decision -> FleetOrder.sameDeal(decision, entry.decision()))
                        .findFirst();
                same.ifPresent(wanted::remove);
                next.add(same.map(decision -> planned(entry.number(), decision, order))
                        .orElseGet(entry::withdrawn));
            } else {
                next.add(entry);
            }
        }
        wanted.forEach(decision -> next.add(planned(next.size() + 1, decision, order)));
        return new Ledger(List.copyOf(next)).issuedBy(order.today());
    }

    /** Issues the planned decisions whose notice date has come. */
    Ledger issuedBy(LocalDate today) {
        return new Ledger(entries.stream()
                .map(entry -> entry.status() == Status.PLANNED
                                && !entry.decision().noticeDate().isAfter(today)
                        ? entry.issued(today)
                        : entry)
                .toList());
    }

    /** With the entry in place of that of its number, or added if it has the next. */
    Ledger with(Entry entry) {
        List<Entry> next = new ArrayList<>(entries);
        if (entry.number() > next.size()) {
            next.add(entry);
        } else {
            next.set(entry.number() - 1, entry);
        }
        return new Ledger(List.copyOf(next));
    }

    private Entry planned(int number, CharterDecision decision, FleetOrder order) {
        LocalDate periodStart = order.periodOn(decision.effectiveDate()).start();
        List<Integer> corrects = entries.stream()
                .filter(earlier -> earlier.stands()
                        && earlier.tonnage().equals(Tonnage.of(decision))
                        && !earlier.decision().effectiveDate().isBefore(periodStart)
                        && !earlier.decision().effectiveDate().isAfter(decision.effectiveDate()))
                .map(Entry::number)
                .toList();
        return new Entry(number, order.version().number(), decision, corrects, null, null);
    }
}
