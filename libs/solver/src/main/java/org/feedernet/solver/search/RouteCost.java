package org.feedernet.solver.search;

import org.feedernet.model.Tolerance;

/**
 * The cost rules of a problem, as the search asks for them. Each thread has its own, so it may keep scratch space.
 * Wherever {@code deployed} is passed, it counts the vehicles of each type in the solution, the route's own included.
 */
@Deprecated
public abstract class RouteCost {
    private final Penalties penalties;

    protected RouteCost(Penalties penalties) {
        this.penalties = penalties;
    }

    public final Penalties penalties() {
        return penalties;
    }

    /** The length of {@link Route#sums}. */
    public abstract int sumCount();

    /** Fills the route's sums from its stops, so that an insertion can be priced in constant time. */
    public abstract void summarise(Route route);

    /** Fills the quote of a summarised route that is not empty, choosing its vehicles. */
    public abstract void price(Route route, int[] deployed);

    /**
     * What the visit adds to the cost of routes, fleet and penalties. An answer of {@code limit} or more need not be
     * exact.
     */
    public abstract double insertion(Route route, int[] deployed, Insertion visit, double limit);

    /**
     * The least that the visit adds anywhere on the route before its detour, given the least peak that it can cause. An
     * answer of {@code limit} or more need not be exact.
     */
    public abstract double floor(Route route, int[] deployed, Insertion visit, double limit);

    /** The least cost of a unit of detour. */
    public abstract double detourRate();

    public abstract double capacity(int type);

    public int types() {
        return 1;
    }

    public double fleetCost(int type, int units) {
        return 0;
    }

    public int available(int type) {
        return Integer.MAX_VALUE;
    }

    /** Whether routes compete for vehicles that they could do without, so that moving one between them may pay. */
    public boolean tradesUnits() {
        return false;
    }

    /** Fills the route's quote for another number of vehicles of the same type. */
    public void priceWith(Route route, int units) {
        throw new UnsupportedOperationException("the number of vehicles is not a choice");
    }

    /** The least cost of a further visit to the customer, before its detour and its cargo. */
    public double visitRate(int customer) {
        return 0;
    }

    /** The least cost of handling a unit of the customer's cargo. */
    public double handlingRate(int customer) {
        return 0;
    }

    /**
     * The part of the visit's cargo, from 0 to 1, that its type can take within the limits other than capacity.
     *
     * @param frugal whether to stop short of needing one more vehicle too
     */
    public double partThatFits(Route route, Insertion visit, boolean frugal) {
        return 1;
    }

    /** Lowers the visit's cargo to what its type's further load limits, such as weight, have room for. Returns whether it did. */
    public boolean trim(Route route, Insertion visit) {
        return false;
    }

    /** The fleet's cost with the penalty for vehicles that are not to be had. */
    protected final double fleetCharge(int type, int units) {
        int missing = units - available(type);
        return fleetCost(type, units) + (missing > 0 ? missing * penalties.perMissingVehicle() : 0);
    }

    /** What would be saved without the route. */
    protected final double charge(Route route, int[] deployed) {
        Quote quote = route.quote();
        return quote.cost
                + penalties.of(quote.overload, quote.overtime, quote.barriers)
                + fleetCharge(quote.type, deployed[quote.type])
                - fleetCharge(quote.type, deployed[quote.type] - quote.units);
    }

    /** By how much a limit is broken. Half the evaluator's tolerance leaves room for sums taken in another order. */
    public static double excess(double value, double limit) {
        return value > limit + Tolerance.EPSILON / 2 ? value - limit : 0;
    }
}
