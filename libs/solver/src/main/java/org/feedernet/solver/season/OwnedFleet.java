package org.feedernet.solver.season;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.feedernet.model.cases.ShipType;
import org.feedernet.model.design.Design;
import org.feedernet.model.fleet.FleetUse;
import org.feedernet.model.settings.FleetRule;

/** The fleet rules of Polat (2013). A fleet, and what a period deploys, is a count for each ship type of the case. */
public final class OwnedFleet {
    static final List<FleetRule> RULES_OF_THUMB = List.of(
            FleetRule.PEAK_PER_TYPE,
            FleetRule.AVERAGE,
            FleetRule.PEAK_PERIOD,
            FleetRule.LOW_PERIOD,
            FleetRule.LOW_PER_TYPE,
            FleetRule.NONE);

    private OwnedFleet() {}

    /** Whether the rule needs to know what a fully chartered plan deploys. */
    public static boolean followsNeeds(FleetRule rule) {
        return rule != FleetRule.AS_GIVEN && rule != FleetRule.NONE;
    }

    /** For {@code best}, the most that it may recommend. */
    public static List<Integer> of(FleetRule rule, List<ShipType> ships, List<List<Integer>> needs) {
        Comparator<List<Integer>> bySlots = Comparator.comparingDouble(fleet -> IntStream.range(0, ships.size())
                .mapToDouble(type -> fleet.get(type) * ships.get(type).capacityTeu())
                .sum());
        return switch (rule) {
            case AS_GIVEN -> ships.stream().map(ShipType::owned).toList();
            case NONE -> Collections.nCopies(ships.size(), 0);
            case PEAK_PERIOD -> Collections.max(needs, bySlots);
            case LOW_PERIOD -> Collections.min(needs, bySlots);
            case PEAK_PER_TYPE, BEST -> byType(needs, counts -> counts.max().orElseThrow());
            case LOW_PER_TYPE -> byType(needs, counts -> counts.min().orElseThrow());
            case AVERAGE ->
                byType(needs, counts -> (int) Math.round(counts.average().orElseThrow()));
        };
    }

    public static List<Integer> count(List<ShipType> ships, Design design, ToIntFunction<FleetUse> what) {
        return ships.stream()
                .map(ship ->
                        design.fleetOf(ship.shipType()).map(what::applyAsInt).orElse(0))
                .toList();
    }

    private static List<Integer> byType(List<List<Integer>> needs, ToIntFunction<IntStream> pick) {
        return IntStream.range(0, needs.get(0).size())
                .mapToObj(type -> pick.applyAsInt(needs.stream().mapToInt(need -> need.get(type))))
                .toList();
    }
}
