package org.feedernet.sea;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.feedernet.model.cases.Case;
import org.feedernet.model.fuel.FuelRules;
import org.feedernet.model.settings.Settings;

/** Measures how much of a path lies in the emission control areas for sulphur. Immutable. */
final class SulphurAreas {
    static final SulphurAreas NONE = new SulphurAreas(List.of());

    /** Each as longitudes and latitudes in turn. None overlaps another, or the 180th meridian. */
    private final List<double[]> outlines;

    private SulphurAreas(List<double[]> outlines) {
        this.outlines = outlines;
    }

    /** None for a case that does not price their fuel, since measuring takes time. */
    static SulphurAreas of(Case feederCase) {
        return feederCase.find(Settings.ECA_FUEL_USD_PER_TON).isEmpty()
                ? NONE
                : new SulphurAreas(FuelRules.of(feederCase).sulphurAreas());
    }

    boolean measured() {
        return !outlines.isEmpty();
    }

    /** The part of a line of chords that lies within them, from 0 to 1. */
    double share(List<Point> chords) {
        double all = 0;
        double inside = 0;
        for (int i = 1; i < chords.size(); i++) {
            double miles = chords.get(i - 1).milesTo(chords.get(i));
            all += miles;
            for (double[] outline : outlines) {
                inside += miles * share(outline, chords.get(i - 1), chords.get(i));
            }
        }
        return all == 0 ? 0 : Math.min(1, inside / all);
    }

    /** Tells one set of areas from another, for the cache. */
    String fingerprint() {
        return measured() ? " " + Arrays.deepHashCode(outlines.toArray()) : "";
    }

    /** Walks the chord's whole line from far behind it, and is inside after every other crossing of the outline. */
    private static double share(double[] outline, Point from, Point to) {
        double x = Point.near(from.lon(), outline[0]);
        double east = Point.near(to.lon(), x) - x;
        double north = to.lat() - from.lat();
        List<Double> crossings = new ArrayList<>();
        for (int corner = 0, before = outline.length - 2; corner < outline.length; before = corner, corner += 2) {
            double one = east * (outline[before + 1] - from.lat()) - north * (outline[before] - x);
            double other = east * (outline[corner + 1] - from.lat()) - north * (outline[corner] - x);
            if ((one > 0) != (other > 0)) {
                double along = one / (one - other);
                double lon = outline[before] + along * (outline[corner] - outline[before]);
                double lat = outline[before + 1] + along * (outline[corner + 1] - outline[before + 1]);
                crossings.add(((lon - x) * east + (lat - from.lat()) * north) / (east * east + north * north));
            }
        }
        Collections.sort(crossings);
        double share = 0;
        for (int i = 0; i + 1 < crossings.size(); i += 2) {
            share += Math.max(0, Math.min(1, crossings.get(i + 1)) - Math.max(0, crossings.get(i)));
        }
        return share;
    }
}
