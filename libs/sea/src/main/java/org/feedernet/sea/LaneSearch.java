package org.feedernet.sea;

import java.util.Arrays;
import java.util.OptionalInt;

/**
 * Shortest paths from one harbour along the lanes, by Lazy Theta* (Nash, Koenig and Tovey, 2010): a node is reached
 * straight from its predecessor's predecessor wherever no land lies between. Plain shortest paths would zigzag, and
 * would then pick the wrong side of an island. The search goes on from where it stopped for each further harbour.
 */
final class LaneSearch {
    /** Stands for the origin's roads among the nodes. */
    static final int ROADS = -1;

    private final Lanes lanes = Lanes.WORLD;
    private final Harbour origin;
    private final OpenLanes arcs;
    private final double[] miles = new double[lanes.size()];
    private final int[] parent = new int[lanes.size()];
    private final boolean[] settled = new boolean[lanes.size()];
    private final NodeQueue open = new NodeQueue();

    LaneSearch(Harbour origin, OpenLanes arcs) {
        this.arcs = arcs;
        this.origin = origin;
        Arrays.fill(miles, Double.POSITIVE_INFINITY);
        origin.links().forEach(node -> offer(node, ROADS));
    }

    /** The last node on the way to the other harbour's roads. */
    OptionalInt to(Harbour destination) {
        int last = ROADS;
        double best = Double.POSITIVE_INFINITY;
        for (int node : destination.links()) {
            while (!settled[node] && open.nearestMiles() < best) {
                settle(open.removeNearest());
            }
            double total = miles[node] + lanes.point(node).milesTo(destination.roads());
            if (settled[node] && total < best) {
                best = total;
                last = node;
            }
        }
        return last == ROADS ? OptionalInt.empty() : OptionalInt.of(last);
    }

    /** The corner before a node on the way to it. */
    int before(int node) {
        return parent[node];
    }

    private void settle(int node) {
        if (settled[node]) {
            return;
        }
        boolean inSight = parent[node] == ROADS
                ? origin.links().contains(node) || arcs.inSight(origin.roads(), node)
                : arcs.inSight(parent[node], node);
        if (!inSight) {
            miles[node] = Double.POSITIVE_INFINITY;
            for (int exit : arcs.from(node)) {
                int neighbour = exit < 0 ? ~exit : exit;
                double total = settled[neighbour]
                        ? miles[neighbour] + lanes.point(neighbour).milesTo(lanes.point(node))
                        : Double.POSITIVE_INFINITY;
                if (total < miles[node]) {
                    miles[node] = total;
                    parent[node] = neighbour;
                }
            }
        }
        settled[node] = true;
        for (int exit : arcs.from(node)) {
            // Where the lane itself is a river or a canal, no line of sight will do better.
            offer(exit < 0 ? ~exit : exit, exit < 0 ? node : parent[node]);
        }
    }

    private void offer(int node, int from) {
        if (settled[node] || (parent[node] == from && miles[node] < Double.POSITIVE_INFINITY)) {
            return;
        }
        double total = (from == ROADS ? 0 : miles[from]) + point(from).milesTo(lanes.point(node));
        if (total < miles[node]) {
            miles[node] = total;
            parent[node] = from;
            open.add(node, total);
        }
    }

    private Point point(int node) {
        return node == ROADS ? origin.roads() : lanes.point(node);
    }
}
