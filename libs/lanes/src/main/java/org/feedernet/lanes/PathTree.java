package org.feedernet.lanes;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.PriorityQueue;
import java.util.concurrent.atomic.AtomicLong;
import org.feedernet.model.Tolerance;
import org.jspecify.annotations.Nullable;

/**
 * The cheapest paths from one place to all terminals, or from all to one: Dijkstra's method over the terminals. Under
 * limits on transit time or transshipments, a terminal keeps every path that no other beats on all counts. The
 * tree grows only as far as the questions put to it need.
 */
final class PathTree {
    private static final AtomicLong GROWN = new AtomicLong();

    /** A path between the root and a terminal, by its last stretch. */
    static final class Label {
        final double usd;
        final double hours;
        private final int changes;
        private final @Nullable Label parent;
        private final Call near;
        private final Call far;
        private final double onwardUsd;
        private @Nullable Label sibling;
        private boolean beaten;

        private Label(
                double usd, double hours, int changes, @Nullable Label parent, Call near, Call far, double onwardUsd) {
            this.usd = usd;
            this.hours = hours;
            this.changes = changes;
            this.parent = parent;
            this.near = near;
            this.far = far;
            this.onwardUsd = onwardUsd;
        }
    }

    private final Network network;
    private final LaneTables tables;
    private final Tolls tolls;
    private final boolean backward;
    private final double changeHours;
    private final int maxChanges;
    private final @Nullable Label[] labels;
    private final PriorityQueue<Label> open =
            new PriorityQueue<>((one, other) -> Double.compare(one.onwardUsd, other.onwardUsd));
    /** Marks the calls that this growth has reached. No two growths of any trees share a number. */
    private long number = GROWN.incrementAndGet() << 40;

    private double maxUsd;
    private double maxHours;

    /** The network's version when it last began to grow. */
    long version = -1;

    /** @param backward whether paths end at the root */
    PathTree(Network network, Tolls tolls, boolean backward) {
        this.network = network;
        this.tolls = tolls;
        this.backward = backward;
        tables = network.tables;
        changeHours = tables.timed ? tables.evaluator.tariffs().transshipmentHours() : 0;
        maxChanges = tables.evaluator.tariffs().maxTransshipments();
        labels = new Label[tables.terminals.size()];
    }

    /** Finds the paths that can be of use to the place's lanes. */
    void grow(int place) {
        grow(place, tables.placeUsd[place], tables.placeHours[place]);
    }

    void grow(int place, double mostUsd, double mostHours) {
        clear(mostUsd, mostHours);
        for (int terminal : tables.places[place]) {
            for (Call call : network.callsAt(terminal)) {
                ride(call, tables.handlingUsd[terminal] + tolls.moveUsd(call.loop(), terminal), 0, 0, null);
            }
        }
    }

