package org.feedernet.model.load;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.feedernet.model.Tolerance;
import org.feedernet.model.cases.ShipType;
import org.feedernet.model.design.LimitUse;

/**
 * What one voyage has on board on each leg of a closed rotation, in each of its ship's load limits. Leg {@code i} leaves call
 * {@code i}. Cargo rides from one call to another, past the end of the rotation if need be.
 */
public final class LoadProfile {
    /** The rounding noise that is forgiven in TEU weighs up to forty times as much in tonnes. */
    private static final double FURTHER_TOLERANCE = 100 * Tolerance.EPSILON;

    private final ShipType ship;
    private final List<String> calls;
    private final int legs;
    private final LoadLimit[] limits;
    private final double[] capacity;
    /** By limit and leg. */
    private final double[][] onBoard;

    /** An empty ship on these calls, each given once. */
    public LoadProfile(ShipType ship, List<String> calls) {
        this.ship = ship;
        this.calls = calls;
        legs = calls.size();
        limits = LoadLimit.of(ship).toArray(LoadLimit[]::new);
        capacity = new double[limits.length];
        Arrays.setAll(capacity, i -> limits[i].capacity(ship));
        onBoard = new double[limits.length][legs];
    }

    public void clear() {
        for (double[] loads : onBoard) {
            Arrays.fill(loads, 0);
        }
    }

    /** Puts cargo on board, whether or not it fits. */
    public void add(int from, int to, double teu, CargoMix cargo) {
        for (int i = 0; i < limits.length; i++) {
            double amount = teu * limits[i].perTeu(cargo);
            for (int leg = from, left = legsBetween(from, to); left > 0; leg = next(leg), left--) {
                onBoard[i][leg] += amount;
            }
        }
    }

    /** Puts as much of the cargo on board as fits, and returns that. */
    public double take(int from, int to, double teu, CargoMix cargo) {
        double room = roomTeu(from, to, cargo);
        double taken = Tolerance.exceeds(teu, room) ? Math.max(0, room) : teu;
        add(from, to, taken, cargo);
        return taken;
    }

    /** How many more TEU of such cargo fit; negative where the ship is overloaded. */
    public double roomTeu(int from, int to, CargoMix cargo) {
        double room = Double.POSITIVE_INFINITY;
        for (int i = 0; i < limits.length; i++) {
            room = Math.min(room, roomTeu(i, from, to, cargo));
        }
        return room;
    }

    /** The limit that more of such cargo would reach first. */
    public LoadLimit tightest(int from, int to, CargoMix cargo) {
        int tightest = 0;
        for (int i = 1; i < limits.length; i++) {
            tightest = roomTeu(i, from, to, cargo) < roomTeu(tightest, from, to, cargo) ? i : tightest;
        }
        return limits[tightest];
    }

    public double teu(int leg) {
        return onBoard[0][leg];
    }

    public double peakTeu() {
        return onBoard[0][fullestLeg(0)];
    }

    public boolean overloaded() {
        for (int i = 0; i < limits.length; i++) {
            if (overloaded(i)) {
                return true;
            }
        }
        return false;
    }

    /** The slots, and each other limit that the ship has and the cargo uses. */
    public List<LimitUse> uses() {
        List<LimitUse> uses = new ArrayList<>();
        for (int i = 0; i < limits.length; i++) {
            int leg = fullestLeg(i);
            double peak = onBoard[i][leg];
            if (i == 0 || peak > 0) {
                // A ship without plugs counts as having one, so that the figure stays finite.
                double utilisation = peak / (capacity[i] > 0 ? capacity[i] : 1);
                uses.add(new LimitUse(
                        limits[i].label(), limits[i].unit(), peak, capacity[i], utilisation, calls.get(leg)));
            }
        }
        return List.copyOf(uses);
    }

    /** The name of the limit that the load comes nearest to. The slots are named only if no other is as full, since they show anyway. */
    public String bindingLimit() {
        List<LimitUse> uses = uses();
        LimitUse slots = uses.get(0);
        return uses.stream()
                .skip(1)
                .max(Comparator.comparingDouble(LimitUse::utilisation))
                .filter(use -> !Tolerance.exceeds(slots.utilisation(), use.utilisation()))
                .orElse(slots)
                .limit();
    }

    /** The first limit that is broken, in a planner's words. */
    public Optional<String> overload() {
        for (int i = 0; i < limits.length; i++) {
            if (overloaded(i)) {
                int leg = fullestLeg(i);
                return Optional.of(String.format(
                        Locale.ROOT,
                        "%,.1f %s on board after %s, over the %s of a %s (%,.0f %s)",
                        onBoard[i][leg],
                        limits[i].unit(),
                        calls.get(leg),
                        limits[i].ofShip(),
                        ship.shipType(),
                        capacity[i],
                        limits[i].unit()));
            }
        }
        return Optional.empty();
    }

    private boolean overloaded(int limit) {
        return Tolerance.exceeds(
                onBoard[limit][fullestLeg(limit)], capacity[limit] + (limit == 0 ? 0 : FURTHER_TOLERANCE));
    }

    private double roomTeu(int limit, int from, int to, CargoMix cargo) {
        double perTeu = limits[limit].perTeu(cargo);
        if (perTeu == 0) {
            return Double.POSITIVE_INFINITY;
        }
        double peak = 0;
        for (int leg = from, left = legsBetween(from, to); left > 0; leg = next(leg), left--) {
            peak = Math.max(peak, onBoard[limit][leg]);
        }
        return (capacity[limit] - peak) / perTeu;
    }

    private int fullestLeg(int limit) {
        int fullest = 0;
        for (int leg = 1; leg < legs; leg++) {
            fullest = onBoard[limit][leg] > onBoard[limit][fullest] ? leg : fullest;
        }
        return fullest;
    }

    /** The end of the rotation may be given as call 0, or as one past the last. */
    private int legsBetween(int from, int to) {
        return to >= from ? to - from : to + legs - from;
    }

    private int next(int leg) {
        return leg + 1 == legs ? 0 : leg + 1;
    }
}
