package org.feedernet.solver.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.feedernet.model.Tolerance;
import org.feedernet.model.costing.WayChoices;
import org.feedernet.model.demand.Cargo;
import org.feedernet.model.load.LimitTable;
import org.jspecify.annotations.Nullable;

/** The evaluator's rules and costs for one sequence of calls, on arrays. */
final class RoundTrip {
    private static final ShipTables.Step[] NO_WAYS = {};

    private final ShipTables tables;
    private final int[] calls;
    /** By step, its way where it has several; empty where no step of the ship type has. */
    private final ShipTables.@Nullable Step[] ways;

    private int combinations = 1;
    private double fixedUsd;
    private double burnUsd;
    private double miles;
    private double fullSpeedHours;

    /** By its quickest ways. */
    RoundTrip(ShipTables tables, int[] calls) {
        this(tables, calls, 0);
    }

    private RoundTrip(ShipTables tables, int[] calls, int combination) {
        this.tables = tables;
        this.calls = calls;
        ways = tables.hasChoiceOfWays() ? new ShipTables.Step[calls.length + 1] : NO_WAYS;
        for (int step = 0; step <= calls.length; step++) {
            int from = at(step - 1);
            int to = at(step);
            ShipTables.Step[] open = tables.ways(from, to);
            if (open.length == 0) {
                add(
                        tables.fixedUsd[from][to],
                        tables.burnUsd[from][to],
                        tables.miles[from][to],
                        tables.hours[from][to]);
            } else {
                ShipTables.Step way = open[WayChoices.way(combination, combinations, open.length)];
                combinations *= WayChoices.tried(combinations, open.length);
                ways[step] = way;
                add(way.fixedUsd(), way.burnUsd(), way.miles(), way.hours());
            }
        }
    }

    private void add(double stepUsd, double stepBurnUsd, double stepMiles, double stepHours) {
        fixedUsd += stepUsd;
        burnUsd += stepBurnUsd;
        miles += stepMiles;
        fullSpeedHours += stepHours;
    }

    /** One column for each number of ships worth having, each by its cheapest ways, the fewest ships first. */
    List<Column> columns(int shipType, long key, double extraUsd) {
        List<Column> quickest = columnsOfTheseWays(shipType, key, extraUsd);
        if (combinations == 1 || quickest.isEmpty()) {
            return quickest;
        }
        Map<Integer, Column> byShips = new TreeMap<>();
        for (int tried = 0; tried < combinations; tried++) {
            for (Column column : tried == 0
                    ? quickest
                    : new RoundTrip(tables, calls, tried).columnsOfTheseWays(shipType, key, extraUsd)) {
                byShips.merge(column.ships(), column, (held, other) -> other.usd() < held.usd() ? other : held);
            }
        }
        return new ArrayList<>(byShips.values());
    }

    private List<Column> columnsOfTheseWays(int shipType, long key, double extraUsd) {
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
            double knots = tables.pace.knots(miles, portHours, ships, leastKnots);
            double idleHours = tables.pace.hoursBetweenVoyages(ships, portHours + miles / knots);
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
        return tables.pace.shipsFor(voyageHours);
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
            outMiles += stepMiles(i);
            outHours += stepWaitHours(i);
            if (tables.importTeu[out] > 0) {
                knots = Math.max(knots, knotsFor(outMiles, outHours, tables.maxTransitHours[out]));
            }
            outHours += tables.stayHours[out];
            int home = calls[calls.length - 1 - i];
            homeMiles += stepMiles(calls.length - i);
            homeHours += stepWaitHours(calls.length - i);
            if (tables.exportTeu[home] > 0) {
                knots = Math.max(knots, knotsFor(homeMiles, homeHours, tables.maxTransitHours[home]));
            }
            homeHours += tables.stayHours[home];
        }
        return knots;
    }

    private double stepMiles(int step) {
        ShipTables.Step way = ways.length == 0 ? null : ways[step];
        return way == null ? tables.miles[at(step - 1)][at(step)] : way.miles();
    }

    private double stepWaitHours(int step) {
        ShipTables.Step way = ways.length == 0 ? null : ways[step];
        return way == null ? tables.waitHours[at(step - 1)][at(step)] : way.waitHours();
    }

    /** Whether a load limit beside the slots is broken, as it then is with any further call. */
    boolean breaksFurtherLimit() {
        return breaksFurtherLimit(null);
    }

    /** @param week by terminal; null for the cargo designed for */
    private boolean breaksFurtherLimit(Cargo @Nullable [] week) {
        for (LimitTable limit : tables.limits) {
            double peak = 0;
            double exports = 0;
            for (int call : calls) {
                exports +=
                        (week == null ? tables.exportTeu[call] : week[call].exportTeu()) * limit.perExportTeu()[call];
                peak = Math.max(
                        peak
                                + (week == null ? tables.importTeu[call] : week[call].importTeu())
                                        * limit.perImportTeu()[call],
                        exports);
            }
            if (Tolerance.exceeds(peak, limit.capacity())) {
                return true;
            }
        }
        return false;
    }

    private boolean overloaded() {
        double peak = 0;
        double exports = 0;
        for (int call : calls) {
            exports += tables.exportTeu[call];
            peak = Math.max(peak + tables.importTeu[call], exports);
        }
        return Tolerance.exceeds(peak, tables.ship.capacityTeu()) || breaksFurtherLimit();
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
            boolean fits =
                    !Tolerance.exceeds(peak, tables.ship.capacityTeu()) && !breaksFurtherLimit(tables.simulated[week]);
            if (!fits && --mayOverload < 0) {
                return Integer.MAX_VALUE;
            }
            ships[week] = fits ? shipsFor(hours) : Integer.MAX_VALUE;
        }
        Arrays.sort(ships);
        return ships[tables.weeksThatMustFit - 1];
    }
}
