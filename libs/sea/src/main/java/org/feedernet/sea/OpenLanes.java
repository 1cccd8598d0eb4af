package org.feedernet.sea;

import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;

/** The lanes that cross no closed passage, and which nodes see each other, worked out once for all searches. Safe for several threads. */
final class OpenLanes {
    /** Longer lines of sight are slow to check and gain nothing that pulling the path taut does not. */
    private static final double SIGHT_MILES = 600;

    private static final int SIGHTS_PER_NODE = 16;

    private final Lanes lanes = Lanes.WORLD;
    private final Waters waters;
    private final AtomicReferenceArray<int[]> exits = new AtomicReferenceArray<>(lanes.size());
    /** For each node, the last few others that looked for it: twice their number plus two, plus one if they saw it. */
    private final AtomicIntegerArray sights = new AtomicIntegerArray(SIGHTS_PER_NODE * lanes.size());

    OpenLanes(Waters waters) {
        this.waters = waters;
    }

    /** The nodes that can be reached from one. Where the lane runs over what the chart shows as land, the number's complement. */
    int[] from(int node) {
        int[] known = exits.getAcquire(node);
        if (known == null) {
            Point here = lanes.point(node);
            known = IntStream.of(lanes.neighbours(node))
                    .filter(next -> !waters.barred(lanes.point(next), here) && !waters.barred(here, lanes.point(next)))
                    .map(next -> Land.cellsUnder(here, lanes.point(next), 1) > 0 ? ~next : next)
                    .toArray();
            exits.setRelease(node, known);
        }
        return known;
    }

    boolean inSight(int from, int node) {
        int slot = SIGHTS_PER_NODE * node + from % SIGHTS_PER_NODE;
        int sight = sights.getOpaque(slot);
        if (sight / 2 != from + 1) {
            sight = 2 * from + (inSight(lanes.point(from), node) ? 3 : 2);
            sights.setOpaque(slot, sight);
        }
        return sight % 2 == 1;
    }

    boolean inSight(Point from, int node) {
        return from.milesTo(lanes.point(node)) <= SIGHT_MILES && waters.roomy(from, lanes.point(node));
    }
}
