package org.feedernet.solver.schedule;

/**
 * The way from one call to the next. With more time than its slowest speed needs, the ship waits off the next terminal.
 *
 * @param waitHours at canals and straits
 */
record SeaLeg(double nauticalMiles, double waitHours, double minKnots, double maxKnots, LegFuel fuel) {

    double fastestHours() {
        return waitHours + nauticalMiles / maxKnots;
    }

    /** The slowest speed that takes no more than those hours, from departure to the start of the next call. */
    double knots(double hours) {
        return nauticalMiles >= maxKnots * (hours - waitHours)
                ? maxKnots
                : Math.max(minKnots, nauticalMiles / (hours - waitHours));
    }

    double seaHours(double hours) {
        return nauticalMiles / knots(hours);
    }

    double usd(double hours) {
        double knots = knots(hours);
        return fuel.usd(knots, hours - waitHours - nauticalMiles / knots);
    }

    double co2Tons(double hours) {
        return fuel.co2Tons(knots(hours), hours - waitHours - seaHours(hours));
    }
}
