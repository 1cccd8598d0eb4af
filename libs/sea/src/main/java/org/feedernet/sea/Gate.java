package org.feedernet.sea;

import java.util.ArrayList;
import java.util.List;
import org.feedernet.model.Spelling;

/** A line across a canal or strait. A path that crosses it goes by way of that passage. */
record Gate(String name, double lon, double lat, double otherLon, double otherLat) {
    /** Too narrow for container ships, so always closed. */
    static final Gate CORINTH = new Gate("Corinth", 22.9, 37.85, 23.08, 38.02);

    /** Saves some 200 miles but costs dues and half a day, so it is open only to a case that prices it. */
    static final Gate KIEL = new Gate("Kiel", 9.5, 53.95, 9.5, 54.6);

    static final List<Gate> ALL = List.of(
            new Gate("Bab-el-Mandeb", 43.0, 12.4, 43.6, 12.85),
            new Gate("Bering", -170.5, 66.1, -167.5, 65.6),
            new Gate("Bosporus", 28.7, 41.12, 29.4, 41.12),
            new Gate("Dardanelles", 26.42, 40.35, 26.65, 40.15),
            new Gate("Dover", 1.2, 51.2, 1.8, 50.8),
            new Gate("Gibraltar", -5.6, 35.7, -5.6, 36.2),
            new Gate("Great Belt", 10.6, 55.35, 11.3, 55.35),
            new Gate("Hormuz", 56.2, 26.0, 57.2, 27.0),
            new Gate("Kerch", 36.45, 45.4, 36.85, 45.42),
            KIEL,
            new Gate("Magellan", -69.8, -52.25, -69.3, -52.75),
            new Gate("Malacca", 101.3, 1.6, 102.2, 2.5),
            new Gate("Messina", 15.45, 38.12, 15.75, 38.15),
            new Gate("Oresund", 12.3, 55.67, 13.05, 55.53),
            new Gate("Panama", -79.95, 8.9, -79.55, 9.32),
            new Gate("Suez", 31.9, 30.45, 32.9, 30.45));

    /** The passages of a line of chords, in the order sailed. To cross a gate and cross back is not to pass it. */
    static List<String> passed(List<Point> chords) {
        List<String> via = new ArrayList<>();
        for (int i = 1; i < chords.size(); i++) {
            for (int gate = 0; gate < ALL.size(); gate++) {
                if (ALL.get(gate).bars(chords.get(i - 1), chords.get(i))) {
                    cross(via, ALL.get(gate).name);
                }
            }
        }
        return List.copyOf(via);
    }

    static void cross(List<String> via, String name) {
        if (!via.remove(name)) {
            via.add(name);
        }
    }

    boolean isAmong(List<String> names) {
        return names.stream().anyMatch(other -> Spelling.fold(other).equals(Spelling.fold(name)));
    }

    boolean bars(Point from, Point to) {
        boolean southOfIt = from.lat() < lat && from.lat() < otherLat && to.lat() < lat && to.lat() < otherLat;
        if (southOfIt || (from.lat() > lat && from.lat() > otherLat && to.lat() > lat && to.lat() > otherLat)) {
            return false;
        }
        double fromLon = Point.near(from.lon(), lon);
        double toLon = Point.near(to.lon(), fromLon);
        return leftOf(lon, lat, otherLon, otherLat, fromLon, from.lat())
                        != leftOf(lon, lat, otherLon, otherLat, toLon, to.lat())
                && leftOf(fromLon, from.lat(), toLon, to.lat(), lon, lat)
                        != leftOf(fromLon, from.lat(), toLon, to.lat(), otherLon, otherLat);
    }

    private static boolean leftOf(double ax, double ay, double bx, double by, double x, double y) {
        return (bx - ax) * (y - ay) > (by - ay) * (x - ax);
    }
}
