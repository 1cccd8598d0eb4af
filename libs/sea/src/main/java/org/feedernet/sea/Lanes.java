package org.feedernet.sea;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;

/** Eurostat's network of sea lanes, as a graph whose nodes are all the points of all its lines. */
final class Lanes {
    static final Lanes WORLD = new Lanes(PackedLines.read("lanes.lines"));

    private final List<Point> nodes = new ArrayList<>();
    private final List<int[]> neighbours = new ArrayList<>();

    private Lanes(List<float[]> lines) {
        Map<Long, Integer> byPlace = new HashMap<>();
        for (float[] line : lines) {
            for (int i = 2; i < line.length; i += 2) {
                int from = node(line[i - 2], line[i - 1], byPlace);
                int to = node(line[i], line[i + 1], byPlace);
                join(from, to);
                join(to, from);
            }
        }
    }

    int size() {
        return nodes.size();
    }

    Point point(int node) {
        return nodes.get(node);
    }

    int[] neighbours(int node) {
        return neighbours.get(node);
    }

    Point nearestPoint(Point place) {
        return point(nearest(place, 1).get(0));
    }

    /** Nearest first. */
    List<Integer> nearest(Point place, int count) {
        Comparator<Integer> byGap = Comparator.comparingDouble(node -> place.squaredGapTo(nodes.get(node)));
        PriorityQueue<Integer> kept = new PriorityQueue<>(byGap.reversed());
        double farthest = Double.POSITIVE_INFINITY;
        for (int node = 0; node < nodes.size(); node++) {
            if (place.squaredGapTo(nodes.get(node)) < farthest) {
                kept.add(node);
                if (kept.size() > count) {
                    farthest = place.squaredGapTo(nodes.get(kept.remove()));
                }
            }
        }
        return kept.stream().sorted(byGap).toList();
    }

    /** Points within some 100 m are one node, and so are the two sides of the 180th meridian. */
    private int node(float lon, float lat, Map<Long, Integer> byPlace) {
        long place = Math.floorMod(Math.round(lon * 1000.0), 360_000) * 200_003L + Math.round(lat * 1000.0);
        return byPlace.computeIfAbsent(place, unseen -> {
            nodes.add(Point.at(lon, lat));
            neighbours.add(new int[0]);
            return nodes.size() - 1;
        });
    }

    private void join(int from, int to) {
        int[] longer = Arrays.copyOf(neighbours.get(from), neighbours.get(from).length + 1);
        longer[longer.length - 1] = to;
        neighbours.set(from, longer);
    }
}
