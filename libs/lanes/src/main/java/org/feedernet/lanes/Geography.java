package org.feedernet.lanes;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Objects;
import java.util.stream.IntStream;

/** For each terminal, the others from the nearest to the farthest. Immutable. */
final class Geography {
    private final int[][] neighbours;

    Geography(LaneTables tables) {
        ShipTable shallowest = Collections.min(
                tables.ships,
                Comparator.comparingDouble(type -> Objects.requireNonNullElse(type.ship.draftMeters(), 0.0)));
        int count = tables.terminals.size();
        neighbours = new int[count][];
        Arrays.setAll(
                neighbours,
                from -> IntStream.range(0, count)
                        .filter(to -> to != from)
                        .boxed()
                        .sorted(Comparator.comparingDouble(to -> shallowest.legUsd(from, to)))
                        .mapToInt(Integer::intValue)
                        .toArray());
    }

    int[] neighbours(int terminal) {
        return neighbours[terminal];
    }
}
