package org.feedernet.model.costing;

import java.util.Arrays;
import java.util.List;
import org.feedernet.model.demand.Cargo;
import org.feedernet.model.design.Rotation;
import org.feedernet.model.load.CargoMix;

/**
 * What one service carries and leaves in each of some sampled weeks. Cargo is in TEU a week.
 *
 * @param ways a combination, as {@link Voyage#by} takes it
 */
record Carriage(Tariffs tariffs, Rotation rotation, double frequencyDays, int ships, int ways, Loads loads) {
    /** The step by which the cost of a little more or less cargo is measured. */
    private static final double LIGHTER = 0.98;

    /** The cargo by lot over all the weeks, and by week over all the lots. */
    static final class Loads {
        private final List<Lot> lots;
        private final double[] taken;
        private final double[] left;
        private final double[] carriedTeu;
        private final double[] overflowTeu;
        private final double[] overflowUsd;

        Loads(List<Lot> lots, int weeks) {
            this.lots = lots;
            taken = new double[lots.size()];
            left = new double[lots.size()];
            carriedTeu = new double[weeks];
            overflowTeu = new double[weeks];
            overflowUsd = new double[weeks];
        }

        void add(int week, int lot, double takenTeu, double leftTeu) {
            taken[lot] += takenTeu;
            left[lot] += leftTeu;
            carriedTeu[week] += takenTeu;
            overflowTeu[week] += leftTeu;
            overflowUsd[week] += leftTeu * lots.get(lot).usdPerTeu();
        }

        private Cargo mean(double[] byLot, int call) {
            double imports = 0;
            double exports = 0;
            for (int lot = 0; lot < byLot.length; lot++) {
                if (lots.get(lot).call() == call) {
                    imports += lots.get(lot).export() ? 0 : byLot[lot];
                    exports += lots.get(lot).export() ? byLot[lot] : 0;
                }
            }
            return new Cargo(imports / carriedTeu.length, exports / carriedTeu.length);
        }

        private double mean(double[] byLot) {
            return Arrays.stream(byLot).map(teu -> teu / carriedTeu.length).sum();
        }

        /** What is carried differs from what is booked, as the ship may leave one kind of box and take another. */
        private CargoMix carriedMix(int call, boolean export) {
            CargoMix mix = CargoMix.PLAIN;
            double teu = 0;
            for (int lot = 0; lot < taken.length; lot++) {
                if (lots.get(lot).call() == call && lots.get(lot).export() == export && taken[lot] > 0) {
                    teu += taken[lot];
                    mix = mix.blend(lots.get(lot).boxes(), taken[lot] / teu);
                }
            }
            return mix;
        }
    }

    /** The voyage with the mean of what it carries, which keeps the capacity and the cycle as every week does. */
    Sailing sailing(double days) {
        return sailing(1, days);
    }

    Cargo left(int call) {
        return loads.mean(loads.left, call);
    }

    double overflowTeuPerWeek() {
        return loads.mean(loads.left);
    }

    double overflowUsdPerWeek() {
        return Arrays.stream(loads.overflowUsd).average().orElse(0);
    }

    /** Adds this service's part to each week's figures. The voyage's cost follows the cargo in a straight line. */
    void addTo(SampledWeeks weeks) {
        weeks.addService((double)
                        Arrays.stream(loads.overflowTeu).filter(teu -> teu == 0).count()
                / loads.overflowTeu.length);
        double meanTeu = loads.mean(loads.taken);
        double usdPerTeu = meanTeu == 0
                ? 0
                : (sailing(1, 7).costs().totalUsd()
                                - sailing(LIGHTER, 7).costs().totalUsd())
                        / ((1 - LIGHTER) * meanTeu);
        for (int week = 0; week < loads.carriedTeu.length; week++) {
            weeks.add(
                    week,
                    usdPerTeu * (loads.carriedTeu[week] - meanTeu),
                    loads.overflowTeu[week],
                    loads.overflowUsd[week]);
        }
    }

    private Sailing sailing(double part, double days) {
        Voyage voyage = new Voyage(
                tariffs,
                rotation,
                frequencyDays,
                call -> loads.mean(loads.taken, call).times(part),
                call -> loads.carriedMix(call, false),
                call -> loads.carriedMix(call, true));
        return Sailing.of(tariffs, voyage.by(ways), ships, days);
    }
}
