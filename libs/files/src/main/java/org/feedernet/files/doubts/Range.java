package org.feedernet.files.doubts;

import java.util.stream.DoubleStream;

/** The figures that are possible, with a wide margin, and the one that is usual. */
record Range(double low, double usual, double high) {
    static Range around(double usual, double below, double above) {
        return new Range(usual / below, usual, usual * above);
    }

    boolean holds(double value) {
        return value >= low && value <= high;
    }

    Range times(double factor) {
        return new Range(low * factor, usual * factor, high * factor);
    }

    /** The middle figure, or the higher of two; NaN if there is none. */
    static double median(DoubleStream figures) {
        double[] sorted = figures.sorted().toArray();
        return sorted.length == 0 ? Double.NaN : sorted[sorted.length / 2];
    }
}
