package org.feedernet.sea;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

/** The sea with some passages closed: what a ship can sail in a straight line, and how to pull a path taut. */
final class Waters {
    /** Ships that leave the lanes keep this far from land. */
    private static final double OFFING_MILES = 6;

    private static final double[] ABEAM = {-1, 1, -0.5, 0.5};

    private final Gate[] closed;

    private final BiPredicate<Point, Point> roomy;
    private final Memo<List<Point>> cutCorners;

    /** @param slots how many answers to remember; a power of two */
    Waters(Collection<Gate> closedGates, int slots) {
        closed = closedGates.toArray(Gate[]::new);
        roomy = Memo.of(this::testRoomy, slots);
        cutCorners = new Memo<>(slots / 16);
    }

    /** Whether the great circle meets neither land nor a closed passage. */
    boolean clear(Point from, Point to) {
        int pieces = from.chordsTo(to);
        Point start = from;
        for (int piece = 1; piece <= pieces; piece++) {
            Point end = from.towards(to, (double) piece / pieces);
            if (Land.cellsUnder(start, end, 1) > 0 || barred(start, end)) {
                return false;
            }
            start = end;
        }
        return true;
    }

    /** Whether the great circle is clear and keeps its offing, except at its ends, where it may leave or close a coast. */
    boolean roomy(Point from, Point to) {
        return roomy.test(from, to);
    }

    private boolean testRoomy(Point from, Point to) {
        double end = 2 * OFFING_MILES / from.milesTo(to);
        return clear(from, to) && (end >= 0.5 || keepsOffing(from.towards(to, end), from.towards(to, 1 - end)));
    }

    private static boolean keepsOffing(Point from, Point to) {
        int pieces = from.chordsTo(to);
        Point start = from;
        for (int piece = 1; piece <= pieces; piece++) {
            Point end = from.towards(to, (double) piece / pieces);
            double shrink = Math.sqrt(1 - start.z() * start.z());
            double east = (Point.near(end.lon(), start.lon()) - start.lon()) * shrink;
            double north = end.lat() - start.lat();
            double scale = OFFING_MILES / 60 / Math.max(1e-9, Math.sqrt(east * east + north * north));
            for (double side : ABEAM) {
                if (Land.cellsBeside(start, end, side * scale * north / shrink, -side * scale * east, 1) > 0) {
                    return false;
                }
            }
            start = end;
        }
        return true;
    }

    boolean barred(Point from, Point to) {
        for (Gate gate : closed) {
            if (gate.bars(from, to)) {
                return true;
            }
        }
        return false;
    }

    boolean barred(List<Point> line) {
        return IntStream.range(1, line.size()).anyMatch(i -> barred(line.get(i - 1), line.get(i)));
    }

    /** An inshore line without the corners that can be left out, however close to land that takes it. */
    List<Point> straightened(List<Point> line) {
        return Wake.along(line, this::clear).corners();
    }

    /** The line with its corners moved in towards the land that they round. */
    List<Point> taut(List<Point> line) {
        return taut(Wake.along(line, roomy));
    }

    List<Point> taut(Wake wake) {
        List<Point> current = wake.corners();
        for (int round = 0; round < 3 && current.size() > 2; round++) {
            double before = Point.miles(current);
            List<Point> cut = new ArrayList<>(current.subList(0, 1));
            for (int i = 1; i < current.size() - 1; i++) {
                cut.addAll(cutCorner(cut.get(cut.size() - 1), current.get(i), current.get(i + 1)));
            }
            cut.add(current.get(current.size() - 1));
            current = Wake.along(cut, roomy).corners();
            if (Point.miles(current) > 0.997 * before) {
                break;
            }
        }
        return current;
    }

    private List<Point> cutCorner(Point before, Point corner, Point after) {
        if (before.milesTo(corner) + corner.milesTo(after) - before.milesTo(after) < 1) {
            return List.of(corner);
        }
        return cutCorners.get(Memo.with(Memo.key(before, corner), after), () -> shortcut(before, corner, after));
    }

    private List<Point> shortcut(Point before, Point corner, Point after) {
        double in = before.milesTo(corner);
        double out = corner.milesTo(after);
        double reach = Math.min(in, out);
        for (double miles = reach / 2; miles >= OFFING_MILES; miles /= 2) {
            Point entry = corner.towards(before, miles / in);
            Point exit = corner.towards(after, miles / out);
            if (clear(entry, exit) && keepsOffing(entry, exit) && clear(before, entry) && clear(exit, after)) {
                return List.of(entry, exit);
            }
        }
        return List.of(corner);
    }
}
