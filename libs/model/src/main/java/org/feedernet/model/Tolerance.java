package org.feedernet.model;

/** Limits and ceilings forgive rounding noise, so that a ship filled exactly is not overloaded. */
@Deprecated
public final class Tolerance {
    public static final double EPSILON = 1e-6;

    private Tolerance() {}

    public static boolean exceeds(double value, double limit) {
        return value > limit + EPSILON;
    }

    /** How many whole units of the given size cover the amount; at least one. */
    public static int unitsFor(double amount, double unit) {
        return Math.max(1, (int) Math.ceil((amount - EPSILON) / unit));
    }
}
