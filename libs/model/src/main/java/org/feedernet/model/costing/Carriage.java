package org.feedernet.model.costing;

import java.util.Arrays;
import java.util.List;
import org.feedernet.model.demand.Cargo;
import org.feedernet.model.demand.Demand;
import org.feedernet.model.design.Rotation;
import org.feedernet.model.design.Share;

/** What one service carries and leaves in each of some sampled weeks. Cargo is in TEU a week. */
final class Carriage {
    /** The step by which the cost of a little more or less cargo is measured. */
    private static final double LIGHTER = 0.98;

    private final Tariffs tariffs;
    private final Rotation rotation;
    private final double frequencyDays;
    private final int ships;
    private final double[] meanTaken;
    private final double[] meanLeft;
    private final double[] carriedTeu;
    private final double[] overflowTeu;
    private final double[] overflowUsd;

    Carriage(Tariffs tariffs, Rotation rotation, double frequencyDays, int ships, List<Demand> weeks) {
        this.tariffs = tariffs;
        this.rotation = rotation;
        this.frequencyDays = frequencyDays;
        this.ships = ships;
        Voyage empty = new Voyage(tariffs, rotation, frequencyDays, call -> Cargo.NONE);
        Loading loading = new Loading(tariffs, empty, ships);
        List<String> calls = rotation.calls();
        Share[] shares = new Share[calls.size()];
        Arrays.setAll(shares, call -> empty.stops().get(call + 1).hub() ? Share.NONE : rotation.share(call));
        double weeksPerVoyage = frequencyDays / 7;
        double[] booked = new double[2 * calls.size()];
        double[] taken = new double[booked.length];
        meanTaken = new double[booked.length];
        meanLeft = new double[booked.length];
        carriedTeu = new double[weeks.size()];
        overflowTeu = new double[weeks.size()];
        overflowUsd = new double[weeks.size()];
        for (int week = 0; week < weeks.size(); week++) {
            for (int call = 0; call < shares.length; call++) {
                Cargo cargo = weeks.get(week).at(calls.get(call));
                booked[2 * call] = weeksPerVoyage * shares[call].importShare() * cargo.importTeu();
                booked[2 * call + 1] = weeksPerVoyage * shares[call].exportShare() * cargo.exportTeu();
            }
            loading.load(booked, taken);
            for (int lot = 0; lot < booked.length; lot++) {
                double carried = taken[lot] / weeksPerVoyage;
                double left = (booked[lot] - taken[lot]) / weeksPerVoyage;
                meanTaken[lot] += carried;
                meanLeft[lot] += left;
                carriedTeu[week] += carried;
                overflowTeu[week] += left;
                overflowUsd[week] += left * loading.usdPerTeu(lot);
            }
        }
        Arrays.setAll(meanTaken, lot -> meanTaken[lot] / weeks.size());
        Arrays.setAll(meanLeft, lot -> meanLeft[lot] / weeks.size());
    }

    /** The voyage with the mean of what it carries, which keeps the capacity and the cycle as every week does. */
    Sailing sailing(double days) {
        return sailing(1, days);
    }

    Cargo left(int call) {
        return new Cargo(meanLeft[2 * call], meanLeft[2 * call + 1]);
    }

    double overflowTeuPerWeek() {
        return Arrays.stream(meanLeft).sum();
    }

    double overflowUsdPerWeek() {
        return Arrays.stream(overflowUsd).average().orElse(0);
    }

    /** Adds this service's part to each week's figures. The voyage's cost follows the cargo in a straight line. */
    void addTo(SampledWeeks weeks) {
        weeks.addService(
                (double) Arrays.stream(overflowTeu).filter(teu -> teu == 0).count() / overflowTeu.length);
        double meanTeu = Arrays.stream(meanTaken).sum();
        double usdPerTeu = meanTeu == 0
                ? 0
                : (sailing(1, 7).costs().totalUsd()
                                - sailing(LIGHTER, 7).costs().totalUsd())
                        / ((1 - LIGHTER) * meanTeu);
        for (int week = 0; week < carriedTeu.length; week++) {
            weeks.add(week, usdPerTeu * (carriedTeu[week] - meanTeu), overflowTeu[week], overflowUsd[week]);
        }
    }

    private Sailing sailing(double part, double days) {
        Voyage voyage = new Voyage(
                tariffs,
                rotation,
                frequencyDays,
                call -> new Cargo(meanTaken[2 * call], meanTaken[2 * call + 1]).times(part));
        return Sailing.of(tariffs, voyage, ships, days);
    }
}
