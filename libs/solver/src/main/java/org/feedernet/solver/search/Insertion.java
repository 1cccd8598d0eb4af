package org.feedernet.solver.search;

/** A visit on offer. One is reused for every offer, so that pricing allocates nothing. */
@Deprecated
public final class Insertion {
    public static final int ANY_TYPE = -1;

    public int customer;

    /** The stop after which the visit goes. The closing depot, {@code size + 1}, opens a further loop. */
    public int after;

    /** Whether the cargo is added to the visit at {@link #after} instead. */
    public boolean topUp;

    public double delivery;
    public double pickup;
    public double detour;

    /** The route's highest load with the visit. */
    public double peak;

    public int type = ANY_TYPE;

    void copyFrom(Insertion other) {
        customer = other.customer;
        after = other.after;
        topUp = other.topUp;
        delivery = other.delivery;
        pickup = other.pickup;
        detour = other.detour;
        peak = other.peak;
        type = other.type;
    }
}
