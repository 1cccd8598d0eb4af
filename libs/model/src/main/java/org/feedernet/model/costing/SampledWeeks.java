package org.feedernet.model.costing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.feedernet.model.Internal;

/** How a design fares in each of its problem's sampled weeks, in their order. */
@Internal
public final class SampledWeeks {
    private final double[] extraUsd;
    private final double[] overflowTeu;
    private final double[] overflowUsd;

    private final List<Double> serviceLevels = new ArrayList<>();

    public SampledWeeks(int count) {
        extraUsd = new double[count];
        overflowTeu = new double[count];
        overflowUsd = new double[count];
    }

    /** What that week costs more than the mean week, overflow aside; negative where it costs less. */
    public double extraUsd(int week) {
        return extraUsd[week];
    }

    public double overflowTeu(int week) {
        return overflowTeu[week];
    }

    public double overflowUsd(int week) {
        return overflowUsd[week];
    }

    /** For each of the design's services, the share of the weeks in which it carries all its cargo. */
    public List<Double> serviceLevels() {
        return Collections.unmodifiableList(serviceLevels);
    }

    public void addService(double level) {
        serviceLevels.add(level);
    }

    public void add(int week, double extra, double teu, double usd) {
        extraUsd[week] += extra;
        overflowTeu[week] += teu;
        overflowUsd[week] += usd;
    }
}
