package org.feedernet.network.versions;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.feedernet.model.design.Rotation;
import org.feedernet.model.plan.Period;
import org.feedernet.model.plan.Plan;

/** Sets one plan beside another. */
final class PlanComparison {
    private PlanComparison() {}

    static boolean sameNetworks(Plan one, Plan other) {
        return one.periods().size() == other.periods().size()
                && IntStream.range(0, one.periods().size())
                        .allMatch(i -> sameNetwork(
                                one.periods().get(i), other.periods().get(i)));
    }

    /** The same weeks, services and fleet, whatever the demand and the order of the services. */
    static boolean sameNetwork(Period one, Period other) {
        List<Rotation> ones = one.design().rotations();
        List<Rotation> others = other.design().rotations();
        return one.start().equals(other.start())
                && one.weeks() == other.weeks()
                && ones.size() == others.size()
                && without(ones, others).isEmpty()
                && one.design().fleet().equals(other.design().fleet());
    }

    /** Each period of the plan against the other's period in which it starts, whose cost is scaled to as many weeks. */
    static List<VersionDiff.PeriodDiff> periods(Plan plan, Plan against) {
        return plan.periods().stream()
                .map(period -> {
                    Optional<Period> other = against.periodOn(period.start());
                    List<Rotation> now = period.design().rotations();
                    List<Rotation> before =
                            other.map(old -> old.design().rotations()).orElse(List.of());
                    List<Rotation> added = without(now, before);
                    Map<String, Integer> ships = new LinkedHashMap<>();
                    now.forEach(rotation -> ships.merge(
                            rotation.shipType(), Objects.requireNonNullElse(rotation.ships(), 0), Integer::sum));
                    before.forEach(rotation -> ships.merge(
                            rotation.shipType(), -Objects.requireNonNullElse(rotation.ships(), 0), Integer::sum));
                    ships.values().removeIf(change -> change == 0);
                    double costUsd = period.design().totalCostUsd();
                    return new VersionDiff.PeriodDiff(
                            period.start(),
                            period.weeks(),
                            costUsd,
                            other.map(old -> costUsd
                                            - old.design().totalCostUsd() * ((double) period.weeks() / old.weeks()))
                                    .orElse(null),
                            added,
                            without(before, now),
                            now.size() - added.size(),
                            ships);
                })
                .toList();
    }

    private static List<Rotation> without(List<Rotation> rotations, List<Rotation> taken) {
        List<Rotation> left = new ArrayList<>(rotations);
        taken.forEach(left::remove);
        return left;
    }
}
