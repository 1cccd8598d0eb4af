package org.feedernet.model.cases;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.feedernet.model.Internal;

/** A place on the globe, in degrees, north and east positive. */
@Internal
public record Position(double latitude, double longitude) {
    private static final double EARTH_RADIUS_MILES = 3440.065;
    /** A port no farther than this from another needs no explanation. */
    private static final double STRAY_MILES = 400;

    /**
     * A common mistake in writing a position.
     *
     * @param question asks the user whether it was made
     * @param meant the position without it
     */
    public record Slip(String question, Position meant) {
        @Override
        public String toString() {
            return question + " Then it is " + meant;
        }
    }

    public static Optional<Position> of(Port port) {
        return port.latitude() == null || port.longitude() == null
                ? Optional.empty()
                : Optional.of(new Position(port.latitude(), port.longitude()));
    }

    /** Along the great circle, in nautical miles. */
    public double milesTo(Position other) {
        double north = Math.sin(Math.toRadians(other.latitude - latitude) / 2);
        double east = Math.sin(Math.toRadians(other.longitude - longitude) / 2);
        double rings = Math.cos(Math.toRadians(latitude)) * Math.cos(Math.toRadians(other.latitude));
        return 2 * EARTH_RADIUS_MILES * Math.asin(Math.min(1, Math.sqrt(north * north + rings * east * east)));
    }

    /** Infinite if there is none. */
    public double milesToNearest(Collection<Position> others) {
        return others.stream().mapToDouble(this::milesTo).min().orElse(Double.POSITIVE_INFINITY);
    }

    /** What this position would be without each of the common mistakes. */
    public List<Slip> slips() {
        List<Slip> slips = new ArrayList<>();
        if (Math.abs(longitude) <= 90) {
            slips.add(new Slip("are its latitude and longitude swapped?", new Position(longitude, latitude)));
        }
        slips.add(new Slip("has its longitude the wrong sign?", new Position(latitude, -longitude)));
        slips.add(new Slip("has its latitude the wrong sign?", new Position(-latitude, longitude)));
        slips.add(new Slip("have both figures the wrong sign?", new Position(-latitude, -longitude)));
        return slips;
    }

    /** The mistake that would explain why this position lies far from all the others. */
    public Optional<Slip> slipAmong(Collection<Position> others) {
        double miles = milesToNearest(others);
        return miles < STRAY_MILES || others.isEmpty()
                ? Optional.empty()
                : slips().stream()
                        .min(Comparator.comparingDouble(slip -> slip.meant().milesToNearest(others)))
                        .filter(slip -> 3 * slip.meant().milesToNearest(others) < miles);
    }

    /** As the two cells of a table: {@code 59.9, 10.74}. */
    @Override
    public String toString() {
        return String.format(Locale.ROOT, "%.3f, %.3f", latitude + 0.0, longitude + 0.0)
                .replaceAll("\\.?0+(?=,|$)", "");
    }
}
