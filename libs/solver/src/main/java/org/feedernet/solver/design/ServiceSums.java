package org.feedernet.solver.design;

import org.feedernet.solver.search.Insertion;
import org.feedernet.solver.search.Route;

/**
 * The parts of a service that add up along it, before speed and ships are chosen: those of a route as it is, or with one
 * more visit, which takes constant time. One is reused for every question.
 */
final class ServiceSums {
    private static final int FUEL_MILES = 0;
    private static final int HOURS = 1;
    private static final int USD = 2;
    private static final int BARRIERS = 3;
    private static final int PER_TYPE = 3;

    int hub;

    /** For the type last chosen, and so is {@link #fuelMiles}. */
    double miles;

    double fuelMiles;
    double peakTeu;
    long signature;

    /** In port and waiting, for the type last chosen. */
    double hours;

    /** Calls, handling, fees and port fuel, for the type last chosen. */
    double usd;

    double barriers;

    private final DesignTables tables;
    private final boolean signed;
    private final boolean specialLegs;
    /** From here on, each type has its own miles and fuel miles, where any has special legs. */
    private final int ownMiles;

    private double sharedMiles;
    private double sharedFuelMiles;
    private double[] base = new double[0];
    private int terminal;
    private double teu;
    private boolean calls;
    private boolean callsAtHub;
    private int from;
    private int to;

    ServiceSums(DesignTables tables, boolean signed) {
        this.tables = tables;
        this.signed = signed;
        specialLegs = tables.hasSpecialLegs();
        ownMiles = 1 + PER_TYPE * tables.ships.length;
    }

    static int count(DesignTables tables) {
        return 1 + (tables.hasSpecialLegs() ? PER_TYPE + 2 : PER_TYPE) * tables.ships.length;
    }

    /** Writes a route's sums, for the other methods to start from. */
    void summarise(Route route) {
        double[] sums = route.sums();
        double fuel = 0;
        long hash = 0;
        for (int i = 0; i <= route.size(); i++) {
            fuel += tables.fuelMiles[route.stop(i)][route.stop(i + 1)];
            hash += signed ? ChangeCosts.leg(route.stop(i), route.stop(i + 1)) : 0;
        }
        sums[FUEL_MILES] = fuel;
        route.sign(hash);
        for (int type = 0; type < tables.ships.length; type++) {
            ShipTable ship = tables.ships[type];
            double portHours = 0;
            double portUsd = 0;
            double barred = 0;
            double sailed = 0;
            double burnt = 0;
            for (int i = 0; i <= route.size(); i++) {
                int stop = route.stop(i);
                double cargo = route.delivery(i) + route.pickup(i);
                portHours += ship.stopHours[stop] + cargo * ship.hoursPerTeu[stop];
                portUsd += ship.stopUsd[stop] + cargo * ship.usdPerTeu[stop];
                barred += ship.callBarrier[stop];
                if (ship.hasSpecialLegs) {
                    portHours += ship.legs.waitHours[stop][route.stop(i + 1)];
                    portUsd += ship.legs.passageUsd[stop][route.stop(i + 1)];
                    barred += ship.legs.barrier[stop][route.stop(i + 1)];
                    sailed += ship.legs.miles[stop][route.stop(i + 1)];
                    burnt += ship.legs.fuelMiles[stop][route.stop(i + 1)];
                }
            }
            sums[PER_TYPE * type + HOURS] = portHours;
            sums[PER_TYPE * type + USD] = portUsd;
            sums[PER_TYPE * type + BARRIERS] = barred;
            if (specialLegs) {
                sums[ownMiles + 2 * type] = sailed;
                sums[ownMiles + 2 * type + 1] = burnt;
            }
        }
    }

    void of(Route route) {
        base = route.sums();
        hub = route.depot();
        miles = route.distance();
        fuelMiles = base[FUEL_MILES];
        sharedMiles = miles;
        sharedFuelMiles = fuelMiles;
        peakTeu = route.peak();
        signature = route.signature();
        terminal = hub;
        teu = 0;
        calls = false;
    }

    /** With the visit's call and cargo but no further mile: no position can cost less. */
    void withoutDetour(Route route, Insertion visit) {
        of(route);
        peakTeu = visit.peak;
        terminal = visit.customer;
        teu = visit.delivery + visit.pickup;
        calls = !visit.topUp;
        callsAtHub = false;
        from = terminal;
        to = terminal;
    }

    void with(Route route, Insertion visit) {
        withoutDetour(route, visit);
        if (calls) {
            from = route.stop(visit.after);
            to = route.stop(visit.after + 1);
            callsAtHub = visit.after > route.size();
            miles += visit.detour;
            fuelMiles += detour(tables.fuelMiles);
            sharedMiles = miles;
            sharedFuelMiles = fuelMiles;
            if (signed) {
                signature +=
                        ChangeCosts.leg(from, terminal) + ChangeCosts.leg(terminal, to) - ChangeCosts.leg(from, to);
            }
        }
    }

    /** Fills the figures that depend on the ship type. */
    void choose(int type) {
        ShipTable ship = tables.ships[type];
        hours = base[PER_TYPE * type + HOURS] + teu * ship.hoursPerTeu[terminal];
        usd = base[PER_TYPE * type + USD] + teu * ship.usdPerTeu[terminal];
        barriers = base[PER_TYPE * type + BARRIERS];
        if (specialLegs) {
            miles = ship.hasSpecialLegs ? base[ownMiles + 2 * type] : sharedMiles;
            fuelMiles = ship.hasSpecialLegs ? base[ownMiles + 2 * type + 1] : sharedFuelMiles;
        }
        if (!calls) {
            return;
        }
        addStop(ship, terminal);
        if (callsAtHub) {
            addStop(ship, hub);
        }
        if (ship.hasSpecialLegs) {
            miles += detour(ship.legs.miles);
            fuelMiles += detour(ship.legs.fuelMiles);
            hours += detour(ship.legs.waitHours);
            usd += detour(ship.legs.passageUsd);
            barriers += detour(ship.legs.barrier);
        }
    }

    /** The cost of the voyages without their ships, for the type last chosen. */
    double voyagesUsd(ShipTable ship, int count, double knots, double portHours) {
        double sailed = usd + fuelMiles * ship.burn * knots * knots;
        double idleUsdPerHour = ship.idleUsdPerHour[hub];
        return idleUsdPerHour == 0
                ? sailed
                : sailed + idleUsdPerHour * Math.max(0, count * ship.cycleHours - portHours - miles / knots);
    }

    private void addStop(ShipTable ship, int node) {
        hours += ship.stopHours[node];
        usd += ship.stopUsd[node];
        barriers += ship.callBarrier[node];
    }

    private double detour(double[][] legs) {
        return legs[from][terminal] + legs[terminal][to] - legs[from][to];
    }
}
