package org.feedernet.sea;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** A line sailed so far, without the corners that can be left out. Lines with the same beginning share it. */
record Wake(Point end, @Nullable Wake before) {
    static Wake along(List<Point> line, BiPredicate<Point, Point> sailable) {
        return new Wake(line.get(0), null).on(line.subList(1, line.size()), sailable);
    }

    Wake on(List<Point> points, BiPredicate<Point, Point> sailable) {
        Wake wake = this;
        for (int i = 0; i < points.size(); i++) {
            while (wake.before != null && sailable.test(wake.before.end, points.get(i))) {
                wake = wake.before;
            }
            wake = new Wake(points.get(i), wake);
        }
        return wake;
    }

    List<Point> corners() {
        List<Point> corners = new ArrayList<>();
        for (Wake wake = this; wake != null; wake = wake.before) {
            corners.add(wake.end);
        }
        Collections.reverse(corners);
        return corners;
    }
}
