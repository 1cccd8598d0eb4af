package org.feedernet.solver.proof;

import java.util.Arrays;

/**
 * The least reduced cost from a terminal back to the hub, given the room left for one kind of cargo. It is a lower bound:
 * loads are rounded down, other limits are ignored, and a path may return to a terminal once it has left its neighbourhood
 * (the ng-routes of Baldacci, Mingozzi and Roberti).
 */
final class CompletionBound {
    private static final int UNITS = 160;
    private static final int MEMORIES = 1 << Neighbours.COUNT;

    private final Neighbours neighbours;
    private final int hub;
    private final double unitsPerTeu;
    private final int[] weights;
    /** Calls lighter than a unit count as one, or paths could be endless. The room grows by their number to make up. */
    private final int roundedUp;

    private final int room;
    /** By terminal, then by the room used after it. */
    private final double[] leastUsd;
    /** By terminal, then memory: the cheapest path so far that remembers no more than that. */
    private final double[] cheapestUsd;
    /** Paths are stored by rising weight; this is where those of each weight begin. */
    private final int[] firstOfWeight;

    private int[] pathTerminals = new int[1024];
    private int[] pathMemories = new int[1024];
    private double[] pathUsd = new double[1024];
    private int paths;

    CompletionBound(double[] teu, double capacityTeu, Neighbours neighbours) {
        this.neighbours = neighbours;
        hub = teu.length;
        unitsPerTeu = UNITS / Math.min(capacityTeu, Arrays.stream(teu).sum() + 1);
        weights = Arrays.stream(teu)
                .mapToInt(amount -> Math.max(1, (int) (amount * unitsPerTeu - 1e-9)))
                .toArray();
        roundedUp = (int) Arrays.stream(teu)
                .filter(amount -> amount * unitsPerTeu - 1e-9 < 1)
                .count();
        room = UNITS + roundedUp;
        leastUsd = new double[hub * (room + 1)];
        cheapestUsd = new double[hub * MEMORIES];
        firstOfWeight = new int[room + 2];
    }

    double leastUsd(int terminal, double roomTeu) {
        return leastUsd[terminal * (room + 1) + Math.min(UNITS, (int) (roomTeu * unitsPerTeu)) + roundedUp];
    }

    void reprice(double[][] stepUsd, Effort effort) {
        Arrays.fill(cheapestUsd, Double.POSITIVE_INFINITY);
        paths = 0;
        for (int weight = 1; weight <= room; weight++) {
            firstOfWeight[weight] = paths;
            for (int terminal = 0; terminal < hub; terminal++) {
                int after = weight - weights[terminal];
                if (after == 0) {
                    keep(terminal, 0, stepUsd[terminal][hub]);
                } else if (after > 0) {
                    prependTo(firstOfWeight[after], firstOfWeight[after + 1], terminal, stepUsd[terminal]);
                }
                if (after >= 0) {
                    leastUsd[terminal * (room + 1) + after] = cheapestUsd[terminal * MEMORIES + MEMORIES - 1];
                }
            }
            effort.spend((long) hub * (paths - firstOfWeight[weight] + 1));
        }
        // More room than this is never left after the terminal's own cargo.
        for (int terminal = 0; terminal < hub; terminal++) {
            int first = terminal * (room + 1);
            Arrays.fill(
                    leastUsd,
                    first + Math.max(0, room + 1 - weights[terminal]),
                    first + room + 1,
                    cheapestUsd[terminal * MEMORIES + MEMORIES - 1]);
        }
    }

    private void prependTo(int firstPath, int endPath, int terminal, double[] stepUsd) {
        int own = terminal * MEMORIES;
        for (int path = firstPath; path < endPath; path++) {
            double usd = pathUsd[path] + stepUsd[pathTerminals[path]];
            if (usd < cheapestUsd[own]) {
                int memory = neighbours.prepend(terminal, pathTerminals[path], pathMemories[path]);
                if (memory >= 0 && usd < cheapestUsd[own + memory]) {
                    keep(terminal, memory, usd);
                }
            }
        }
    }

    private void keep(int terminal, int memory, double usd) {
        for (int wider = memory; wider < MEMORIES; wider = (wider + 1) | memory) {
            if (usd < cheapestUsd[terminal * MEMORIES + wider]) {
                cheapestUsd[terminal * MEMORIES + wider] = usd;
            }
        }
        if (paths == pathUsd.length) {
            pathTerminals = Arrays.copyOf(pathTerminals, 2 * paths);
            pathMemories = Arrays.copyOf(pathMemories, 2 * paths);
            pathUsd = Arrays.copyOf(pathUsd, 2 * paths);
        }
        pathTerminals[paths] = terminal;
        pathMemories[paths] = memory;
        pathUsd[paths++] = usd;
    }
}