    /** Finds the paths of cargo that is on board at a call. */
    void growFrom(Call call) {
        clear(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
        ride(call, 0, 0, 0, null);
    }

    private void clear(double mostUsd, double mostHours) {
        Arrays.fill(labels, null);
        open.clear();
        maxUsd = mostUsd;
        maxHours = mostHours + Tolerance.EPSILON / 2;
        version = network.version;
        number++;
    }

    /** Goes on from the cheapest path that has not yet changed ship at its end. */
    private void extend() {
        Label label = open.remove();
        if (!label.beaten) {
            int terminal = label.far.terminal;
            int changes = maxChanges == Integer.MAX_VALUE ? 0 : label.changes + 1;
            for (Call call : network.callsAt(terminal)) {
                if (call != label.far) {
                    ride(
                            call,
                            label.onwardUsd + tolls.moveUsd(call.loop(), terminal),
                            label.hours + changeHours,
                            changes,
                            label);
                }
            }
        }
    }

    /** Follows the loop from a call, until a better path is already on board. */
    private void ride(Call near, double boardedUsd, double boardedHours, int changes, @Nullable Label parent) {
        Loop loop = near.loop();
        double usd = boardedUsd;
        int at = near.index;
        for (int step = 1; step < loop.calls.length; step++) {
            int leg = backward ? loop.previous(at) : at;
            at = backward ? leg : loop.next(at);
            double hours = !tables.timed
                    ? 0
                    : boardedHours + (backward ? loop.hours(at, near.index) : loop.hours(near.index, at));
            Call mark = loop.calls[leg];
            if (mark.tree == number && mark.treeUsd <= usd && mark.treeHours <= hours && mark.treeChanges <= changes) {
                return;
            }
            mark.tree = number;
            mark.treeUsd = usd;
            mark.treeHours = hours;
            mark.treeChanges = changes;
            usd += tolls.legUsd(loop, leg);
            if (usd >= maxUsd || hours > maxHours) {
                return;
            }
            Call far = loop.calls[at];
            offer(usd + tolls.moveUsd(loop, far.terminal), hours, changes, parent, near, far);
        }
    }

    private void offer(double usd, double hours, int changes, @Nullable Label parent, Call near, Call far) {
        int terminal = far.terminal;
        for (Label known = labels[terminal]; known != null; known = known.sibling) {
            if (known.usd <= usd && known.hours <= hours && known.changes <= changes) {
                return;
            }
        }
        Label label = new Label(usd, hours, changes, parent, near, far, usd + tables.transshipmentUsd[terminal]);
        Label last = label;
        for (Label known = labels[terminal]; known != null; known = known.sibling) {
            known.beaten = usd <= known.usd && hours <= known.hours && changes <= known.changes;
            if (!known.beaten) {
                last.sibling = known;
                last = known;
            }
        }
        last.sibling = null;
        labels[terminal] = label;
        if (label.onwardUsd < maxUsd
                && changes < maxChanges
                && network.callsAt(terminal).size() > 1) {
            open.add(label);
        }
    }

    /** The cheapest path between the root and a place within a time; null if there is none. */
    @Nullable
    Label best(int place, double mostHours) {
        return best(place, mostHours, Double.POSITIVE_INFINITY);
    }

    /** The same, of the paths that cost less than an amount. */
    @Nullable
    Label best(int place, double mostHours, double belowUsd) {
        double lastUsd = tables.leastHandlingUsd[place];
        while (true) {
            Label best = bestSoFar(place, mostHours);
            best = best != null && usd(best) < belowUsd ? best : null;
            if (open.isEmpty() || open.element().onwardUsd + lastUsd >= (best == null ? belowUsd : usd(best))) {
                return best;
            }
            extend();
        }
    }

    private @Nullable Label bestSoFar(int place, double mostHours) {
        Label best = null;
        for (int terminal : tables.places[place]) {
            for (Label label = labels[terminal]; label != null; label = label.sibling) {
                if (label.hours <= mostHours + Tolerance.EPSILON / 2 && (best == null || usd(label) < usd(best))) {
                    best = label;
                }
            }
        }
        return best;
    }

    /** Of the quickest path between the root and a place; infinite if there is none. */
    double leastHours(int place) {
        while (!open.isEmpty()) {
            extend();
        }
        double least = Double.POSITIVE_INFINITY;
        for (int terminal : tables.places[place]) {
            for (Label label = labels[terminal]; label != null; label = label.sibling) {
                least = Math.min(least, label.hours);
            }
        }
        return least;
    }

    /** With the handling at its far end. */
    double usd(Label label) {
        return label.usd + tables.handlingUsd[label.far.terminal];
    }

    /** Replaces the list's content by the calls at which the path boards and leaves each loop, from origin to destination. */
    void calls(Label label, List<Call> calls) {
        calls.clear();
        for (Label step = label; step != null; step = step.parent) {
            calls.add(step.far);
            calls.add(step.near);
        }
        if (!backward) {
            Collections.reverse(calls);
        }
    }
}
