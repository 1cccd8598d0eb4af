package org.feedernet.solver.schedule;

import static org.feedernet.model.Tolerance.EPSILON;
import static org.feedernet.model.cases.WeekTime.DAY_HOURS;
import static org.feedernet.model.cases.WeekTime.WEEK_HOURS;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.feedernet.model.cases.BerthWindow;
import org.feedernet.model.cases.WeekTime;

/** The times at which a service's call may begin at one terminal, in hours from a Monday 00:00 UTC. */
final class Openings {
    private static final int WEEK_MINUTES = 60 * WEEK_HOURS;

    static final Openings ALWAYS = new Openings(everyMinute(), WEEK_HOURS, true);

    private final BitSet weekly;

    /** The minutes from which every later voyage meets a window too. */
    private final BitSet open;

    /** Over the weeks, a service's call falls on every multiple of this. */
    private final int stepHours;

    private final boolean allYear;
    private final boolean always;

    /** The whole hours that are open, and the first and last minute of each window. */
    private final int[] choices;

    private Openings(BitSet weekly, int frequencyHours, boolean allYear) {
        this.weekly = weekly;
        this.allYear = allYear;
        stepHours = gcd(frequencyHours, WEEK_HOURS);
        open = (BitSet) weekly.clone();
        for (int hours = stepHours; hours < WEEK_HOURS; hours += stepHours) {
            open.and(earlier(weekly, 60 * hours));
        }
        always = open.cardinality() == WEEK_MINUTES;
        choices = open.stream()
                .filter(minute -> minute % 60 == 0 || !isOpen(minute - 1) || !isOpen(minute + 1))
                .toArray();
    }

    /**
     * A schedule is fixed in UTC, so a call must meet its window in both winter and summer time. Where a window is too short
     * for that, the first offset counts alone.
     *
     * @param offsetsMinutes the offsets from UTC that the port has during a year
     */
    static Openings of(List<BerthWindow> windows, List<Integer> offsetsMinutes, int frequencyHours) {
        if (windows.isEmpty()) {
            return ALWAYS;
        }
        BitSet local = new BitSet(WEEK_MINUTES);
        for (BerthWindow window : windows) {
            double from = WeekTime.hour(window.day(), window.from());
            double to = WeekTime.hour(window.day(), window.to());
            IntStream.rangeClosed((int) Math.round(60 * from), (int) Math.round(60 * (to < from ? to + DAY_HOURS : to)))
                    .forEach(minute -> local.set(minute % WEEK_MINUTES));
        }
        BitSet common = everyMinute();
        offsetsMinutes.forEach(offset -> common.and(earlier(local, offset)));
        return common.isEmpty()
                ? new Openings(earlier(local, offsetsMinutes.get(0)), frequencyHours, false)
                : new Openings(common, frequencyHours, true);
    }

    static int gcd(int one, int other) {
        return BigInteger.valueOf(one).gcd(BigInteger.valueOf(other)).intValue();
    }

    boolean always() {
        return always;
    }

    /** Whether a call that meets it still does when the clocks change. */
    boolean holdsAllYear() {
        return allYear;
    }

    boolean admits(double hour) {
        return next(hour) <= hour + EPSILON;
    }

    /** The first open time from that one on; infinite if there is none. */
    double next(double hour) {
        return always ? hour : next(open, hour);
    }

    /** How far the worst of a service's voyages is from a window, early or late. */
    double missedHours(double hour) {
        double worst = 0;
        for (int later = 0; !always && later < WEEK_HOURS; later += stepHours) {
            double time = hour + later;
            double early = next(weekly, time) - time;
            int minute = Math.floorMod((long) Math.floor(60 * time), WEEK_MINUTES);
            int closed = weekly.previousSetBit(minute);
            double late = time
                    - Math.floor(60 * time) / 60
                    + (minute - (closed < 0 ? weekly.length() - 1 - WEEK_MINUTES : closed)) / 60.0;
            worst = Math.max(worst, Math.min(early, late));
        }
        return worst > EPSILON ? worst : 0;
    }

    /** The times worth trying between two others, in order. */
    DoubleStream choices(double from, double to) {
        DoubleStream.Builder found = DoubleStream.builder();
        for (double week = WEEK_HOURS * Math.floor(from / WEEK_HOURS); week <= to + EPSILON; week += WEEK_HOURS) {
            for (int minute : choices) {
                double hour = week + minute / 60.0;
                if (hour >= from - EPSILON && hour <= to + EPSILON) {
                    found.add(hour);
                }
            }
        }
        return found.build();
    }

    private boolean isOpen(int minute) {
        return open.get(Math.floorMod(minute, WEEK_MINUTES));
    }

    private static double next(BitSet minutes, double hour) {
        long before = (long) Math.floor(60 * (hour + EPSILON));
        long after = (long) Math.ceil(60 * (hour - EPSILON));
        int place = Math.floorMod(after, WEEK_MINUTES);
        if (minutes.get(place) && minutes.get(Math.floorMod(before, WEEK_MINUTES))) {
            return hour;
        }
        if (minutes.isEmpty()) {
            return Double.POSITIVE_INFINITY;
        }
        int opens = minutes.nextSetBit(place);
        return (after - place + (opens < 0 ? minutes.nextSetBit(0) + WEEK_MINUTES : opens)) / 60.0;
    }

    private static BitSet earlier(BitSet minutes, int by) {
        BitSet moved = new BitSet(WEEK_MINUTES);
        minutes.stream().forEach(minute -> moved.set(Math.floorMod(minute - by, WEEK_MINUTES)));
        return moved;
    }

    private static BitSet everyMinute() {
        BitSet all = new BitSet(WEEK_MINUTES);
        all.set(0, WEEK_MINUTES);
        return all;
    }
}
