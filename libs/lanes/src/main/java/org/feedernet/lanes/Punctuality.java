package org.feedernet.lanes;

import java.util.ArrayList;
import java.util.List;
import org.feedernet.model.Tolerance;

/** Keeps the cargo within its transit limits, and the ships no faster than that needs. */
final class Punctuality {
    private final Network network;
    private final Loader loader;
    private final double changeHours;
    private final List<Flow.Stretch> found = new ArrayList<>();

    Punctuality(Network network, Loader loader) {
        this.network = network;
        this.loader = loader;
        changeHours = network.tables.evaluator.tariffs().transshipmentHours();
    }

    /** Brings the timetables up to date, and unloads what is then late. That shortens calls, so it may take several passes. */
    void unloadLateCargo() {
        do {
            found.clear();
            if (network.tables.timed) {
                List<Loop> changed = new ArrayList<>(network.loops);
                changed.removeIf(loop -> !loop.stale);
                network.retime();
                changed.forEach(
                        loop -> loop.collect(stretch -> slackHours(stretch.flow()) < -Tolerance.EPSILON / 2, found));
                found.forEach(stretch -> loader.unload(stretch.flow(), stretch.flow().teu));
            }
        } while (!found.isEmpty());
        network.retime();
    }

    /**
     * Gives a loop the lowest speed at which its cargo is in time. Cargo that stays on board through the first call sets
     * no limit: it sits out the ship's spare time, whatever the speed.
     */
    void slowDown(Loop loop) {
        loop.retime(true);
        double knots = loop.knots();
        double leastKnots = loop.slowestKnots();
        found.clear();
        loop.collect(stretch -> true, found);
        for (Flow.Stretch stretch : found) {
            double miles = milesAtStake(stretch.flow(), loop);
            if (miles > 0) {
                double seaHours = miles / knots + slackHours(stretch.flow());
                leastKnots = Math.max(leastKnots, seaHours > 0 ? miles / seaHours : Double.POSITIVE_INFINITY);
            }
        }
        loop.floorKnots = Math.min(loop.ship.maxKnots, leastKnots);
        loop.retime(true);
        loop.stale = true;
    }

    private static double milesAtStake(Flow flow, Loop loop) {
        double miles = 0;
        for (Flow.Stretch stretch : flow.stretches) {
            int to = stretch.to().index == 0 ? loop.calls.length : stretch.to().index;
            for (int leg = stretch.from().index; stretch.from().loop == loop && leg < to; leg++) {
                miles += loop.ways[leg].miles();
            }
        }
        return miles;
    }

    private double slackHours(Flow flow) {
        return network.tables.lanes[flow.lane].maxHours() - flow.hours(changeHours);
    }
}
