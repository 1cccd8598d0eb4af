package org.feedernet.model.design;

import java.util.List;
import java.util.Objects;

/**
 * One sailing between two terminals, and the cargo on board.
 *
 * @param via the canals and straits of the way that it takes
 * @param ecaNauticalMiles in sulphur areas; 0 in a case that does not price their fuel
 */
public record Leg(
        String from, String to, double nauticalMiles, double loadTeu, List<String> via, double ecaNauticalMiles) {
    /** A stored leg may lack its passages. */
    public Leg {
        via = Objects.requireNonNullElse(via, List.of());
    }

    /** A leg without passages or sulphur areas. */
    public Leg(String from, String to, double nauticalMiles, double loadTeu) {
        this(from, to, nauticalMiles, loadTeu, List.of(), 0);
    }

    public static LegBuilder builder(String from, String to) {
        return new LegBuilder(from, to);
    }

    public LegBuilder toBuilder() {
        return builder(from, to)
                .nauticalMiles(nauticalMiles)
                .loadTeu(loadTeu)
                .via(via)
                .ecaNauticalMiles(ecaNauticalMiles);
    }
}
