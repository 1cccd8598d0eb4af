package org.feedernet.solver.design;

import java.util.Arrays;
import java.util.List;
import org.feedernet.model.demand.Cargo;
import org.feedernet.model.demand.Demand;
import org.feedernet.model.design.Share;
import org.feedernet.solver.search.Hashes;
import org.feedernet.solver.search.Route;

/**
 * The mean cargo that a route leaves behind over the problem's sampled weeks, in TEU a voyage. It is exact where only the
 * slots run out, and an estimate where the hours do; the evaluator has the last word. Sailing every week is dear and the
 * search meets the same routes again and again, so answers are kept.
 */
final class SampledOverflow {
    private static final int MOST_KEPT = 1 << 18;
    private static final int KEPT_PER_PAIR_OF_TERMINALS = 128;

    private final DesignTables tables;
    private final int weeks;
    private final float[][] imports;
    private final float[][] exports;
    private final float[] toDeliver;
    private final float[] collected;
    private final float[] peak;
    private final float[] left;
    private final float[] hours;
    private final long[] keys;
    private final float[] answers;

    SampledOverflow(DesignTables tables) {
        this.tables = tables;
        List<Demand> sampled = tables.problem.sampledWeeks();
        weeks = sampled.size();
        imports = new float[tables.size()][weeks];
        exports = new float[tables.size()][weeks];
        for (int node = 1; node <= tables.terminals; node++) {
            for (int week = 0; week < weeks; week++) {
                Cargo cargo = tables.perVoyage(sampled.get(week), node);
                imports[node][week] = (float) cargo.importTeu();
                exports[node][week] = (float) cargo.exportTeu();
            }
        }
        toDeliver = new float[weeks];
        collected = new float[weeks];
        peak = new float[weeks];
        left = new float[weeks];
        hours = new float[weeks];
        keys = new long
                [Integer.highestOneBit(
                        (int) Math.min(MOST_KEPT, (long) KEPT_PER_PAIR_OF_TERMINALS * tables.size() * tables.size()))];
        answers = new float[keys.length];
    }

    /** Tells a route's calls and their cargo from every other's. */
    static long key(Route route) {
        long key = 1;
        for (int i = 1; i <= route.size(); i++) {
            long cargo =
                    31 * Double.doubleToRawLongBits(route.delivery(i)) + Double.doubleToRawLongBits(route.pickup(i));
            key = Hashes.mix(Hashes.mix(key + route.stop(i)) + cargo);
        }
        return key;
    }

    /** @param spareHours what the cycle of that many ships has left when the mean cargo is handled; negative if it is too short */
    double leftTeu(Route route, long routeKey, int type, int ships, double spareHours) {
        long key = Hashes.mix(routeKey + Hashes.of(type, ships));
        int place = (int) key & (keys.length - 1);
        if (keys[place] != key) {
            keys[place] = key;
            answers[place] = (float) measure(route, tables.ships[type], spareHours);
        }
        return answers[place];
    }

    private double measure(Route route, ShipTable ship, double spareHours) {
        Arrays.fill(left, 0);
        Arrays.fill(hours, 0);
        for (int first = 1, end = 1; first <= route.size(); first = ++end) {
            while (route.stop(end) != route.depot()) {
                end++;
            }
            loadLoop(route, first, end, ship);
        }
        double meanTeu = 0;
        double meanHours = 0;
        double slowest = 0;
        for (int i = 1; i <= route.size(); i++) {
            double teu = route.delivery(i) + route.pickup(i);
            meanTeu += teu;
            meanHours += teu * ship.hoursPerTeu[route.stop(i)];
            slowest = teu > 0 ? Math.max(slowest, ship.hoursPerTeu[route.stop(i)]) : slowest;
        }
        double sum = 0;
        for (int week = 0; week < weeks; week++) {
            sum += left[week];
        }
        if (meanHours == 0) {
            return sum / weeks;
        }
        // The slowest terminal's cargo goes first, and frees most hours. The square term leads from there to leaving it
        // all.
        double hoursPerTeu = meanHours / meanTeu;
        double square = (meanTeu - meanHours / slowest) / (meanHours * meanHours);
        for (int week = 0; week < weeks; week++) {
            double lateHours = hours[week] - left[week] * hoursPerTeu - meanHours - spareHours;
            if (lateHours > 0) {
                sum += lateHours * (1 / slowest + square * Math.min(lateHours, meanHours));
            }
        }
        return sum / weeks;
    }

    /** Adds each week's cut and handling hours between two hub calls. The imports of the last calls are cut first. */
    private void loadLoop(Route route, int first, int end, ShipTable ship) {
        float capacity = (float) ship.capacityTeu;
        Arrays.fill(toDeliver, 0);
        for (int i = first; i < end; i++) {
            float share = (float) share(route, i).importShare();
            float[] discharged = imports[route.stop(i)];
            for (int week = 0; week < weeks; week++) {
                toDeliver[week] += share * discharged[week];
            }
        }
        for (int week = 0; week < weeks; week++) {
            left[week] += Math.max(0, toDeliver[week] - capacity);
            toDeliver[week] = Math.min(toDeliver[week], capacity);
        }
        Arrays.fill(collected, 0);
        Arrays.fill(peak, capacity);
        for (int i = first; i < end; i++) {
            Share share = share(route, i);
            int stop = route.stop(i);
            call(imports[stop], (float) share.importShare(), exports[stop], (float) share.exportShare(), (float)
                    ship.hoursPerTeu[stop]);
        }
        for (int week = 0; week < weeks; week++) {
            left[week] += peak[week] - capacity;
        }
    }

    /** Three short loops, which the compiler turns into vector instructions where one long loop would stay scalar. */
    private void call(float[] discharged, float importShare, float[] loaded, float exportShare, float hoursPerTeu) {
        for (int week = 0; week < weeks; week++) {
            toDeliver[week] = Math.max(0, toDeliver[week] - importShare * discharged[week]);
        }
        for (int week = 0; week < weeks; week++) {
            collected[week] += exportShare * loaded[week];
            peak[week] = Math.max(peak[week], toDeliver[week] + collected[week]);
        }
        for (int week = 0; week < weeks; week++) {
            hours[week] += hoursPerTeu * (importShare * discharged[week] + exportShare * loaded[week]);
        }
    }

    private Share share(Route route, int index) {
        return Translation.share(tables, route.stop(index), route.delivery(index), route.pickup(index));
    }
}
