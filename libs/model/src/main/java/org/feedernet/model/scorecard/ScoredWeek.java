package org.feedernet.model.scorecard;

import java.time.LocalDate;
import java.util.List;
import org.feedernet.model.plan.WeekCost;

/**
 * One week of a scorecard.
 *
 * @param version the one in force when the week began; 0 for the case's {@code current-services}
 * @param unreported terminals without an actual, whose planned cargo stands in
 */
public record ScoredWeek(
        LocalDate start,
        int version,
        WeekCost planned,
        WeekCost actual,
        int servicesReplaced,
        List<String> unreported) {}
