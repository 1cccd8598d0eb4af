package org.feedernet.model.costing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.feedernet.model.Tolerance;
import org.feedernet.model.load.CargoMix;
import org.feedernet.model.load.LoadLimit;
import org.feedernet.model.load.LoadProfile;

/**
 * Loads one sailing with as much as fits both in the ship and in its cycle at full speed. One is reused week after week,
 * on one thread.
 *
 * <p>Where only the slots or only the hours run out, and the lots share one overflow price, no other choice carries more.
 * Otherwise it takes the best of several ways: cutting the whole load down, or filling the empty ship with the lots that are
 * worth most for each slot, hour, tonne or plug.
 */
final class Loading {
    private final List<Lot> lots;
    private final LoadProfile ship;
    private final double[] hoursPerTeu;
    private final double[] usdPerTeu;
    /** Imports before exports, each call by call, and empty boxes last: what would stay on board longest is left. */
    private final int[] inTurn;

    private final int[] byValuePerHour;
    /** The orders in which a full ship may take more value than in turn. */
    private final List<int[]> whenFull = new ArrayList<>();

    private final double[] filled;

    /** @param empty the voyage without cargo */
    Loading(Voyage empty, List<Lot> lots) {
        this.lots = lots;
        List<String> calls = empty.stops().stream().map(Voyage.Stop::terminal).toList();
        ship = new LoadProfile(empty.ship(), calls.subList(0, calls.size() - 1));
        hoursPerTeu = lots.stream().mapToDouble(Lot::hoursPerTeu).toArray();
        usdPerTeu = lots.stream().mapToDouble(Lot::usdPerTeu).toArray();
        inTurn = ordered(Comparator.comparingDouble((Lot lot) -> lot.boxes().emptyShare())
                .thenComparing(Lot::export));
        byValuePerHour = byValuePer(Lot::hoursPerTeu);
        List<CargoMix> boxes = lots.stream().map(Lot::boxes).toList();
        List<LoadLimit> further = LoadLimit.beforeSlots(empty.ship(), boxes);
        if (!further.isEmpty() || Arrays.stream(usdPerTeu).distinct().count() > 1) {
            whenFull.add(byValuePer(lot -> 1));
        }
        further.forEach(limit -> whenFull.add(byValuePer(lot -> limit.perTeu(lot.boxes()))));
        filled = new double[lots.size()];
    }

    /**
     * Writes what the ship takes of each lot that is booked on one voyage.
     *
     * @param handlingHours what the cycle leaves for handling
     */
    void load(double[] booked, double handlingHours, double[] taken) {
        boolean full = false;
        ship.clear();
        for (int index : inTurn) {
            Lot lot = lots.get(index);
            taken[index] = ship.take(lot.from(), lot.to(), booked[index], lot.boxes());
            full |= taken[index] < booked[index];
        }
        if (cutToCycle(taken, handlingHours)) {
            refill(booked, handlingHours, taken, byValuePerHour);
        }
        for (int i = 0; full && i < whenFull.size(); i++) {
            refill(booked, handlingHours, taken, whenFull.get(i));
        }
    }

    double hours(double[] teu) {
        return sum(teu, hoursPerTeu);
    }

    private boolean cutToCycle(double[] teu, double handlingHours) {
        double excessHours = hours(teu) - handlingHours;
        if (!Tolerance.exceeds(excessHours, 0)) {
            return false;
        }
        for (int rank = teu.length - 1; rank >= 0 && excessHours > 0; rank--) {
            int lot = byValuePerHour[rank];
            double leftTeu = hoursPerTeu[lot] == 0 ? 0 : Math.min(teu[lot], excessHours / hoursPerTeu[lot]);
            teu[lot] -= leftTeu;
            excessHours -= leftTeu * hoursPerTeu[lot];
        }
        return true;
    }

    /** Fills the empty ship in that order, and takes the result if it is worth more. */
    private void refill(double[] booked, double handlingHours, double[] taken, int[] order) {
        ship.clear();
        double hoursLeft = handlingHours;
        for (int index : order) {
            Lot lot = lots.get(index);
            double teu =
                    hoursPerTeu[index] == 0 ? booked[index] : Math.min(booked[index], hoursLeft / hoursPerTeu[index]);
            filled[index] = Math.max(0, Math.min(teu, ship.roomTeu(lot.from(), lot.to(), lot.boxes())));
            ship.add(lot.from(), lot.to(), filled[index], lot.boxes());
            hoursLeft -= filled[index] * hoursPerTeu[index];
        }
        if (sum(filled, usdPerTeu) > sum(taken, usdPerTeu)) {
            System.arraycopy(filled, 0, taken, 0, taken.length);
        }
    }

    /** Of equals, laden boxes come first, and then the lot that is on board for the fewest legs. */
    private int[] byValuePer(ToDoubleFunction<Lot> use) {
        return ordered(Comparator.comparingDouble(
                        (Lot lot) -> -lot.usdPerTeu() / Math.max(Tolerance.EPSILON, use.applyAsDouble(lot)))
                .thenComparingDouble(lot -> lot.boxes().emptyShare())
                .thenComparingInt(lot -> lot.to() - lot.from()));
    }

    private int[] ordered(Comparator<Lot> order) {
        return IntStream.range(0, lots.size())
                .boxed()
                .sorted(Comparator.comparing(lots::get, order))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    private static double sum(double[] teu, double[] perTeu) {
        double sum = 0;
        for (int lot = 0; lot < teu.length; lot++) {
            sum += teu[lot] * perTeu[lot];
        }
        return sum;
    }
}
