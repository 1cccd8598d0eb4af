package org.feedernet.model.plan;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.feedernet.model.fleet.CharterDecision;
import org.jspecify.annotations.Nullable;

/**
 * The periods of one season, or of two once the first is in its last period.
 *
 * @param notes what the planner has to say, such as a charter that comes at short notice
 * @param expectation null in a case without an overflow price
 * @param proposal how it compares with keeping the network; null in a case without an overflow price
 * @param ships what each ship does; empty in a case without {@code vessels}
 */
public record Plan(
        double totalCostUsd,
        List<Period> periods,
        List<CharterDecision> charterDecisions,
        List<Season> seasons,
        List<String> notes,
        @Nullable Expectation expectation,
        @Nullable Proposal proposal,
        List<ShipPlan> ships) {

    /** A stored plan may lack its ships. */
    public Plan {
        ships = Objects.requireNonNullElse(ships, List.of());
    }

    /** A plan without named ships. */
    public Plan(
            double totalCostUsd,
            List<Period> periods,
            List<CharterDecision> charterDecisions,
            List<Season> seasons,
            List<String> notes,
            @Nullable Expectation expectation,
            @Nullable Proposal proposal) {
        this(totalCostUsd, periods, charterDecisions, seasons, notes, expectation, proposal, List.of());
    }

    /** A plan that is not costed over sample paths. */
    public Plan(
            double totalCostUsd,
            List<Period> periods,
            List<CharterDecision> charterDecisions,
            List<Season> seasons,
            List<String> notes) {
        this(totalCostUsd, periods, charterDecisions, seasons, notes, null, null);
    }
    /** A plan without season totals. */
    public Plan(double totalCostUsd, List<Period> periods, List<CharterDecision> charterDecisions) {
        this(totalCostUsd, periods, charterDecisions, List.of(), List.of());
    }

    public Optional<Period> periodOn(LocalDate date) {
        return periods.stream()
                .filter(period -> !date.isBefore(period.start()) && date.isBefore(period.end()))
                .findFirst();
    }

    /** The day after its last period. */
    public LocalDate end() {
        return periods.get(periods.size() - 1).end();
    }

    public Plan withCharterDecisions(List<CharterDecision> decisions) {
        return new Plan(totalCostUsd, periods, decisions, seasons, notes, expectation, proposal, ships);
    }

    /** This plan with other periods of the same cost. */
    public Plan withPeriods(List<Period> next) {
        return new Plan(totalCostUsd, next, charterDecisions, seasons, notes, expectation, proposal, ships);
    }

    public Plan withNotes(List<String> next) {
        return new Plan(totalCostUsd, periods, charterDecisions, seasons, next, expectation, proposal, ships);
    }

    public Plan withShips(List<ShipPlan> next) {
        return new Plan(totalCostUsd, periods, charterDecisions, seasons, notes, expectation, proposal, next);
    }
}
