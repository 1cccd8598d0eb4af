package org.feedernet.sea;

import java.util.ArrayList;
import java.util.List;

/** A place on the globe, with its unit vector so that distances need little trigonometry. */
record Point(double lon, double lat, double x, double y, double z) {
    private static final double EARTH_RADIUS_MILES = 3440.065;
    /** A chord of this length, straight in longitude and latitude, is within a mile of the great circle up to 60°. */
    private static final double CHORD_MILES = 100;

    static Point at(double lon, double lat) {
        double ring = Math.cos(Math.toRadians(lat));
        return new Point(
                lon,
                lat,
                ring * Math.cos(Math.toRadians(lon)),
                ring * Math.sin(Math.toRadians(lon)),
                Math.sin(Math.toRadians(lat)));
    }

    /** The same meridian, written within 180° of a reference. */
    static double near(double lon, double referenceLon) {
        return Math.abs(lon - referenceLon) <= 180 ? lon : lon - 360 * Math.rint((lon - referenceLon) / 360);
    }

    static double miles(List<Point> line) {
        double miles = 0;
        for (int i = 1; i < line.size(); i++) {
            miles += line.get(i - 1).milesTo(line.get(i));
        }
        return miles;
    }

    /** The line with its long great circles cut into chords. */
    static List<Point> chords(List<Point> line) {
        List<Point> cut = new ArrayList<>(line.subList(0, 1));
        for (int i = 1; i < line.size(); i++) {
            Point from = line.get(i - 1);
            int pieces = from.chordsTo(line.get(i));
            for (int piece = 1; piece <= pieces; piece++) {
                cut.add(from.towards(line.get(i), (double) piece / pieces));
            }
        }
        return cut;
    }

    int chordsTo(Point other) {
        return 1 + (int) (milesTo(other) / CHORD_MILES);
    }

    /** Along the great circle, in nautical miles. */
    double milesTo(Point other) {
        double squared = squaredGapTo(other) / 4;
        double half = Math.sqrt(squared);
        // Math.asin is slow; up to 1,500 miles its series is exact to a few metres.
        double angle = squared < 0.05
                ? half * (1 + squared * (1.0 / 6 + squared * (3.0 / 40 + squared * 15 / 336)))
                : Math.asin(Math.min(1, half));
        return 2 * EARTH_RADIUS_MILES * angle;
    }

    double squaredGapTo(Point other) {
        return (x - other.x) * (x - other.x) + (y - other.y) * (y - other.y) + (z - other.z) * (z - other.z);
    }

    /** A point of the great circle to another, about that share of the way. */
    Point towards(Point other, double share) {
        if (share >= 1) {
            return other;
        }
        double px = x + share * (other.x - x);
        double py = y + share * (other.y - y);
        double pz = z + share * (other.z - z);
        double ring = Math.sqrt(px * px + py * py);
        double length = Math.sqrt(ring * ring + pz * pz);
        return new Point(
                Math.toDegrees(Arctangent.of(py, px)),
                Math.toDegrees(Arctangent.of(pz, ring)),
                px / length,
                py / length,
                pz / length);
    }
}
