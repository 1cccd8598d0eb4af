package org.feedernet.sea;

import java.util.ArrayList;
import java.util.List;

/** Cuts the land down to what one map shows. */
final class Coastline {
    /** Away from the ports the coast is only a backdrop. */
    private static final int BACKDROP_FACTOR = 5;

    private Coastline() {}

    /** The rings clipped to an extent, with points {@code stepDegrees} apart inside the focus and further outside. */
    static List<float[]> within(SeaMap.Extent extent, SeaMap.Extent focus, double stepDegrees) {
        List<float[]> rings = new ArrayList<>();
        for (float[] ring : Land.RINGS) {
            SeaMap.Extent box = box(ring);
            if (box.south() > extent.north() || box.north() < extent.south()) {
                continue;
            }
            // Each copy of the ring, a whole turn apart, that reaches into the extent.
            for (int shift = 360 * (int) Math.ceil((extent.west() - box.east()) / 360);
                    box.west() + shift <= extent.east();
                    shift += 360) {
                List<double[]> points = thinned(ring, shift, extent, focus, stepDegrees);
                points = clipped(points, 0, extent.west(), 1);
                points = clipped(points, 0, extent.east(), -1);
                points = clipped(points, 1, extent.south(), 1);
                points = clipped(points, 1, extent.north(), -1);
                if (points.size() > 3) {
                    float[] flat = new float[2 * points.size()];
                    for (int i = 0; i < flat.length; i++) {
                        flat[i] = Math.round(points.get(i / 2)[i % 2] * 1000) / 1000f;
                    }
                    rings.add(flat);
                }
            }
        }
        return rings;
    }

    private static SeaMap.Extent box(float[] ring) {
        double lon = ring[0];
        double west = lon;
        double east = lon;
        float south = ring[1];
        float north = south;
        for (int i = 2; i < ring.length; i += 2) {
            lon = Point.near(ring[i], lon);
            west = Math.min(west, lon);
            east = Math.max(east, lon);
            south = Math.min(south, ring[i + 1]);
            north = Math.max(north, ring[i + 1]);
        }
        return new SeaMap.Extent(west, south, east, north);
    }

    private static List<double[]> thinned(
            float[] ring, int shift, SeaMap.Extent extent, SeaMap.Extent focus, double stepDegrees) {
        double lon = ring[0] + shift;
        double[] last = {lon, ring[1]};
        List<double[]> points = new ArrayList<>();
        points.add(last);
        for (int i = 2; i < ring.length; i += 2) {
            lon = Point.near(ring[i], lon);
            double lat = ring[i + 1];
            double step = stepDegrees * (focus.contains(lon, lat) ? 1 : BACKDROP_FACTOR);
            if (!extent.contains(lon, lat) && !extent.contains(last[0], last[1])) {
                step = Math.max(step, 0.2);
            }
            if (Math.max(Math.abs(lon - last[0]), Math.abs(lat - last[1])) >= step) {
                last = new double[] {lon, lat};
                points.add(last);
            }
        }
        if (Math.abs(lon - ring[0] - shift) > 180) {
            // Antarctica's coast goes round the globe, and closes by way of the pole.
            points.addAll(List.of(new double[] {lon, -90}, new double[] {ring[0] + shift, -90}));
        }
        return points;
    }

    /** One side of Sutherland and Hodgman's clipping: keeps what lies on the given side of a meridian or parallel. */
    private static List<double[]> clipped(List<double[]> ring, int axis, double limit, int side) {
        List<double[]> kept = new ArrayList<>();
        for (int i = 0; i < ring.size(); i++) {
            double[] from = ring.get((i + ring.size() - 1) % ring.size());
            double[] to = ring.get(i);
            boolean inside = side * (to[axis] - limit) >= 0;
            if (inside != (side * (from[axis] - limit) >= 0)) {
                double share = (limit - from[axis]) / (to[axis] - from[axis]);
                kept.add(new double[] {from[0] + share * (to[0] - from[0]), from[1] + share * (to[1] - from[1])});
            }
            if (inside) {
                kept.add(to);
            }
        }
        return kept;
    }
}
