package org.feedernet.model.plan;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.feedernet.model.fleet.CharterDecision;

/**
 * The periods of one season, or of two once the first is in its last period.
 *
 * @param notes what the planner has to say, such as a charter that comes at short notice
 */
public record Plan(
        double totalCostUsd,
        List<Period> periods,
        List<CharterDecision> charterDecisions,
        List<Season> seasons,
        List<String> notes) {
    /** A plan without season totals. */
    public Plan(double totalCostUsd, List<Period> periods, List<CharterDecision> charterDecisions) {
        this(totalCostUsd, periods, charterDecisions, List.of(), List.of());
    }

    public Optional<Period> periodOn(LocalDate date) {
        return periods.stream()
                .filter(period -> !date.isBefore(period.start()) && date.isBefore(period.end()))
                .findFirst();
    }

    public Plan withCharterDecisions(List<CharterDecision> decisions) {
        return new Plan(totalCostUsd, periods, decisions, seasons, notes);
    }
}
