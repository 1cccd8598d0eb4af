package org.feedernet.sea;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import org.feedernet.model.cases.Distance;
import org.feedernet.model.cases.Port;
import org.jspecify.annotations.Nullable;

/** Plots paths between ports with some passages closed. Safe for several threads. */
final class Navigator {
    private static final double SHORT_LEG_MILES = 100;
    private static final double LONGEST_REPAIR_MILES = 200;
    /** The length of the Caspian, the largest sea without lanes. */
    private static final double LONGEST_WITHOUT_LANES_MILES = 700;

    private static final int MOST_SLOTS = 1 << 21;
    private static final int HEAP_BYTES_PER_SLOT = 100;

    private final Waters waters;
    private final OpenLanes arcs;
    private final Map<Point, Harbour> harbours = new ConcurrentHashMap<>();
    private final Map<List<String>, List<String>> sharedVias = new ConcurrentHashMap<>();
    private final Map<List<Point>, List<Point>> repairs = new ConcurrentHashMap<>();
    private final Memo<List<Point>> detours;
    private final Memo<List<String>> passages;

    /** @param legs about how many will be plotted, which decides how much is worth remembering */
    Navigator(Collection<Gate> closed, int legs) {
        long affordable = Runtime.getRuntime().maxMemory() / HEAP_BYTES_PER_SLOT;
        int slots = Integer.highestOneBit((int) Math.min(Math.min(affordable, MOST_SLOTS), (1 << 16) + 64L * legs));
        waters = new Waters(closed, slots);
        arcs = new OpenLanes(waters);
        detours = new Memo<>(1 << 17);
        passages = new Memo<>(slots / 32);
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
        return detours.get(
                Memo.key(from, to),
                () -> from.milesTo(to) > LONGEST_REPAIR_MILES || waters.clear(from, to)
                        ? List.of(from, to)
                        : repaired(from, to));
    }

    private List<Point> repaired(Point from, Point to) {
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

    /** A closed sea has no lanes, so the whole way is found cell by cell. */
    private Optional<List<Point>> withoutLanes(Harbour from, Harbour to) {
        double direct = from.berth().milesTo(to.berth());
        if (!from.links().isEmpty() || !to.links().isEmpty() || direct > LONGEST_WITHOUT_LANES_MILES) {
            return Optional.empty();
        }
        return Pilot.between(from.berth(), to.berth(), 100, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY)
                .filter(line -> !waters.barred(line))
                .map(line -> between(List.of(from.port()), waters.straightened(line), List.of(to.port())));
    }

    private List<String> via(List<Point> corners) {
        List<String> via = new ArrayList<>();
        for (int i = 1; i < corners.size(); i++) {
            List<Point> stretch = corners.subList(i - 1, i + 1);
            passages.get(Memo.key(stretch.get(0), stretch.get(1)), () -> Gate.passed(Point.chords(stretch)))
                    .forEach(name -> Gate.cross(via, name));
        }
        return sharedVias.computeIfAbsent(List.copyOf(via), same -> same);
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
        private final Map<Integer, Wake> wakes = new HashMap<>();
        private @Nullable LaneSearch search;

        private Departure(Port port) {
            this.port = port;
        }

        /** Empty where a port has no coordinates, or no open water joins the two. */
        Optional<SeaPath> to(Port other) {
            return lineTo(other).map(line -> SeaPath.along(port.port(), other.port(), line));
        }

        /** The same without the points to draw. */
        Optional<Distance> distanceTo(Port other, SulphurAreas areas) {
            return lineTo(other).map(line -> {
                Distance distance = new Distance(port.port(), other.port(), SeaPath.milesAlong(line), via(line));
                return areas.measured() ? distance.withEcaShare(areas.share(Point.chords(line))) : distance;
            });
        }

        private Optional<List<Point>> lineTo(Port other) {
            return position(port).flatMap(from -> position(other).flatMap(to -> plot(harbour(from), harbour(to))));
        }

        private Optional<List<Point>> plot(Harbour from, Harbour to) {
            boolean near = from.berth().milesTo(to.berth()) < SHORT_LEG_MILES;
            if (near ? waters.clear(from.berth(), to.berth()) : waters.roomy(from.berth(), to.berth())) {
                return Optional.of(
                        between(List.of(from.port()), List.of(from.berth(), to.berth()), List.of(to.port())));
            }
            if (search == null) {
                search = new LaneSearch(from, arcs);
            }
            OptionalInt last = search.to(to);
            Optional<List<Point>> byLane = last.isEmpty()
                    ? Optional.empty()
                    : Optional.of(
                            waters.taut(wakeTo(last.getAsInt(), from, search).on(to.inward(), waters::roomy)));
            return inshore(from, to, byLane.map(Point::miles).orElse(Double.POSITIVE_INFINITY))
                    .or(() -> byLane)
                    .or(() -> withoutLanes(from, to));
        }

        private Wake wakeTo(int node, Harbour from, LaneSearch lanes) {
            Wake wake = wakes.get(node);
            if (wake == null) {
                Point here = Lanes.WORLD.point(node);
                int before = lanes.before(node);
                if (before == LaneSearch.ROADS) {
                    wake = Wake.along(from.approach(), waters::roomy).on(List.of(here), waters::roomy);
                } else {
                    List<Point> around = aroundLand(Lanes.WORLD.point(before), here);
                    wake = wakeTo(before, from, lanes).on(around.subList(1, around.size()), waters::roomy);
                }
                wakes.put(node, wake);
            }
            return wake;
        }
    }
}
