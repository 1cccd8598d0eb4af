package org.feedernet.forecast.bookings;

import org.feedernet.model.demand.BookedMix;
import org.jspecify.annotations.Nullable;

/**
 * What is known of booked containers beyond their TEU.
 *
 * @param weighedTeu the laden TEU whose cargo has a weight
 * @param cargoTons that weight, without the boxes
 * @param typedTeu the laden TEU whose equipment is known
 * @param reeferTeu those of them that need a plug
 */
record Boxes(double weighedTeu, double cargoTons, double typedTeu, double reeferTeu, double emptyTeu) {
    static final Boxes UNKNOWN = new Boxes(0, 0, 0, 0, 0);

    /** No container carries more, so such a figure is in another unit. */
    static final double MOST_TONS_PER_TEU = 35;

    /**
     * @param cargoTons 0 where it is not known
     * @param reefer null where the equipment is not known
     */
    static Boxes laden(double teu, double cargoTons, @Nullable Boolean reefer) {
        boolean weighed = cargoTons > 0 && cargoTons <= MOST_TONS_PER_TEU * teu;
        return new Boxes(
                weighed ? teu : 0,
                weighed ? cargoTons : 0,
                reefer == null ? 0 : teu,
                Boolean.TRUE.equals(reefer) ? teu : 0,
                0);
    }

    static Boxes empty(double teu) {
        return new Boxes(0, 0, 0, 0, teu);
    }

    Boxes plus(Boxes other) {
        return new Boxes(
                weighedTeu + other.weighedTeu,
                cargoTons + other.cargoTons,
                typedTeu + other.typedTeu,
                reeferTeu + other.reeferTeu,
                emptyTeu + other.emptyTeu);
    }

    /**
     * Rounded, so that a plan is not made anew for every further booking. Empty boxes are often moved without one, so bookings
     * without any say nothing of them.
     *
     * @param teu all that is booked
     * @param leastTeu a figure counts once so many TEU give it
     */
    BookedMix mix(String terminal, boolean export, double teu, double leastTeu, double tareTonsPerTeu) {
        return new BookedMix(
                terminal,
                export,
                weighedTeu >= leastTeu
                        ? Double.valueOf(Math.round(10 * (cargoTons / weighedTeu + tareTonsPerTeu)) / 10.0)
                        : null,
                typedTeu >= leastTeu ? Double.valueOf(Math.round(100 * reeferTeu / typedTeu) / 100.0) : null,
                emptyTeu > 0 && teu >= leastTeu ? Double.valueOf(Math.round(100 * emptyTeu / teu) / 100.0) : null);
    }
}
