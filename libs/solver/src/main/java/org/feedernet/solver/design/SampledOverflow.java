package org.feedernet.solver.design;

import java.util.Arrays;
import java.util.List;
import org.feedernet.model.demand.Cargo;
import org.feedernet.model.demand.Demand;
import org.feedernet.model.design.Share;
import org.feedernet.solver.search.Hashes;
import org.feedernet.solver.search.Insertion;
import org.feedernet.solver.search.Route;

/**
 * The mean cargo that a route leaves behind over the problem's sampled weeks, in TEU a voyage. It is exact where only the
 * slots run out, and an estimate where the hours or a further load limit do; the evaluator has the last word. Sailing every week is dear and the
 * search meets the same routes again and again, so answers are kept.
 */
final class SampledOverflow {
    private static final int MOST_KEPT = 1 << 18;
    private static final int KEPT_PER_PAIR_OF_TERMINALS = 128;

    /** How much of the last answer of {@link #leftTeu} is empty boxes. */
    double emptiesLeft;

    private final DesignTables tables;
    private final MixedCargo mixed;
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
    private final float[] emptyAnswers;
    private final long[] setKeys;
    private final float[] setAnswers;

    SampledOverflow(DesignTables tables, MixedCargo mixed) {
        this.mixed = mixed;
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
        emptyAnswers = new float[mixed.apply() ? keys.length : 0];
        setKeys = new long[keys.length / 2];
        setAnswers = new float[setKeys.length * tables.ships.length];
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

    /** The same for a route's calls in any order. It fits a double exactly, and so can stand among a route's sums. */
    static long part(int stop, double delivery, double pickup) {
        return Hashes.mix(Hashes.mix(stop + 31 * Double.doubleToRawLongBits(delivery))
                        + Double.doubleToRawLongBits(pickup))
                >>> 24;
    }

    /**
     * The least that a route of one loop leaves with one more visit, wherever that goes: what all the imports, and all the
     * exports, exceed the ship by.
     *
     * @param parts the sum of {@link #part} over the calls and the visit
     */
    void leastLeftTeu(Route route, Insertion visit, long parts, double[] byType) {
        int place = (int) Hashes.mix(parts) & (setKeys.length - 1);
        if (setKeys[place] != parts) {
            setKeys[place] = parts;
            Arrays.fill(toDeliver, 0);
            Arrays.fill(collected, 0);
            for (int i = 0; i <= route.size(); i++) {
                int stop = i == 0 ? visit.customer : route.stop(i);
                Share share = i == 0 ? Translation.share(tables, stop, visit.delivery, visit.pickup) : share(route, i);
                add(toDeliver, imports[stop], (float) share.importShare());
                add(collected, exports[stop], (float) share.exportShare());
            }
            for (int type = 0; type < byType.length; type++) {
                float capacity = (float) tables.ships[type].capacityTeu;
                for (int week = 0; week < weeks; week++) {
                    left[week] = Math.max(0, toDeliver[week] - capacity) + Math.max(0, collected[week] - capacity);
                }
                setAnswers[place * byType.length + type] = sum(left) / weeks;
            }
        }
        for (int type = 0; type < byType.length; type++) {
            byType[type] = setAnswers[place * byType.length + type];
        }
    }

    /** @param spareHours what the cycle of that many ships has left when the mean cargo is handled; negative if it is too short */
    double leftTeu(Route route, long routeKey, int type, int ships, double spareHours) {
        long key = Hashes.mix(routeKey + Hashes.of(type, ships));
        int place = (int) key & (keys.length - 1);
        if (keys[place] != key) {
            keys[place] = key;
            answers[place] = (float) measure(route, tables.ships[type], spareHours);
            if (mixed.apply()) {
                emptyAnswers[place] = (float) emptiesLeft;
            }
        }
        emptiesLeft = mixed.apply() ? emptyAnswers[place] : 0;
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
        emptiesLeft = mixed.apply() ? mixed.raise(left, route, ship, imports, exports) : 0;
        double meanTeu = 0;
        double meanHours = 0;
        double slowest = 0;
        for (int i = 1; i <= route.size(); i++) {
            double teu = route.delivery(i) + route.pickup(i);
            meanTeu += teu;
            meanHours += teu * ship.hoursPerTeu[route.stop(i)];
            slowest = teu > 0 ? Math.max(slowest, ship.hoursPerTeu[route.stop(i)]) : slowest;
        }
        if (meanHours == 0) {
            return sum(left) / weeks;
        }
        // The slowest terminal's cargo goes first, and frees most hours. The square term leads from there to leaving it
        // all.
        float hoursPerTeu = (float) (meanHours / meanTeu);
        float teuPerHour = (float) (1 / slowest);
        float square = (float) ((meanTeu - meanHours / slowest) / (meanHours * meanHours));
        float allHours = (float) meanHours;
        float limitHours = (float) (meanHours + spareHours);
        for (int week = 0; week < weeks; week++) {
            hours[week] = Math.max(0, hours[week] - left[week] * hoursPerTeu - limitHours);
        }
        for (int week = 0; week < weeks; week++) {
            left[week] += hours[week] * (teuPerHour + square * Math.min(hours[week], allHours));
        }
        return sum(left) / weeks;
    }

    /** Adds each week's cut and handling hours between two hub calls. The imports of the last calls are cut first. */
    private void loadLoop(Route route, int first, int end, ShipTable ship) {
        float capacity = (float) ship.capacityTeu;
        Arrays.fill(toDeliver, 0);
        for (int i = first; i < end; i++) {
            add(toDeliver, imports[route.stop(i)], (float) share(route, i).importShare());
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
        int stop = route.stop(index);
        if (route.delivery(index) == tables.importTeu[stop] && route.pickup(index) == tables.exportTeu[stop]) {
            return Share.ALL;
        }
        return Translation.share(tables, route.stop(index), route.delivery(index), route.pickup(index));
    }

    private static void add(float[] sums, float[] values, float factor) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] += factor * values[i];
        }
    }

    /** Four sums side by side, so that no addition waits for the one before. */
    private static float sum(float[] values) {
        float first = 0;
        float second = 0;
        float third = 0;
        float fourth = 0;
        int i = 0;
        for (; i + 3 < values.length; i += 4) {
            first += values[i];
            second += values[i + 1];
            third += values[i + 2];
            fourth += values[i + 3];
        }
        for (; i < values.length; i++) {
            first += values[i];
        }
        return first + second + third + fourth;
    }
}
