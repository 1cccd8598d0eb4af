package org.feedernet.solver.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.feedernet.model.design.Design;
import org.feedernet.model.plan.Outturn;
import org.feedernet.model.plan.Period;
import org.feedernet.model.plan.Plan;
import org.feedernet.model.plan.Risk;
import org.feedernet.model.plan.Season;
import org.jspecify.annotations.Nullable;

/**
 * A design or a plan in a few figures.
 *
 * @param optimal whether every design in it is proved
 * @param services the most in any period
 * @param deployedShips by type, the most in any period
 * @param plan null for a single design
 */
public record NetworkFigures(
        boolean optimal,
        @Nullable Double lowerBoundUsd,
        double costPerTeuUsd,
        double co2Tons,
        int services,
        Map<String, Integer> deployedShips,
        Map<String, Integer> ownedShips,
        @Nullable PlanFigures plan) {
    /** What a plan's first season comes to when it is sailed on paper. */
    public record PlanFigures(List<Integer> periodWeeks, int charterDecisions, Outturn expected, Risk risk) {}

    static NetworkFigures of(Design design) {
        return of(List.of(design), design.costPerTeuUsd(), null);
    }

    static NetworkFigures of(Plan plan) {
        Season season = plan.seasons().get(0);
        return of(
                plan.periods().stream().map(Period::design).toList(),
                season.expected().costPerTeuUsd(),
                new PlanFigures(
                        plan.periods().stream().map(Period::weeks).toList(),
                        plan.charterDecisions().size(),
                        season.expected(),
                        season.risk()));
    }

    private static NetworkFigures of(List<Design> designs, double costPerTeuUsd, @Nullable PlanFigures plan) {
        Map<String, Integer> deployed = new LinkedHashMap<>();
        Map<String, Integer> owned = new LinkedHashMap<>();
        designs.stream().flatMap(design -> design.fleet().stream()).forEach(use -> {
            deployed.merge(use.shipType(), use.deployed(), Math::max);
            owned.merge(use.shipType(), use.owned(), Math::max);
        });
        List<Double> bounds = designs.stream()
                .map(Design::lowerBoundUsd)
                .filter(Objects::nonNull)
                .toList();
        return new NetworkFigures(
                designs.stream().allMatch(Design::optimal),
                bounds.size() == designs.size()
                        ? Double.valueOf(
                                bounds.stream().mapToDouble(Double::doubleValue).sum())
                        : null,
                costPerTeuUsd,
                designs.stream().mapToDouble(Design::co2Tons).sum(),
                designs.stream()
                        .mapToInt(design -> design.services().size())
                        .max()
                        .orElse(0),
                deployed,
                owned,
                plan);
    }
}
