package org.feedernet.solver.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.feedernet.model.Tolerance;
import org.feedernet.model.demand.Cargo;

/** The evaluator's rules and costs for one sequence of calls, on arrays. */
final class RoundTrip {
    private final ShipTables tables;
    private final int[] calls;
    private double fixedUsd;
    private double burnUsd;
    private double miles;
    private double fullSpeedHours;

    RoundTrip(ShipTables tables, int[] calls) {
        this.tables = tables;
        this.calls = calls;
        for (int step = 0; step <= calls.length; step++) {
            int from = at(step - 1);
            int to = at(step);
            fixedUsd += tables.fixedUsd[from][to];
            burnUsd += tables.burnUsd[from][to];
            miles += tables.miles[from][to];
            fullSpeedHours += tables.hours[from][to];
        }
    }

    /** One column for each number of ships worth having. */
    List<Column> columns(int shipType, long key, double extraUsd) {
        double portHours = fullSpeedHours - miles / tables.maxKnots;
        double leastKnots = Math.max(
                knotsFor(miles, portHours, tables.maxVoyageHours), tables.limitsTransit ? knotsForTransits() : 0);
        if (Double.isInfinite(fixedUsd) || Double.isInfinite(leastKnots) || overloaded()) {
            return List.of();
        }
        int fewest = Math.max(shipsFor(fullSpeedHours), shipsForServiceLevel());
        if (fewest == Integer.MAX_VALUE) {
            return List.of();
        }
        int most = Math.max(fewest, shipsFor(portHours + miles / tables.minKnots));
        List<Column> columns = new ArrayList<>(most - fewest + 1);
        for (int ships = fewest; ships <= most; ships++) {
            double cycleHours = ships * tables.cycleHours;
            double forCycle = knotsFor(miles, portHours, cycleHours - tables.ship.layUpHours());
            double knots = Math.min(tables.maxKnots, Math.max(tables.minKnots, Math.max(leastKnots, forCycle)));
            double idleHours = Math.max(0, cycleHours - portHours - miles / knots);
            double usd = fixedUsd + burnUsd * tables.burnFactor(knots) + idleHours * tables.idleUsdPerHour[calls[0]];
            columns.add(new Column(shipType, ships, calls, usd + extraUsd, key));
        }
        return columns;
    }

    ServiceQuotes.Quote quote() {
        List<Column> columns = columns(0, 0, 0);
        if (columns.isEmpty()) {
            return new ServiceQuotes.Quote(
                    false,
                    fixedUsd + burnUsd * tables.burnFactor(tables.maxKnots),
                    shipsFor(fullSpeedHours),
                    fullSpeedHours);
        }
        return new ServiceQuotes.Quote(
                true, columns.get(0).usd(), columns.get(0).ships(), fullSpeedHours);
    }

    /** Whether too many simulated weeks overload the ship, as they then do with any further call. */
    boolean missesServiceLevel() {
        return shipsForServiceLevel() == Integer.MAX_VALUE;
    }

    private int at(int position) {
        return position < 0 || position == calls.length ? tables.hub : calls[position];
    }

    private int shipsFor(double voyageHours) {
        return Tolerance.unitsFor(voyageHours + tables.ship.layUpHours(), tables.cycleHours);
    }

    /** The least speed that keeps a limit; infinite if full speed does not. */
    private double knotsFor(double stretchMiles, double fixedHours, double limitHours) {
        if (Tolerance.exceeds(fixedHours + stretchMiles / tables.maxKnots, limitHours)) {
            return Double.POSITIVE_INFINITY;
        }
        if (stretchMiles == 0) {
            return 0;
        }
        return limitHours > fixedHours ? stretchMiles / (limitHours - fixedHours) : tables.maxKnots;
    }

    private double knotsForTransits() {
        double knots = 0;
        double outMiles = 0;
        double outHours = 0;
        double homeMiles = 0;
        double homeHours = 0;
        for (int i = 0; i < calls.length; i++) {
            int out = calls[i];
            outMiles += tables.miles[at(i - 1)][out];
            outHours += tables.waitHours[at(i - 1)][out];
            if (tables.importTeu[out] > 0) {
                knots = Math.max(knots, knotsFor(outMiles, outHours, tables.maxTransitHours[out]));
            }
            outHours += tables.stayHours[out];
            int home = calls[calls.length - 1 - i];
            homeMiles += tables.miles[home][at(calls.length - i)];
            homeHours += tables.waitHours[home][at(calls.length - i)];
            if (tables.exportTeu[home] > 0) {
                knots = Math.max(knots, knotsFor(homeMiles, homeHours, tables.maxTransitHours[home]));
            }
            homeHours += tables.stayHours[home];
        }
        return knots;
    }

    private boolean overloaded() {
        double peak = 0;
        double exports = 0;
        for (int call : calls) {
            exports += tables.exportTeu[call];
            peak = Math.max(peak + tables.importTeu[call], exports);
        }
        return Tolerance.exceeds(peak, tables.ship.capacityTeu());
    }

    /** {@code Integer.MAX_VALUE} if too many of the simulated weeks overload the ship. */
    private int shipsForServiceLevel() {
        if (tables.weeksThatMustFit == 0) {
            return 1;
        }
        int[] ships = new int[tables.simulated.length];
        int mayOverload = ships.length - tables.weeksThatMustFit;
        for (int week = 0; week < ships.length; week++) {
            double peak = 0;
            double exports = 0;
            double hours = fullSpeedHours;
            for (int call : calls) {
                Cargo cargo = tables.simulated[week][call];
                exports += cargo.exportTeu();
                peak = Math.max(peak + cargo.importTeu(), exports);
                hours +=
                        (cargo.totalTeu() - tables.importTeu[call] - tables.exportTeu[call]) * tables.hoursPerTeu[call];
            }
            boolean fits = !Tolerance.exceeds(peak, tables.ship.capacityTeu());
            if (!fits && --mayOverload < 0) {
                return Integer.MAX_VALUE;
            }
            ships[week] = fits ? shipsFor(hours) : Integer.MAX_VALUE;
        }
        Arrays.sort(ships);
        return ships[tables.weeksThatMustFit - 1];
    }
}
