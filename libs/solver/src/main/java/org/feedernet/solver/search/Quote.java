package org.feedernet.solver.search;

/** How a route is best operated, what that costs, and by how much it breaks each limit. */
@Deprecated
public final class Quote {
    public int type;
    public int units;

    /** Without the vehicles and the penalties. */
    public double cost;

    public double overload;
    public double overtime;

    /** The calls and legs that are closed to the type. */
    public double barriers;

    /** What one more vehicle would save in {@link #cost}. */
    public double savingWithMore;

    /** What one fewer would add; infinite where the route cannot do with fewer. */
    public double extraWithFewer = Double.POSITIVE_INFINITY;

    public boolean feasible() {
        return overload == 0 && overtime == 0 && barriers == 0;
    }

    void clear() {
        type = 0;
        units = 0;
        cost = 0;
        overload = 0;
        overtime = 0;
        barriers = 0;
        savingWithMore = 0;
        extraWithFewer = Double.POSITIVE_INFINITY;
    }

    void copyFrom(Quote other) {
        type = other.type;
        units = other.units;
        cost = other.cost;
        overload = other.overload;
        overtime = other.overtime;
        barriers = other.barriers;
        savingWithMore = other.savingWithMore;
        extraWithFewer = other.extraWithFewer;
    }
}
