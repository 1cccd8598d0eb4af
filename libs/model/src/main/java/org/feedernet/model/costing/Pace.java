package org.feedernet.model.costing;

import org.feedernet.model.Internal;
import org.feedernet.model.Tolerance;

/**
 * How a ship type's speed and number follow from a voyage's miles and hours. A service sails as slowly as its cycle and its
 * limits allow, since slower is always cheaper.
 *
 * @param frequencyHours between two sailings
 * @param maxVoyageHours infinite without a limit
 */
@Internal
public record Pace(double minKnots, double maxKnots, double frequencyHours, double layUpHours, double maxVoyageHours) {
    /** The ships that keep the frequency with a voyage of that many hours. */
    public int shipsFor(double voyageHours) {
        return Tolerance.unitsFor(voyageHours + layUpHours, frequencyHours);
    }

    /** The longest that a voyage may take with that many ships. */
    public double limitHours(int ships) {
        return Math.min(maxVoyageHours, ships * frequencyHours - layUpHours);
    }

    /**
     * The slowest speed in the ship's range that keeps {@link #limitHours}, or else its top speed.
     *
     * @param leastKnots what other limits ask for
     */
    public double knots(double miles, double portHours, int ships, double leastKnots) {
        if (minKnots == maxKnots) {
            return maxKnots;
        }
        double needed = knotsFor(miles, limitHours(ships) - portHours);
        return Math.min(maxKnots, Math.max(minKnots, Math.max(needed, leastKnots)));
    }

    /** From the end of one voyage to the start of the ship's next: laid up, and then idle. */
    public double hoursBetweenVoyages(int ships, double voyageHours) {
        return Math.max(0, ships * frequencyHours - voyageHours);
    }

    /** What is left of the cycle after the voyage and the lay-up. */
    public double idleHours(int ships, double voyageHours) {
        return Math.max(0, ships * frequencyHours - voyageHours - layUpHours);
    }

    /** The speed that covers the miles in those hours; infinite if there are none. */
    public static double knotsFor(double miles, double hours) {
        if (miles == 0) {
            return 0;
        }
        return hours > 0 ? miles / hours : Double.POSITIVE_INFINITY;
    }
}
