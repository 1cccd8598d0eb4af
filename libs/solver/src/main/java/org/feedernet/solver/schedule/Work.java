package org.feedernet.solver.schedule;

/** Counts the legs that a search has priced. A count, unlike a clock, gives the same schedule on every machine. */
final class Work {
    private long done;
    private long stopAt = Long.MAX_VALUE;

    void add(long legs) {
        done += legs;
    }

    long done() {
        return done;
    }

    void stopAfter(long legs) {
        stopAt = done + legs;
    }

    boolean stopped() {
        return done >= stopAt;
    }
}
