package org.feedernet.sea;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;

/**
 * How a port joins the lanes.
 *
 * @param berth the water nearest to the port
 * @param approach from the port out to the roads, from which ships can steer straight for a lane
 * @param links the lane nodes in sight of the roads; none for a lake or a closed sea
 */
record Harbour(Point berth, List<Point> approach, List<Integer> links) {
    private static final int CANDIDATES = 24;
    /** Lanes go up rivers and canals that count as land; a ship this close to one is on it. */
    private static final double ON_LANE_MILES = 2;

    /** A port farther than this from both the sea and the lanes is off the chart. */
    static final double INLAND_MILES = 15;

    static Harbour of(Point port, Waters waters) {
        Point sea = Land.nearestWater(port);
        Point lane = Lanes.WORLD.nearestPoint(port);
        // Lakes and rivers count as land, so a port on one is known only by the lane that passes it.
        Point berth = port.milesTo(sea) > Math.max(INLAND_MILES, port.milesTo(lane)) ? lane : sea;
        Point start = Math.min(port.milesTo(sea), port.milesTo(lane)) > INLAND_MILES ? berth : port;
        if (inCaspian(berth)) {
            return new Harbour(berth, List.of(port), List.of());
        }
        List<Integer> candidates = Lanes.WORLD.nearest(start, CANDIDATES);
        Predicate<Point> seesLane = place -> candidates.stream().anyMatch(node -> inSight(place, node, waters));
        List<Point> approach = new ArrayList<>(List.of(port));
        if (!seesLane.test(start)) {
            Pilot.outTo(start, seesLane, 25, Pilot.NARROWS_FACTOR)
                    .filter(line -> Point.miles(line) < 20)
                    .or(() -> Pilot.outTo(start, seesLane, 150, Pilot.NARROWS_FACTOR))
                    .ifPresent(line -> approach.addAll(waters.straightened(line)));
        } else {
            approach.add(start);
        }
        Point roads = approach.get(approach.size() - 1);
        return new Harbour(
                berth,
                approach.stream().distinct().toList(),
                candidates.stream().filter(node -> inSight(roads, node, waters)).toList());
    }

    /** The chart's one closed sea, in which a search for a lane would be long and in vain. */
    private static boolean inCaspian(Point water) {
        return water.lon() > 46 && water.lon() < 55.5 && water.lat() > 36 && water.lat() < 47.5;
    }

    Point port() {
        return approach.get(0);
    }

    /** From the roads in to the port. */
    List<Point> inward() {
        List<Point> inward = new ArrayList<>(approach);
        Collections.reverse(inward);
        return inward;
    }

    Point roads() {
        return approach.get(approach.size() - 1);
    }

    private static boolean inSight(Point place, int node, Waters waters) {
        Point lane = Lanes.WORLD.point(node);
        return place.milesTo(lane) < ON_LANE_MILES ? !waters.barred(place, lane) : waters.clear(place, lane);
    }
}
