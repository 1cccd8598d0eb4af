package org.feedernet.model.cases;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A row of {@code lanes}: weekly cargo from one terminal to another.
 *
 * @param origin it may be loaded at any of these terminals
 * @param destination it may be discharged at any of these
 * @param revenueUsdPerTeu null for cargo that may not be declined
 * @param penaltyUsdPerTeu paid for each TEU that is declined
 * @param maxTransitDays from the departure at its origin to the arrival at its destination; null for its terminals' limit
 */
public record Lane(
        List<String> origin,
        List<String> destination,
        double teuPerWeek,
        @Nullable Double revenueUsdPerTeu,
        double penaltyUsdPerTeu,
        @Nullable Double maxTransitDays) {

    /** For example {@code Hamburg + Rotterdam to Oslo}. */
    public String label() {
        return String.join(" + ", origin) + " to " + String.join(" + ", destination);
    }

    /** The terminals at both ends. */
    public Stream<String> terminals() {
        return Stream.concat(origin.stream(), destination.stream());
    }

    public Lane times(double factor) {
        return new Lane(origin, destination, factor * teuPerWeek, revenueUsdPerTeu, penaltyUsdPerTeu, maxTransitDays);
    }
}
