package org.feedernet.sea;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;

/**
 * Shortest paths from one harbour along the lanes, by Lazy Theta* (Nash, Koenig and Tovey, 2010): a node is reached
 * straight from its predecessor's predecessor wherever no land lies between. Plain shortest paths would zigzag, and
 * would then pick the wrong side of an island. The search goes on from where it stopped for each further harbour.
 */
final class LaneSearch {
    private static final int ROADS = -1;
    /** Longer lines of sight are slow to check and gain nothing that pulling the path taut does not. */
    private static final double SIGHT_MILES = 600;

    private final Lanes lanes = Lanes.WORLD;
    private final Harbour origin;
    private final Waters waters;
    private final double[] miles = new double[lanes.size()];
    private final int[] parent = new int[lanes.size()];
    private final BitSet settled = new BitSet();
    private final PriorityQueue<Reached> open = new PriorityQueue<>(Comparator.comparingDouble(Reached::miles));

    private record Reached(int node, double miles) {}

    LaneSearch(Harbour origin, Waters waters) {
        this.origin = origin;
        this.waters = waters;
        Arrays.fill(miles, Double.POSITIVE_INFINITY);
        origin.links().forEach(node -> offer(node, ROADS));
    }

    /** The corners from the origin's roads to the other harbour's, without either. */
    Optional<List<Point>> to(Harbour destination) {
        int last = ROADS;
        double best = Double.POSITIVE_INFINITY;
        for (int node : destination.links()) {
            while (!settled.get(node) && !open.isEmpty() && open.element().miles() < best) {
                settle(open.remove().node());
            }
            double total = miles[node] + lanes.point(node).milesTo(destination.roads());
            if (settled.get(node) && total < best) {
                best = total;
                last = node;
            }
        }
        List<Point> corners = new ArrayList<>();
        for (int node = last; node != ROADS; node = parent[node]) {
            corners.add(lanes.point(node));
        }
        Collections.reverse(corners);
        return corners.isEmpty() ? Optional.empty() : Optional.of(corners);
    }

    private void settle(int node) {
        if (settled.get(node)) {
            return;
        }
        Point here = lanes.point(node);
        boolean linked = parent[node] == ROADS && origin.links().contains(node);
        if (!linked && (point(parent[node]).milesTo(here) > SIGHT_MILES || !waters.roomy(point(parent[node]), here))) {
            miles[node] = Double.POSITIVE_INFINITY;
            for (int neighbour : lanes.neighbours(node)) {
                double total = miles[neighbour] + lanes.point(neighbour).milesTo(here);
                if (settled.get(neighbour) && total < miles[node] && !waters.barred(lanes.point(neighbour), here)) {
                    miles[node] = total;
                    parent[node] = neighbour;
                }
            }
        }
        settled.set(node);
        for (int neighbour : lanes.neighbours(node)) {
            if (!settled.get(neighbour)
                    && !waters.barred(lanes.point(neighbour), here)
                    && !waters.barred(here, lanes.point(neighbour))) {
                // Where the lane itself is a river or a canal, no line of sight will do better.
                Point next = lanes.point(neighbour);
                offer(neighbour, Land.cellsUnder(here, next, 1) > 0 ? node : parent[node]);
            }
        }
    }

    private void offer(int node, int from) {
        double total = (from == ROADS ? 0 : miles[from]) + point(from).milesTo(lanes.point(node));
        if (total < miles[node]) {
            miles[node] = total;
            parent[node] = from;
            open.add(new Reached(node, total));
        }
    }

    private Point point(int node) {
        return node == ROADS ? origin.roads() : lanes.point(node);
    }
}
