package org.feedernet.solver.schedule;

/** What the scheduler weighs against a week's fuel, in dollars, and how long it looks. None of it is part of a result's cost. */
final class Weights {
    /** An hour by which a window or a berth is missed outweighs all else. */
    static final double MISSED_HOUR = 1e11;

    /** A kept service changes a weekday only to mend such a miss. */
    static final double OTHER_DAY = 1e8;

    /** Cargo that a connection makes an hour too late outweighs fuel, but a week of that does not outweigh a weekday. */
    static final double LATE_HOUR = 2e5;

    /** Within its day, a kept call moves only for a saving that is worth telling the terminal and the customers. */
    static final double OTHER_TIME = 500;

    /** At equal cost, spare time is better spent as a buffer at sea than on a berth. */
    static final double HOUR_ON_BERTH = 1e-4;

    /** Smaller savings are rounding noise. */
    static final double NOISE = 1e-5;

    /** The partial timetables tried from one start, which bounds the work where limits make the estimate poor. */
    static final int STEPS_PER_START = 2_000;

    /** The work, in legs priced, spent on refitting a few services at a time: about a quarter of a second. */
    static final long REFITTING_WORK = 25_000_000;

    /** Refitting goes on this many times as long while something is missed. */
    static final int PATIENCE_WITH_MISSES = 4;

    /** The work spent on trying every combination, which is enough for a few short services. */
    static final long EXHAUSTIVE_WORK = 10_000_000;

    /** A step of the search takes about as long as pricing this many legs. */
    static final int WORK_PER_STEP = 40;

    private Weights() {}

    /** Even a minute counts as an hour, so that no fuel saved can pay for it. */
    static double late(double hours) {
        return hours > 0 ? LATE_HOUR * (1 + hours) : 0;
    }
}
