package org.feedernet.system.ledger;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.feedernet.messaging.events.CharterDecisionAnswered;
import org.feedernet.model.fleet.CharterDecision;
import org.feedernet.model.plan.Period;
import org.feedernet.model.plan.Plan;
import org.feedernet.network.rules.CaseBook;
import org.feedernet.network.rules.Entry;

/** What the planners' replies entitle them to expect of every later plan. */
final class Promises {
    private final List<CharterDecision> confirmed = new ArrayList<>();
    private final Map<Integer, Refused> declined = new HashMap<>();

    /** @param most the ships that the line holds without the charter, on each day of its term */
    private record Refused(Ships ships, Map<LocalDate, Integer> most) {}

    void note(CharterDecisionAnswered answer, CaseBook before, CaseBook after) {
        CharterDecision decision = answer.decision();
        Ships ships = Ships.of(decision);
        List<CharterDecision> held = after.ledger().counting();
        List<CharterDecision> standing = after.ledger().entries().stream()
                .filter(Entry::stands)
                .map(Entry::decision)
                .toList();
        boolean confirms = answer.response() == CharterDecisionAnswered.Response.CONFIRMED;
        // A refusal that is taken back, or a redelivery that is refused, gives the line ships again.
        if (declined.remove(answer.number()) != null || (!confirms && !decision.opens())) {
            declined.values().stream()
                    .filter(refused -> refused.ships().equals(ships))
                    .forEach(refused -> refused.most()
                            .replaceAll((day, most) ->
                                    Math.max(most, Math.max(ships.under(held, day), ships.under(standing, day)))));
        }
        if (!decision.opens()) {
            // The planner may confirm a redelivery after all, even of a ship whose charter was confirmed meanwhile.
            if (confirms && before.ledger().numbered(answer.number()).declined()) {
                confirmed.removeIf(charter -> handsBackEarly(after.ledger().numbered(answer.number()), charter));
            }
            return;
        }
        if (confirms) {
            if (after.ledger().entries().stream().noneMatch(entry -> handsBackEarly(entry, decision))) {
                confirmed.add(decision);
            }
            return;
        }
        // A confirmed ship that is handed back by a confirmed decision stays only if it is chartered again.
        confirmed.removeIf(charter -> Ships.of(charter).equals(ships)
                && before.ledger().entries().stream()
                        .anyMatch(entry -> entry.confirmed() && handsBackEarly(entry, charter)));
        List<CharterDecision> others = before.ledger().entries().stream()
                .filter(entry -> entry.counts()
                        && entry.number() != answer.number()
                        && entry.decision().opens())
                .map(Entry::decision)
                .toList();
        LocalDate from = decision.effectiveDate();
        assertThat(ships.under(held, from))
                .as("ships without the declined charter")
                .isLessThanOrEqualTo(ships.under(others, from));

        Map<LocalDate, Integer> most = new HashMap<>();
        from.datesUntil(decision.untilDate())
                .forEach(day -> most.put(day, Math.max(ships.under(held, from), ships.under(standing, day))));
        declined.put(answer.number(), new Refused(ships, most));
    }

    /** The first promise that the plan breaks from a day on. */
    Optional<String> brokenBy(Plan plan, LocalDate today) {
        for (Period period : plan.periods()) {
            for (LocalDate day = period.start().isBefore(today) ? today : period.start();
                    day.isBefore(period.end());
                    day = day.plusDays(1)) {
                for (Refused refused : declined.values()) {
                    if (planned(refused.ships(), plan, period, day)
                            > refused.most().getOrDefault(day, Integer.MAX_VALUE)) {
                        return Optional.of("sails a declined ship on " + day + ": " + refused.ships());
                    }
                }
                for (Ships ships : Ships.ALL) {
                    if (!confirmed.isEmpty() && planned(ships, plan, period, day) < confirmedOn(ships, day)) {
                        return Optional.of("drops a confirmed ship on " + day + ": " + ships);
                    }
                }
            }
        }
        return Optional.empty();
    }

    /** In a steady plan ships come and go within a period; that they suffice on each day is checked apart. */
    private static int planned(Ships ships, Plan plan, Period period, LocalDate day) {
        return plan.proposal() == null ? ships.in(period) : ships.under(plan.charterDecisions(), day);
    }

    private int confirmedOn(Ships ships, LocalDate day) {
        int count = 0;
        for (CharterDecision decision : confirmed) {
            if (!decision.effectiveDate().isAfter(day) && Ships.of(decision).equals(ships)) {
                for (CharterDecision.Term term : decision.terms()) {
                    count += term.untilDate().isAfter(day) ? term.ships() : 0;
                }
            }
        }
        return count;
    }

    /** A redelivery that was issued or confirmed before the charter's confirmation stands. */
    private static boolean handsBackEarly(Entry entry, CharterDecision charter) {
        CharterDecision decision = entry.decision();
        return entry.stands()
                && !decision.opens()
                && Ships.of(decision).equals(Ships.of(charter))
                && !decision.effectiveDate().isBefore(charter.effectiveDate())
                && decision.effectiveDate().isBefore(charter.untilDate());
    }
}
