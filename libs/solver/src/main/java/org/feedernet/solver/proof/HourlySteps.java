package org.feedernet.solver.proof;

import org.feedernet.solver.proof.ShipTables.Step;

/**
 * The steps of one ship type if ships were paid by the hour, and each step sailed its own best way and speed. A real service
 * pays for whole ships and keeps one speed, so the sum of its steps is a lower bound on its cost.
 */
record HourlySteps(ShipTables tables, double usdPerHour) {
    /** @param shipUsd the price of one ship, for all the days of the design */
    static HourlySteps at(ShipTables tables, double shipUsd) {
        return new HourlySteps(tables, shipUsd / tables.cycleHours);
    }

    /** With the ship's time. The step must be open. */
    double usd(int from, int to) {
        return usd(cheapestWay(from, to));
    }

    double hours(int from, int to) {
        Step way = cheapestWay(from, to);
        return hours(way, knots(way));
    }

    private Step cheapestWay(int from, int to) {
        Step[] ways = tables.ways(from, to);
        if (ways.length == 0) {
            return new Step(
                    tables.fixedUsd[from][to],
                    tables.burnUsd[from][to],
                    tables.miles[from][to],
                    tables.waitHours[from][to],
                    tables.hours[from][to]);
        }
        Step cheapest = ways[0];
        for (Step way : ways) {
            cheapest = usd(way) < usd(cheapest) ? way : cheapest;
        }
        return cheapest;
    }

    private double usd(Step way) {
        double knots = knots(way);
        return way.fixedUsd() + way.burnUsd() * tables.burnFactor(knots) + usdPerHour * hours(way, knots);
    }

    private double hours(Step way, double knots) {
        return way.hours() + way.miles() / knots - way.miles() / tables.maxKnots;
    }

    /** The speed at which the fuel saved by slowing down just pays for the time lost. */
    private double knots(Step way) {
        if (tables.oneSpeed() || way.burnUsd() <= 0) {
            return tables.maxKnots;
        }
        double balanced = StrictMath.cbrt(usdPerHour * way.miles() / (2 * way.burnUsd() * tables.burnFactor(1)));
        return Math.max(tables.minKnots, Math.min(tables.maxKnots, balanced));
    }
}
