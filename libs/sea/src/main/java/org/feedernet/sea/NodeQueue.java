package org.feedernet.sea;

import java.util.Arrays;

/** Lane nodes, nearest first: a binary heap in two plain arrays, which the search spends much of its time in. */
final class NodeQueue {
    private double[] miles = new double[256];
    private int[] nodes = new int[256];
    private int size;

    /** Infinite when the queue is empty. */
    double nearestMiles() {
        return size == 0 ? Double.POSITIVE_INFINITY : miles[0];
    }

    void add(int node, double nodeMiles) {
        if (size == nodes.length) {
            miles = Arrays.copyOf(miles, 2 * size);
            nodes = Arrays.copyOf(nodes, 2 * size);
        }
        int at = size++;
        while (at > 0 && nodeMiles < miles[(at - 1) / 2]) {
            at = move((at - 1) / 2, at);
        }
        miles[at] = nodeMiles;
        nodes[at] = node;
    }

    int removeNearest() {
        int nearest = nodes[0];
        size--;
        int at = 0;
        for (int child = 1; child < size; child = 2 * at + 1) {
            child += child + 1 < size && miles[child + 1] < miles[child] ? 1 : 0;
            if (miles[size] <= miles[child]) {
                break;
            }
            at = move(child, at);
        }
        move(size, at);
        return nearest;
    }

    private int move(int from, int to) {
        miles[to] = miles[from];
        nodes[to] = nodes[from];
        return from;
    }
}
