package org.feedernet.solver.schedule;

/** The money and the CO2 of one leg's fuel. Under way both grow with the square of speed, so they are given for one knot. */
record LegFuel(double usdAtOneKnot, double co2AtOneKnot, double idleUsdPerHour, double idleCo2PerHour) {
    double usd(double knots, double idleHours) {
        return usdAtOneKnot * knots * knots + idleUsdPerHour * idleHours;
    }

    double co2Tons(double knots, double idleHours) {
        return co2AtOneKnot * knots * knots + idleCo2PerHour * idleHours;
    }
}
