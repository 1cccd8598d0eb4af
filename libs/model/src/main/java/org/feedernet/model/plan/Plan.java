package org.feedernet.model.plan;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.feedernet.model.fleet.CharterDecision;

/** The periods of one season, or of two once the first is in its last period. */
public record Plan(double totalCostUsd, List<Period> periods, List<CharterDecision> charterDecisions) {
    public Optional<Period> periodOn(LocalDate date) {
        return periods.stream()
                .filter(period -> !date.isBefore(period.start()) && date.isBefore(period.end()))
                .findFirst();
    }
}
