package org.feedernet.lanes;

import java.util.List;
import org.feedernet.model.load.CargoMix;

/** A part of a lane's cargo on one path. */
final class Flow {
    final int lane;
    final CargoMix mix;
    final Stretch[] stretches;
    /** Handling and transshipment, for a TEU. */
    final double usd;
    /** What a TEU gains on this path. */
    final double surplusUsd;

    double teu;
    boolean linked;

    /** On board one loop. */
    record Stretch(Flow flow, Call from, Call to) {
        /** Whether both calls are still on one loop. */
        boolean intact() {
            return from.loop != null && from.loop == to.loop;
        }

        boolean covers(int leg) {
            return from.index < to.index ? leg >= from.index && leg < to.index : leg >= from.index || leg < to.index;
        }
    }

    /** @param calls where it boards and leaves each loop, in turn */
    Flow(LaneTables tables, int lane, List<Call> calls) {
        this.lane = lane;
        mix = tables.lanes[lane].mix();
        stretches = new Stretch[calls.size() / 2];
        double sum = tables.handlingUsd[calls.get(calls.size() - 1).terminal];
        for (int i = 0; i < stretches.length; i++) {
            stretches[i] = new Stretch(this, calls.get(2 * i), calls.get(2 * i + 1));
            sum += (i == 0 ? tables.handlingUsd : tables.transshipmentUsd)[calls.get(2 * i).terminal];
        }
        usd = sum;
        surplusUsd = tables.lanes[lane].worthUsd() - usd;
    }

    boolean follows(List<Call> calls) {
        boolean same = calls.size() == 2 * stretches.length;
        for (int i = 0; same && i < stretches.length; i++) {
            same = stretches[i].from == calls.get(2 * i) && stretches[i].to == calls.get(2 * i + 1);
        }
        return same;
    }

    int origin() {
        return stretches[0].from.terminal;
    }

    int destination() {
        return stretches[stretches.length - 1].to.terminal;
    }

    double hours(double transshipmentHours) {
        double hours = (stretches.length - 1) * transshipmentHours;
        for (Stretch stretch : stretches) {
            hours += stretch.from.loop().hours(stretch.from.index, stretch.to.index);
        }
        return hours;
    }
}
