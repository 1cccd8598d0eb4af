package org.feedernet.solver.design;

import java.util.Arrays;
import java.util.List;
import org.feedernet.model.demand.Cargo;
import org.feedernet.model.demand.Demand;
import org.feedernet.model.design.Share;
import org.feedernet.model.load.LimitTable;
import org.feedernet.solver.search.Route;
import org.feedernet.solver.search.RouteCost;
import org.jspecify.annotations.Nullable;

/**
 * What the service level asks of a service: the load and the handling time of the heaviest simulated week that must
 * still fit. Sailing every week is dear and the search meets the same routes again and again, so answers are kept.
 */
final class HeavyWeeks {
    private static final int KEPT = 1 << 17;

    /** For each ship type. A week that breaks another load limit counts as that much over the slots. */
    final double[] peakTeu;

    /** For each ship type, the hours of handling beyond those of the week designed for. */
    final double[] extraHours;

    private final DesignTables tables;
    private final int weeks;
    private final double[][] imports;
    private final double[][] exports;
    private final double[] load;
    private final double[] peak;
    private final double[] slotPeak;
    private final double[] typePeak;
    private final double[] hours;

    /** The highest weekly values, in falling order: one for each week that may miss the service level, and one more. */
    private final double[] top;

    private final long[] keys;
    private final double[] answers;

    HeavyWeeks(DesignTables tables) {
        this.tables = tables;
        List<Demand> simulated = tables.problem.simulatedWeeks();
        weeks = simulated.size();
        peakTeu = new double[tables.ships.length];
        extraHours = new double[tables.ships.length];
        imports = new double[tables.size()][weeks];
        exports = new double[tables.size()][weeks];
        for (int node = 1; node <= tables.terminals; node++) {
            for (int week = 0; week < weeks; week++) {
                Cargo cargo = tables.perVoyage(simulated.get(week), node);
                imports[node][week] = cargo.importTeu();
                exports[node][week] = cargo.exportTeu();
            }
        }
        load = new double[weeks];
        peak = new double[weeks];
        slotPeak = new double[weeks];
        typePeak = new double[weeks];
        hours = new double[weeks];
        top = new double[weeks - tables.problem.weeksThatMustFit() + 1];
        keys = new long[weeks == 0 ? 0 : KEPT];
        answers = new double[keys.length * 2 * extraHours.length];
    }

    boolean apply() {
        return weeks > 0;
    }

    void measure(Route route) {
        if (weeks == 0) {
            return;
        }
        long key = SampledOverflow.key(route);
        int place = (int) key & (KEPT - 1);
        int first = place * 2 * extraHours.length;
        if (keys[place] != key) {
            keys[place] = key;
            System.arraycopy(peaks(route, null), 0, slotPeak, 0, weeks);
            double slotsTeu = heaviestThatMustFit(slotPeak);
            for (int type = 0; type < extraHours.length; type++) {
                ShipTable ship = tables.ships[type];
                double[] weekTeu = ship.limits.length == 0 ? slotPeak : withFurtherLimits(route, ship);
                answers[first + type] = ship.limits.length == 0 ? slotsTeu : heaviestThatMustFit(weekTeu);
                answers[first + peakTeu.length + type] = extraHours(route, ship, weekTeu, answers[first + type]);
            }
        }
        System.arraycopy(answers, first, peakTeu, 0, peakTeu.length);
        System.arraycopy(answers, first + peakTeu.length, extraHours, 0, extraHours.length);
    }

    private double[] withFurtherLimits(Route route, ShipTable ship) {
        System.arraycopy(slotPeak, 0, typePeak, 0, weeks);
        for (LimitTable limit : ship.limits) {
            double[] peaks = peaks(route, limit);
            double perTeu = Arrays.stream(limit.mostPerTeu()).max().orElseThrow();
            for (int week = 0; week < weeks; week++) {
                double excess = RouteCost.excess(peaks[week], limit.capacity());
                typePeak[week] =
                        excess > 0 ? Math.max(typePeak[week], ship.capacityTeu + excess / perTeu) : typePeak[week];
            }
        }
        return typePeak;
    }

    /** Each week's highest load in that limit, or for null in TEU. */
    private double[] peaks(Route route, @Nullable LimitTable limit) {
        Arrays.fill(peak, 0);
        for (int first = 1, end = 1; first <= route.size(); first = ++end) {
            Arrays.fill(load, 0);
            for (; route.stop(end) != route.depot(); end++) {
                add(
                        load,
                        imports[route.stop(end)],
                        share(route, end).importShare() * (limit == null ? 1 : limit.perImportTeu()[route.stop(end)]));
            }
            raisePeak();
            for (int i = first; i < end; i++) {
                Share share = share(route, i);
                add(
                        load,
                        imports[route.stop(i)],
                        -share.importShare() * (limit == null ? 1 : limit.perImportTeu()[route.stop(i)]));
                add(
                        load,
                        exports[route.stop(i)],
                        share.exportShare() * (limit == null ? 1 : limit.perExportTeu()[route.stop(i)]));
                raisePeak();
            }
        }
        return peak;
    }

    private double extraHours(Route route, ShipTable ship, double[] weekTeu, double heavyTeu) {
        Arrays.fill(hours, 0);
        double designedHours = 0;
        for (int i = 1; i <= route.size(); i++) {
            int stop = route.stop(i);
            Share share = share(route, i);
            add(hours, imports[stop], share.importShare() * ship.hoursPerTeu[stop]);
            add(hours, exports[stop], share.exportShare() * ship.hoursPerTeu[stop]);
            designedHours += (route.delivery(i) + route.pickup(i)) * ship.hoursPerTeu[stop];
        }
        // A week that overloads the ship is a miss however short it is.
        double roomTeu = Math.max(heavyTeu, ship.capacityTeu);
        for (int week = 0; week < weeks; week++) {
            hours[week] = RouteCost.excess(weekTeu[week], roomTeu) > 0 ? Double.POSITIVE_INFINITY : hours[week];
        }
        return Math.max(0, heaviestThatMustFit(hours) - designedHours);
    }

    private Share share(Route route, int index) {
        return Translation.share(tables, route.stop(index), route.delivery(index), route.pickup(index));
    }

    private double heaviestThatMustFit(double[] values) {
        int last = top.length - 1;
        Arrays.fill(top, 0);
        for (double value : values) {
            if (value > top[last]) {
                int place = last;
                for (; place > 0 && top[place - 1] < value; place--) {
                    top[place] = top[place - 1];
                }
                top[place] = value;
            }
        }
        return top[last];
    }

    private void raisePeak() {
        for (int week = 0; week < weeks; week++) {
            peak[week] = Math.max(peak[week], load[week]);
        }
    }

    private static void add(double[] sums, double[] values, double factor) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] += factor * values[i];
        }
    }
}
