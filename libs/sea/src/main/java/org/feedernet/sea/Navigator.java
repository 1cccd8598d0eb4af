package org.feedernet.sea;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.feedernet.model.cases.Port;
import org.jspecify.annotations.Nullable;

/** Plots paths between ports with some passages closed. Safe for several threads. */
final class Navigator {
    private static final double SHORT_LEG_MILES = 100;
    private static final double LONGEST_REPAIR_MILES = 200;

    private final Waters waters;
    private final Map<Point, Harbour> harbours = new ConcurrentHashMap<>();
    private final Map<List<Point>, List<Point>> repairs = new ConcurrentHashMap<>();

    Navigator(Collection<Gate> closed) {
        waters = new Waters(closed);
    }

    /** Paths from one port share one search, so ask one departure for all of them. */
    Departure from(Port port) {
        return new Departure(port);
    }

    static Optional<Point> position(Port port) {
        return port.latitude() == null || port.longitude() == null
                ? Optional.empty()
                : Optional.of(Point.at(port.longitude(), port.latitude()));
    }

    private Harbour harbour(Point port) {
        return harbours.computeIfAbsent(port, place -> Harbour.of(place, waters));
    }

    /** A lane is simplified, and may cut across a cape or an island; a canal has no way round and stays as it is. */
    private List<Point> aroundLand(Point from, Point to) {
        if (from.milesTo(to) > LONGEST_REPAIR_MILES || waters.clear(from, to)) {
            return List.of(from, to);
        }
        return repairs.computeIfAbsent(
                List.of(from, to),
                edge -> Pilot.between(from, to, 15, Pilot.NARROWS_FACTOR, Double.POSITIVE_INFINITY)
                        .map(waters::straightened)
                        .filter(line ->
                                !waters.barred(line) && Gate.passed(line).equals(Gate.passed(edge)))
                        .filter(line -> Point.miles(line) < 1.5 * from.milesTo(to) + 10)
                        .orElse(edge));
    }

    /** Neighbouring ports may have a shorter way inshore than out to a lane and back. */
    private Optional<List<Point>> inshore(Harbour from, Harbour to, double toBeatMiles) {
        double direct = from.berth().milesTo(to.berth());
        if (direct > SHORT_LEG_MILES || toBeatMiles < 1.3 * direct + 2) {
            return Optional.empty();
        }
        return Pilot.between(from.berth(), to.berth(), 10 + direct / 3, Double.POSITIVE_INFINITY, toBeatMiles)
                .filter(line -> !waters.barred(line))
                .map(line -> between(List.of(from.port()), waters.straightened(line), List.of(to.port())))
                .filter(line -> Point.miles(line) < toBeatMiles);
    }

    private List<Point> between(List<Point> approach, List<Point> middle, List<Point> farApproach) {
        List<Point> line = new ArrayList<>(approach);
        line.addAll(middle);
        for (int i = farApproach.size() - 1; i >= 0; i--) {
            line.add(farApproach.get(i));
        }
        return waters.taut(line);
    }

    /** The paths from one port. For one thread. */
    final class Departure {
        private final Port port;
        private @Nullable LaneSearch search;

        private Departure(Port port) {
            this.port = port;
        }

        /** Empty where a port has no coordinates, or no open water joins the two. */
        Optional<SeaPath> to(Port other) {
            return position(port)
                    .flatMap(from -> position(other).flatMap(to -> plot(harbour(from), harbour(to))))
                    .map(line -> SeaPath.along(port.port(), other.port(), line));
        }

        private Optional<List<Point>> plot(Harbour from, Harbour to) {
            boolean near = from.berth().milesTo(to.berth()) < SHORT_LEG_MILES;
            if (near ? waters.clear(from.berth(), to.berth()) : waters.roomy(from.berth(), to.berth())) {
                return Optional.of(
                        between(List.of(from.port()), List.of(from.berth(), to.berth()), List.of(to.port())));
            }
            if (search == null) {
                search = new LaneSearch(from, waters);
            }
            Optional<List<Point>> byLane = search.to(to).map(corners -> {
                List<Point> line = new ArrayList<>(corners.subList(0, 1));
                for (int i = 1; i < corners.size(); i++) {
                    List<Point> around = aroundLand(corners.get(i - 1), corners.get(i));
                    line.addAll(around.subList(1, around.size()));
                }
                return between(from.approach(), line, to.approach());
            });
            return inshore(from, to, byLane.map(Point::miles).orElse(Double.POSITIVE_INFINITY))
                    .or(() -> byLane);
        }
    }
}
