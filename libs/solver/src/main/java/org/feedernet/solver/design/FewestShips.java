package org.feedernet.solver.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.feedernet.model.Tolerance;
import org.feedernet.model.design.Rotation;
import org.feedernet.model.settings.Settings;

/** How many ships the cargo needs at least, which tells a fleet that is too small from a search that was too short. */
final class FewestShips {
    private static final int MOST_COMPARED = 100;

    private FewestShips() {}

    /** @param atHand the largest first; not empty */
    static long of(DesignTables tables, List<Integer> mandatory, List<ShipTable> atHand) {
        int departures = tables.problem.feederCase().get(Settings.MAX_HUB_CALLS);
        double teu = Math.max(
                mandatory.stream().mapToDouble(node -> tables.importTeu[node]).sum(),
                mandatory.stream().mapToDouble(node -> tables.exportTeu[node]).sum());
        return Math.max(byRoom(teu / departures, atHand), departures == 1 ? apart(tables, mandatory) : 0);
    }

    /** The largest ships first, and more of the largest type once all are full. */
    private static long byRoom(double teu, List<ShipTable> atHand) {
        long ships = 0;
        double left = teu;
        for (int i = 0; i < atHand.size() && Tolerance.exceeds(left, 0); i++) {
            int taken = Math.min(atHand.get(i).available, Tolerance.unitsFor(left, atHand.get(i).capacityTeu));
            ships += taken;
            left -= taken * atHand.get(i).capacityTeu;
        }
        return ships + (Tolerance.exceeds(left, 0) ? Tolerance.unitsFor(left, atHand.get(0).capacityTeu) : 0);
    }

    /** The size of a set of terminals of which no two can share a service. */
    private static int apart(DesignTables tables, List<Integer> mandatory) {
        List<String> apart = new ArrayList<>();
        mandatory.stream()
                .filter(node ->
                        !tables.splittable[node] && Arrays.stream(tables.ships).noneMatch(ship -> ship.hasSpecialLegs))
                .sorted(Comparator.comparingDouble(node -> -tables.importTeu[node] - tables.exportTeu[node]))
                .limit(MOST_COMPARED)
                .map(tables::name)
                .forEach(name -> {
                    if (apart.stream().noneMatch(other -> share(tables, name, other))) {
                        apart.add(name);
                    }
                });
        return apart.size();
    }

    private static boolean share(DesignTables tables, String one, String other) {
        return Arrays.stream(tables.ships)
                .filter(ship -> ship.available > 0)
                .flatMap(ship -> Stream.of(List.of(one, other), List.of(other, one))
                        .map(calls -> Rotation.of(ship.name(), calls)))
                .anyMatch(rotation -> tables.evaluator.check(rotation).isEmpty());
    }
}
