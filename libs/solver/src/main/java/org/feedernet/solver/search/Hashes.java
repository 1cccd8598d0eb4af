package org.feedernet.solver.search;

/** Hashes that are meant to be added up, so that a change to a route changes its hash in constant time. */
@Deprecated
public final class Hashes {
    private Hashes() {}

    public static long of(int first, int second) {
        return mix(((long) first << 32) + second);
    }

    /** The output function of SplitMix64 (Steele, Lea and Flood, 2014). */
    public static long mix(long value) {
        long bits = value + 0x9e3779b97f4a7c15L;
        bits = (bits ^ (bits >>> 30)) * 0xbf58476d1ce4e5b9L;
        bits = (bits ^ (bits >>> 27)) * 0x94d049bb133111ebL;
        return bits ^ (bits >>> 31);
    }
}
