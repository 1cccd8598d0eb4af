package org.feedernet.model.plan;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import org.feedernet.model.Internal;
import org.feedernet.model.cases.Case;
import org.feedernet.model.settings.PeriodRule;
import org.feedernet.model.settings.Settings;
import org.jspecify.annotations.Nullable;

/** The weeks that a plan must cover on a planning date. Seasons follow each other without a gap. */
@Internal
public record Horizon(LocalDate start, int weeks) {
    /**
     * The season that holds the date, and the next one too once the last period has begun or a charter for it falls
     * due. A season of one period is not extended on its first day, when its plan is made.
     *
     * @param plannedLastStart where the plan in force begins its last period, which only {@code best-N} needs to be told
     */
    public static Horizon on(LocalDate date, Case feederCase, @Nullable LocalDate plannedLastStart) {
        int weeks = feederCase.seasonWeeks();
        LocalDate first = feederCase.get(Settings.SEASON_START);
        LocalDate start = first.plusWeeks(Math.max(0, ChronoUnit.WEEKS.between(first, date)) / weeks * weeks);
        LocalDate end = start.plusWeeks(weeks);
        LocalDate lastStart = lastPeriodWeeks(feederCase)
                .map(end::minusWeeks)
                .orElse(plannedLastStart != null && !plannedLastStart.isBefore(start) ? plannedLastStart : end);
        boolean noticeDue =
                !date.plusDays(feederCase.get(Settings.CHARTER_NOTICE_DAYS)).isBefore(end);
        boolean extended = date.isAfter(start) && (noticeDue || !date.isBefore(lastStart));
        return new Horizon(start, extended ? 2 * weeks : weeks);
    }

    private static Optional<Integer> lastPeriodWeeks(Case feederCase) {
        PeriodRule rule = feederCase.get(Settings.PERIODS);
        List<Integer> weeks = List.of();
        if (rule instanceof PeriodRule.Calendar calendar) {
            weeks = calendar.weeks(feederCase.seasonWeeks());
        } else if (rule instanceof PeriodRule.Given given) {
            weeks = given.weeks();
        }
        return weeks.stream().reduce((earlier, later) -> later);
    }
}
