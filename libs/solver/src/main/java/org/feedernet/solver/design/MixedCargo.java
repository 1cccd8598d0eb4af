package org.feedernet.solver.design;

import java.util.Arrays;
import org.feedernet.model.design.Share;
import org.feedernet.model.load.CargoMixes;
import org.feedernet.model.load.LimitTable;
import org.feedernet.solver.search.Route;

/**
 * What weights, reefers and empty boxes do to a route's overflow in each sampled week. It is an estimate: a load limit is met
 * by leaving the route's most demanding boxes, and slots by leaving its empty ones first. One is reused for every question.
 */
final class MixedCargo {
    private final DesignTables tables;
    private final boolean apply;
    private final double[] one;
    private final double[] emptyImports;
    private final double[] emptyExports;
    private final double[] toDeliver;
    private final double[] collected;
    private final double[] importsOver;
    private final double[] exportsOver;
    private final double[] ladenLeft;

    MixedCargo(DesignTables tables) {
        this.tables = tables;
        CargoMixes mixes = tables.tariffs.mixes();
        one = tables.names().stream().mapToDouble(name -> 1).toArray();
        emptyImports = tables.names().stream()
                .mapToDouble(name -> mixes.imports(name).emptyShare())
                .toArray();
        emptyExports = tables.names().stream()
                .mapToDouble(name -> mixes.exports(name).emptyShare())
                .toArray();
        apply = FurtherLimits.apply(tables)
                || Arrays.stream(emptyImports).sum()
                                + Arrays.stream(emptyExports).sum()
                        > 0;
        int weeks = tables.problem.sampledWeeks().size();
        toDeliver = new double[weeks];
        collected = new double[weeks];
        importsOver = new double[weeks];
        exportsOver = new double[weeks];
        ladenLeft = new double[weeks];
    }

    boolean apply() {
        return apply;
    }

    double emptyTeu(int node, double importTeu, double exportTeu) {
        return apply ? importTeu * emptyImports[node] + exportTeu * emptyExports[node] : 0;
    }

    /**
     * Raises what each week leaves for want of slots to what the further limits leave. Returns the mean of the empty boxes among
     * that.
     *
     * @param imports by node and week
     */
    double raise(float[] left, Route route, ShipTable ship, float[][] imports, float[][] exports) {
        int weeks = left.length;
        Arrays.fill(ladenLeft, 0);
        for (LimitTable limit : ship.limits) {
            overstep(route, limit.capacity(), limit.perImportTeu(), limit.perExportTeu(), imports, exports);
            double teuPerUnit = teuPerUnit(route, limit);
            for (int week = 0; week < weeks; week++) {
                ladenLeft[week] = Math.max(ladenLeft[week], (importsOver[week] + exportsOver[week]) * teuPerUnit);
            }
        }
        overstep(route, ship.capacityTeu, one, one, imports, exports);
        Arrays.fill(toDeliver, 0);
        Arrays.fill(collected, 0);
        for (int i = 1; i <= route.size(); i++) {
            int stop = route.stop(i);
            add(toDeliver, imports[stop], share(route, i).importShare() * emptyImports[stop]);
            add(collected, exports[stop], share(route, i).exportShare() * emptyExports[stop]);
        }
        double empties = 0;
        for (int week = 0; week < weeks; week++) {
            double inTheWay =
                    Math.min(importsOver[week], toDeliver[week]) + Math.min(exportsOver[week], collected[week]);
            empties += Math.max(0, Math.min(inTheWay, left[week] - ladenLeft[week]));
            left[week] = Math.max(left[week], (float) ladenLeft[week]);
        }
        return empties / weeks;
    }

    /** By how much each week's imports are over a capacity, and then its exports once those are cut. */
    private void overstep(
            Route route,
            double capacity,
            double[] perImportTeu,
            double[] perExportTeu,
            float[][] imports,
            float[][] exports) {
        Arrays.fill(importsOver, 0);
        Arrays.fill(exportsOver, 0);
        for (int first = 1, end = 1; first <= route.size(); first = ++end) {
            Arrays.fill(toDeliver, 0);
            Arrays.fill(collected, 0);
            for (; route.stop(end) != route.depot(); end++) {
                add(
                        toDeliver,
                        imports[route.stop(end)],
                        share(route, end).importShare() * perImportTeu[route.stop(end)]);
            }
            for (int week = 0; week < toDeliver.length; week++) {
                importsOver[week] += Math.max(0, toDeliver[week] - capacity);
                toDeliver[week] = Math.min(toDeliver[week], capacity);
            }
            for (int i = first; i < end; i++) {
                int stop = route.stop(i);
                add(toDeliver, imports[stop], -share(route, i).importShare() * perImportTeu[stop]);
                add(collected, exports[stop], share(route, i).exportShare() * perExportTeu[stop]);
                for (int week = 0; week < toDeliver.length; week++) {
                    double over = Math.max(0, Math.max(0, toDeliver[week]) + collected[week] - capacity);
                    exportsOver[week] += over;
                    collected[week] -= over;
                }
            }
        }
    }

    /** The TEU that are left for each tonne or plug, where each terminal gives up its most demanding boxes in proportion. */
    private static double teuPerUnit(Route route, LimitTable limit) {
        double units = 0;
        double teu = 0;
        for (int i = 1; i <= route.size(); i++) {
            int stop = route.stop(i);
            double own = route.delivery(i) * limit.perImportTeu()[stop] + route.pickup(i) * limit.perExportTeu()[stop];
            units += own;
            teu += own > 0 ? own / limit.mostPerTeu()[stop] : 0;
        }
        return units > 0 ? teu / units : 0;
    }

    private Share share(Route route, int index) {
        return Translation.share(tables, route.stop(index), route.delivery(index), route.pickup(index));
    }

    private static void add(double[] sums, float[] values, double factor) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] += factor * values[i];
        }
    }
}
