package org.feedernet.solver.search;

import static org.feedernet.solver.search.SearchParameters.PENALTY_LEAST_GAIN;
import static org.feedernet.solver.search.SearchParameters.PENALTY_SETTLING_WINDOWS;
import static org.feedernet.solver.search.SearchParameters.PENALTY_WINDOW;

import java.util.Arrays;

/**
 * The price of breaking each limit. The search may cross solutions that break one; its price rises while that happens
 * often and falls while it does not, which keeps the search along the edge where good solutions lie.
 */
@Deprecated
public final class Penalties {
    static final int LOAD = 0;
    static final int TIME = 1;
    static final int BARRIER = 2;
    static final int FLEET = 3;
    static final int KINDS = 4;

    private static final double[] LEAST = {1e-3, 1e-3, 1, 1e-3};

    /** Missing vehicles have the lowest ceiling. A case with too few ships then breaks only that limit, and is told so. */
    private static final double[] MOST = {1e7, 1e7, 1e6, 1e3};

    private final double[] initial;
    private final double[] price;
    private final double[] learnt = new double[KINDS];
    private final int[] broken = new int[KINDS];
    private double brokenShare;
    private int seen;
    private long windows;

    /** The prices to start from: for a unit of load, a unit of time, a barrier and a missing vehicle. */
    public Penalties(double load, double time, double barrier, double fleet) {
        initial = new double[] {load, time, barrier, fleet};
        price = initial.clone();
    }

    public double of(double overload, double overtime, double barriers) {
        return price[LOAD] * overload + price[TIME] * overtime + price[BARRIER] * barriers;
    }

    public double perMissingVehicle() {
        return price[FLEET];
    }

    double of(double[] excess) {
        return of(excess[LOAD], excess[TIME], excess[BARRIER]) + price[FLEET] * excess[FLEET];
    }

    /** Raises every price to its ceiling, until {@link #soften}. */
    void harden() {
        System.arraycopy(price, 0, learnt, 0, KINDS);
        Arrays.setAll(price, kind -> initial[kind] * MOST[kind]);
    }

    void soften() {
        System.arraycopy(learnt, 0, price, 0, KINDS);
    }

    /** Sets the share of steps in which each limit should be broken. */
    void aimAt(double share) {
        brokenShare = share;
    }

    void observe(double[] excess) {
        for (int kind = 0; kind < KINDS; kind++) {
            broken[kind] += excess[kind] > 0 ? 1 : 0;
        }
        if (++seen < PENALTY_WINDOW) {
            return;
        }
        double gain = Math.max(PENALTY_LEAST_GAIN, PENALTY_SETTLING_WINDOWS / (PENALTY_SETTLING_WINDOWS + windows++));
        for (int kind = 0; kind < KINDS; kind++) {
            double next = price[kind] * Math.exp(gain * ((double) broken[kind] / PENALTY_WINDOW - brokenShare));
            price[kind] = Math.max(initial[kind] * LEAST[kind], Math.min(initial[kind] * MOST[kind], next));
            broken[kind] = 0;
        }
        seen = 0;
    }
}
