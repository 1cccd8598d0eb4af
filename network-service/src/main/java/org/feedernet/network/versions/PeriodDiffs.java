package org.feedernet.network.versions;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.feedernet.model.design.Rotation;
import org.feedernet.model.plan.Period;
import org.feedernet.model.plan.Plan;
import org.feedernet.model.plan.WeekCost;
import org.feedernet.network.rules.PlanComparison;
import org.jspecify.annotations.Nullable;

/** Sets each period of a plan against the same weeks of another, whose periods may be cut elsewhere. */
public final class PeriodDiffs {
    private PeriodDiffs() {}

    public static List<VersionDiff.PeriodDiff> between(Plan plan, Plan against) {
        return plan.periods().stream()
                .map(period -> {
                    Optional<Period> other = against.periodOn(period.start());
                    List<Rotation> now = period.design().rotations();
                    List<Rotation> before =
                            other.map(old -> old.design().rotations()).orElse(List.of());
                    List<Rotation> added = PlanComparison.without(now, before);
                    Map<String, Integer> ships = new LinkedHashMap<>();
                    now.forEach(rotation -> ships.merge(
                            rotation.shipType(), Objects.requireNonNullElse(rotation.ships(), 0), Integer::sum));
                    before.forEach(rotation -> ships.merge(
                            rotation.shipType(), -Objects.requireNonNullElse(rotation.ships(), 0), Integer::sum));
                    ships.values().removeIf(change -> change == 0);

                    return new VersionDiff.PeriodDiff(
                            period.start(),
                            period.weeks(),
                            period.design().totalCostUsd(),
                            costChangeUsd(period, against),
                            added,
                            PlanComparison.without(before, now),
                            now.size() - added.size(),
                            ships);
                })
                .toList();
    }

    /** Null unless the other plan covers every week of the period. */
    private static @Nullable Double costChangeUsd(Period period, Plan against) {
        double changeUsd = 0;
        for (LocalDate week = period.start(); week.isBefore(period.end()); week = week.plusWeeks(1)) {
            Optional<Period> other = against.periodOn(week);
            if (other.isEmpty()) {
                return null;
            }
            changeUsd += weekUsd(period, week) - weekUsd(other.get(), week);
        }
        return changeUsd;
    }

    /** A plan without an overflow price costs the same in every week of a period. */
    private static double weekUsd(Period period, LocalDate week) {
        return period.weekCosts().stream()
                .filter(cost -> cost.start().equals(week))
                .mapToDouble(WeekCost::costUsd)
                .findFirst()
                .orElseGet(() -> period.design().totalCostUsd() / period.weeks());
    }
}
