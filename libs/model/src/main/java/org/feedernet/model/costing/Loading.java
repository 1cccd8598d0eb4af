package org.feedernet.model.costing;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.feedernet.model.Tolerance;
import org.feedernet.model.cases.ShipType;

/**
 * Loads one sailing with as much as fits both in the ship and in its cycle at full speed. One is reused week after week,
 * on one thread.
 *
 * <p>A lot is one call's imports or its exports: lot {@code 2 * call} and the one after. Where only the slots or only the
 * hours run out, and the calls share one overflow price, no other choice carries more. Otherwise it takes the better of
 * two ways: cutting the whole load down, or filling the empty ship with the most valuable lots first.
 */
final class Loading {
    private final double capacityTeu;
    private final double handlingHours;
    private final boolean[] atHub;
    private final double[] hoursPerTeu;
    private final double[] usdPerTeu;
    /** The legs on which each lot is on board, up to but not including the end. */
    private final int[] firstLeg;

    private final int[] endLeg;
    private final int[] byValue;
    private final int[] byValuePerHour;
    private final boolean onePrice;
    private final double[] onBoard;
    private final double[] filled;

    /** @param empty the voyage without cargo */
    Loading(Tariffs tariffs, Voyage empty, int ships) {
        ShipType ship = empty.ship();
        List<Voyage.Stop> stops = empty.stops();
        int calls = stops.size() - 2;
        capacityTeu = ship.capacityTeu();
        handlingHours =
                Math.max(0, Sailing.limitHours(tariffs, empty, ships) - empty.hoursAt(tariffs.maxSpeedKnots(ship)));
        atHub = new boolean[calls + 1];
        hoursPerTeu = new double[2 * calls];
        usdPerTeu = new double[2 * calls];
        firstLeg = new int[2 * calls];
        endLeg = new int[2 * calls];
        atHub[calls] = true;
        for (int call = 0; call < calls; call++) {
            Voyage.Stop stop = stops.get(call + 1);
            atHub[call] = stop.hub();
            Arrays.fill(
                    hoursPerTeu,
                    2 * call,
                    2 * call + 2,
                    stop.terms().hoursPerTeu() + stops.get(0).terms().hoursPerTeu());
            Arrays.fill(usdPerTeu, 2 * call, 2 * call + 2, tariffs.overflowUsdPerTeu(stop.terminal()));
            firstLeg[2 * call] = empty.nearestHub(call + 1, -1);
            endLeg[2 * call] = call + 1;
            firstLeg[2 * call + 1] = call + 1;
            endLeg[2 * call + 1] = empty.nearestHub(call + 1, 1);
        }
        byValue = ranked(lot -> usdPerTeu[lot]);
        byValuePerHour = ranked(lot -> usdPerTeu[lot] / Math.max(Tolerance.EPSILON, hoursPerTeu[lot]));
        onePrice = Arrays.stream(usdPerTeu).distinct().count() == 1;
        onBoard = new double[calls + 1];
        filled = new double[2 * calls];
    }

    double usdPerTeu(int lot) {
        return usdPerTeu[lot];
    }

    /** Writes what the ship takes of each lot that is booked on one voyage. */
    void load(double[] booked, double[] taken) {
        System.arraycopy(booked, 0, taken, 0, booked.length);
        boolean full = cutToCapacity(taken);
        if (cutToCycle(taken)) {
            refill(booked, taken, byValuePerHour);
        }
        if (full && !onePrice) {
            refill(booked, taken, byValue);
        }
    }

    /** What would stay on board longest is left: exports first, then the imports of the last calls. */
    private boolean cutToCapacity(double[] lots) {
        boolean cut = false;
        for (int first = 0, end = 0; end < atHub.length; end++) {
            if (atHub[end]) {
                double load = 0;
                for (int call = first; call < end; call++) {
                    cut |= cutTo(lots, 2 * call, capacityTeu - load);
                    load += lots[2 * call];
                }
                for (int call = first; call < end; call++) {
                    load -= lots[2 * call];
                    cut |= cutTo(lots, 2 * call + 1, capacityTeu - load);
                    load += lots[2 * call + 1];
                }
                first = end + 1;
            }
        }
        return cut;
    }

    private boolean cutToCycle(double[] lots) {
        double excessHours = sum(lots, hoursPerTeu) - handlingHours;
        if (!Tolerance.exceeds(excessHours, 0)) {
            return false;
        }
        for (int rank = lots.length - 1; rank >= 0 && excessHours > 0; rank--) {
            int lot = byValuePerHour[rank];
            double leftTeu = hoursPerTeu[lot] == 0 ? 0 : Math.min(lots[lot], excessHours / hoursPerTeu[lot]);
            lots[lot] -= leftTeu;
            excessHours -= leftTeu * hoursPerTeu[lot];
        }
        return true;
    }

    /** Fills the empty ship in that order, and takes the result if it is worth more. */
    private void refill(double[] booked, double[] taken, int[] order) {
        Arrays.fill(onBoard, 0);
        double hoursLeft = handlingHours;
        for (int lot : order) {
            double teu = hoursPerTeu[lot] == 0 ? booked[lot] : Math.min(booked[lot], hoursLeft / hoursPerTeu[lot]);
            for (int leg = firstLeg[lot]; leg < endLeg[lot]; leg++) {
                teu = Math.min(teu, capacityTeu - onBoard[leg]);
            }
            filled[lot] = Math.max(0, teu);
            for (int leg = firstLeg[lot]; leg < endLeg[lot]; leg++) {
                onBoard[leg] += filled[lot];
            }
            hoursLeft -= filled[lot] * hoursPerTeu[lot];
        }
        if (sum(filled, usdPerTeu) > sum(taken, usdPerTeu)) {
            System.arraycopy(filled, 0, taken, 0, taken.length);
        }
    }

    /** The most valuable lot first; of equals, the one that is on board for the fewest legs. */
    private int[] ranked(IntToDoubleFunction value) {
        return IntStream.range(0, usdPerTeu.length)
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(lot -> -value.applyAsDouble(lot))
                        .thenComparingInt(lot -> endLeg[lot] - firstLeg[lot]))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    private static boolean cutTo(double[] lots, int lot, double freeTeu) {
        boolean over = Tolerance.exceeds(lots[lot], freeTeu);
        if (over) {
            lots[lot] = Math.max(0, freeTeu);
        }
        return over;
    }

    private static double sum(double[] lots, double[] perTeu) {
        double sum = 0;
        for (int lot = 0; lot < lots.length; lot++) {
            sum += lots[lot] * perTeu[lot];
        }
        return sum;
    }
}
