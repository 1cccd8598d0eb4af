package org.feedernet.solver.proof;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The partial services of one length. Of two with the same terminals and last call, a dominated one is dropped. */
final class Labels {
    static final int FLOOR_USD = 0;
    /** The floor plus the completion bound: the least reduced cost of any service that begins so. */
    static final int PROMISE_USD = 1;

    static final int EXPORT_TEU = 2;
    // The fields from here on are compared.
    static final int PEAK_TEU = 3;
    static final int HOURS = 4;
    static final int ADDITIVE_USD = 5;
    static final int MILES = 6;
    static final int BURN_USD = 7;
    static final int FIELDS = 8;

    private static final int FIRST_CAPACITY = 64;
    /** Equal sums differ by rounding when they are added in another order. */
    private static final double NOISE = 1e-13;

    private final @Nullable Labels shorter;
    private final int length;
    private final int width;
    private final boolean comparable;
    private double cutOffUsd;
    private int size;
    private int[] terminals = new int[FIRST_CAPACITY];
    private int[] parents = new int[FIRST_CAPACITY];
    private long[] keys = new long[FIRST_CAPACITY];
    private double[] fields = new double[FIRST_CAPACITY * FIELDS];
    // A hash table with chaining. Both arrays hold a label plus one, so that zero ends a chain.
    private int[] heads = new int[2 * FIRST_CAPACITY];
    private int[] next = new int[FIRST_CAPACITY];

    private Labels(@Nullable Labels shorter, double cutOffUsd, int width, boolean comparable) {
        this.shorter = shorter;
        this.length = shorter == null ? 0 : shorter.length + 1;
        this.cutOffUsd = cutOffUsd;
        this.width = width;
        this.comparable = comparable;
    }

    static Labels atHub(int hub) {
        Labels start = new Labels(null, 0, 1, false);
        start.terminals[start.size++] = hub;
        return start;
    }

    Labels successor(double belowUsd, int keep, boolean compare) {
        return new Labels(this, belowUsd, keep, compare);
    }

    int size() {
        return size;
    }

    int length() {
        return length;
    }

    /** Nothing with a promise below this was turned away for want of room. */
    double cutOffUsd() {
        return cutOffUsd;
    }

    int terminal(int label) {
        return terminals[label];
    }

    long key(int label) {
        return keys[label];
    }

    double get(int label, int field) {
        return fields[label * FIELDS + field];
    }

    int[] calls(int label) {
        int[] calls = new int[length];
        int at = label;
        for (Labels labels = this; labels.shorter != null; labels = labels.shorter) {
            calls[labels.length - 1] = labels.terminals[at];
            at = labels.parents[at];
        }
        return calls;
    }

    /** Frees all but what {@link #calls} needs. */
    void retire() {
        keys = new long[0];
        fields = new double[0];
        heads = new int[0];
        next = heads;
    }

    /** {@code called} marks the parent's terminals. */
    void offer(int parent, int terminal, long key, double[] candidate, boolean[] called) {
        for (int other = comparable ? heads[slot(key, terminal)] - 1 : -1; other >= 0; other = next[other] - 1) {
            if (keys[other] == key && terminals[other] == terminal && earlierCallsAre(other, called)) {
                if (noWorse(fields, other * FIELDS, candidate, 0)) {
                    return;
                }
                if (noWorse(candidate, 0, fields, other * FIELDS)) {
                    parents[other] = parent;
                    System.arraycopy(candidate, 0, fields, other * FIELDS, FIELDS);
                    return;
                }
            }
        }
        if (size == terminals.length) {
            grow();
        }
        terminals[size] = terminal;
        parents[size] = parent;
        keys[size] = key;
        System.arraycopy(candidate, 0, fields, size * FIELDS, FIELDS);
        link(size++);
        if (size > width + width / 2) {
            keepMostPromising();
        }
    }

    /** Above 64 terminals a key is a hash, and equal keys prove nothing. */
    private boolean earlierCallsAre(int label, boolean[] called) {
        if (called.length <= Long.SIZE + 1) {
            return true;
        }
        int[] calls = calls(label);
        for (int i = 0; i < length - 1; i++) {
            if (!called[calls[i]]) {
                return false;
            }
        }
        return true;
    }

    private static boolean noWorse(double[] first, int firstAt, double[] second, int secondAt) {
        for (int field = PEAK_TEU; field < FIELDS; field++) {
            if (first[firstAt + field] > second[secondAt + field] + NOISE * Math.abs(second[secondAt + field])) {
                return false;
            }
        }
        return true;
    }

    private int slot(long key, int terminal) {
        long mixed = (key + terminal * 0xC2B2AE3D27D4EB4FL) * 0x9E3779B97F4A7C15L;
        return (int) (mixed >>> Long.numberOfLeadingZeros(heads.length - 1));
    }

    private void link(int label) {
        int slot = slot(keys[label], terminals[label]);
        next[label] = heads[slot];
        heads[slot] = label + 1;
    }

    private void grow() {
        terminals = Arrays.copyOf(terminals, 2 * size);
        parents = Arrays.copyOf(parents, 2 * size);
        keys = Arrays.copyOf(keys, 2 * size);
        fields = Arrays.copyOf(fields, 2 * size * FIELDS);
        next = new int[2 * size];
        heads = new int[4 * size];
        for (int label = 0; label < size; label++) {
            link(label);
        }
    }

    private void keepMostPromising() {
        double[] promises = new double[size];
        for (int label = 0; label < size; label++) {
            promises[label] = get(label, PROMISE_USD);
        }
        Arrays.sort(promises);
        cutOffUsd = Math.min(cutOffUsd, promises[width]);
        Arrays.fill(heads, 0);
        int kept = 0;
        for (int label = 0; label < size; label++) {
            if (get(label, PROMISE_USD) < cutOffUsd) {
                terminals[kept] = terminals[label];
                parents[kept] = parents[label];
                keys[kept] = keys[label];
                System.arraycopy(fields, label * FIELDS, fields, kept * FIELDS, FIELDS);
                link(kept++);
            }
        }
        size = kept;
    }
}
