package org.feedernet.model.cases;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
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
 * @param tonsPerTeu the gross weight of a TEU; null for the setting of that name
 * @param reeferShare the part of its TEU that needs a plug; null for the setting of that name
 * @param empty whether it moves empty boxes
 */
public record Lane(
        List<String> origin,
        List<String> destination,
        double teuPerWeek,
        @Nullable Double revenueUsdPerTeu,
        double penaltyUsdPerTeu,
        @Nullable Double maxTransitDays,
        @Nullable Double tonsPerTeu,
        @Nullable Double reeferShare,
        @Nullable Boolean empty) {

    /** A lane with no more known of its cargo than the TEU. */
    public Lane(
            List<String> origin,
            List<String> destination,
            double teuPerWeek,
            @Nullable Double revenueUsdPerTeu,
            double penaltyUsdPerTeu,
            @Nullable Double maxTransitDays) {
        this(origin, destination, teuPerWeek, revenueUsdPerTeu, penaltyUsdPerTeu, maxTransitDays, null, null, null);
    }

    /** For example {@code Hamburg + Rotterdam to Oslo}. */
    public String label() {
        return String.join(" + ", origin) + " to " + String.join(" + ", destination);
    }

    /** The name of its weekly series, such as {@code Hamburg+Rotterdam>Oslo}. Rows of one pair share it. */
    public String key() {
        return key(origin, destination);
    }

    public static String key(List<String> origin, List<String> destination) {
        return String.join("+", origin) + ">" + String.join("+", destination);
    }

    /** Its own limit, or else the tightest of its terminals'. Infinite without any. */
    public double transitLimitDays(Function<String, Terminal> terminalNamed) {
        return maxTransitDays != null
                ? maxTransitDays
                : terminals()
                        .map(terminalNamed)
                        .map(Terminal::maxTransitDays)
                        .filter(Objects::nonNull)
                        .mapToDouble(Double::doubleValue)
                        .min()
                        .orElse(Double.POSITIVE_INFINITY);
    }

    /** The terminals at both ends. */
    public Stream<String> terminals() {
        return Stream.concat(origin.stream(), destination.stream());
    }

    public Lane times(double factor) {
        return toBuilder().teuPerWeek(factor * teuPerWeek).build();
    }

    public static LaneBuilder builder(List<String> origin, List<String> destination) {
        return new LaneBuilder(origin, destination);
    }

    public LaneBuilder toBuilder() {
        return builder(origin, destination)
                .teuPerWeek(teuPerWeek)
                .revenueUsdPerTeu(revenueUsdPerTeu)
                .penaltyUsdPerTeu(penaltyUsdPerTeu)
                .maxTransitDays(maxTransitDays)
                .tonsPerTeu(tonsPerTeu)
                .reeferShare(reeferShare)
                .empty(empty);
    }
}
