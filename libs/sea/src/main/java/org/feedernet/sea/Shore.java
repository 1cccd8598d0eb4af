package org.feedernet.sea;

import org.feedernet.model.Internal;
import org.feedernet.model.cases.Position;

/** How a position lies to the charted waters. */
@Internal
public final class Shore {
    private Shore() {}

    /** To the nearest sea, or to a lane on a river, canal or lake. */
    public static double milesToWater(Position position) {
        Point place = Point.at(position.longitude(), position.latitude());
        double toSea = place.milesTo(Land.nearestWater(place));
        return toSea < 2 ? toSea : Math.min(toSea, place.milesTo(Lanes.WORLD.nearestPoint(place)));
    }

    /** Whether a port could lie there: at the water, and not in the open sea. */
    public static boolean coastal(Position position) {
        return !Land.offshore(Point.at(position.longitude(), position.latitude()))
                && milesToWater(position) <= Harbour.INLAND_MILES;
    }
}
