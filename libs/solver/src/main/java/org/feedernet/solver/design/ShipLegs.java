package org.feedernet.solver.design;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.feedernet.model.costing.ShipTariff;
import org.feedernet.model.costing.Way;

/**
 * One ship type's legs by node, in the units of {@link DesignTables}. Where a leg has several ways, each table holds the least
 * of them, so that sums along a route never overstate it; {@link RouteWays} adds the rest.
 */
final class ShipLegs {
    private static final double[][] NONE = new double[0][];
    private static final Extra[] ONE_WAY = {};

    /** If not, the miles are the shared ones and the other tables need not be read. */
    final boolean special;

    final double[][] miles;
    final double[][] fuelMiles;
    /** 1 where the leg cannot be sailed, else 0. */
    final double[][] barrier;

    final double[][] waitHours;
    /** Fees, and the fuel burnt waiting. */
    final double[][] passageUsd;

    /** Empty where no leg has a choice. */
    private Extra[][][] ways = new Extra[0][][];

    /** What one way takes beyond the tables' figures. */
    record Extra(double miles, double fuelMiles, double waitHours, double passageUsd) {}

    /** The legs that all types share. */
    ShipLegs(DesignTables tables) {
        special = false;
        miles = tables.miles;
        fuelMiles = tables.fuelMiles;
        barrier = NONE;
        waitHours = NONE;
        passageUsd = NONE;
    }

    ShipLegs(DesignTables tables, ShipTariff tariff) {
        int size = tables.size();
        miles = new double[size][size];
        fuelMiles = new double[size][size];
        barrier = new double[size][size];
        waitHours = new double[size][size];
        passageUsd = new double[size][size];
        boolean any = false;
        for (int from = 0; from < size; from++) {
            for (int to = 0; to < size; to++) {
                read(from, to, tariff.ways(tables.name(from), tables.name(to)), tariff, tables.voyages);
                any |= barrier[from][to] + waitHours[from][to] + passageUsd[from][to] > 0
                        || miles[from][to] != tables.miles[from][to]
                        || fuelMiles[from][to] != tables.fuelMiles[from][to];
            }
            // A row that equals the shared one takes no memory of its own.
            miles[from] = Arrays.equals(miles[from], tables.miles[from]) ? tables.miles[from] : miles[from];
            fuelMiles[from] =
                    Arrays.equals(fuelMiles[from], tables.fuelMiles[from]) ? tables.fuelMiles[from] : fuelMiles[from];
        }
        special = any || hasChoice();
    }

    /** Whether some leg has several ways. */
    boolean hasChoice() {
        return ways.length > 0;
    }

    /** The quickest first; empty where the leg has one way. */
    Extra[] ways(int from, int to) {
        return ways.length == 0 ? ONE_WAY : ways[from][to];
    }

    double waitHours(int from, int to) {
        return special ? waitHours[from][to] : 0;
    }

    private void read(int from, int to, List<Way> open, ShipTariff tariff, double voyages) {
        Extra[] whole = open.stream()
                .map(Way::terms)
                .map(leg -> new Extra(
                        leg.nauticalMiles(),
                        voyages * leg.nauticalMiles() * tariff.seaUsdPerTon(leg),
                        leg.waitHours(),
                        voyages * tariff.passageUsd(leg)))
                .toArray(Extra[]::new);
        barrier[from][to] = open.get(0).open() ? 0 : 1;
        miles[from][to] = least(whole, Extra::miles);
        fuelMiles[from][to] = least(whole, Extra::fuelMiles);
        waitHours[from][to] = least(whole, Extra::waitHours);
        passageUsd[from][to] = least(whole, Extra::passageUsd);
        if (whole.length > 1) {
            if (ways.length == 0) {
                ways = new Extra[miles.length][miles.length][];
                Stream.of(ways).forEach(row -> Arrays.fill(row, ONE_WAY));
            }
            ways[from][to] = Stream.of(whole)
                    .map(way -> new Extra(
                            way.miles() - miles[from][to],
                            way.fuelMiles() - fuelMiles[from][to],
                            way.waitHours() - waitHours[from][to],
                            way.passageUsd() - passageUsd[from][to]))
                    .toArray(Extra[]::new);
        }
    }

    private static double least(Extra[] ways, ToDoubleFunction<Extra> figure) {
        double least = Double.POSITIVE_INFINITY;
        for (Extra way : ways) {
            least = Math.min(least, figure.applyAsDouble(way));
        }
        return least;
    }
}
