package org.feedernet.model.scorecard;

import java.util.List;

/**
 * What the weeks with actuals were planned to cost, and what they cost with the cargo that came.
 *
 * @param servicesReplaced the services that sailed in one of those weeks and not in the week before
 * @param notes why there is nothing to show, if that is so
 */
public record Scorecard(
        double plannedCostUsd,
        double actualCostUsd,
        double plannedOverflowTeu,
        double actualOverflowTeu,
        int servicesReplaced,
        List<ScoredWeek> weeks,
        List<String> notes) {

    public static Scorecard of(List<ScoredWeek> weeks, List<String> notes) {
        return new Scorecard(
                weeks.stream().mapToDouble(week -> week.planned().costUsd()).sum(),
                weeks.stream().mapToDouble(week -> week.actual().costUsd()).sum(),
                weeks.stream().mapToDouble(week -> week.planned().overflowTeu()).sum(),
                weeks.stream().mapToDouble(week -> week.actual().overflowTeu()).sum(),
                weeks.stream().mapToInt(ScoredWeek::servicesReplaced).sum(),
                weeks,
                notes);
    }
}
