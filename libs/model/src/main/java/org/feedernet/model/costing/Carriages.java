package org.feedernet.model.costing;

import java.util.Arrays;
import java.util.List;
import org.feedernet.model.demand.Cargo;
import org.feedernet.model.demand.Demand;
import org.feedernet.model.design.Rotation;
import org.feedernet.model.design.Share;
import org.jspecify.annotations.Nullable;

/** Loads one rotation in each of some sampled weeks, for any number of ships and any ways. For one thread. */
final class Carriages {
    private final Tariffs tariffs;
    private final Rotation rotation;
    private final Voyage empty;
    private final List<Lot> lots;
    private final Loading loading;
    /** By week and lot, in TEU a voyage. */
    private final double[][] booked;
    /** The handling of all that is booked in the heaviest week. With that many hours, more change nothing. */
    private final double mostHours;

    private Carriage.@Nullable Loads unhurried;

    Carriages(Tariffs tariffs, Rotation rotation, double frequencyDays, List<Demand> weeks) {
        this.tariffs = tariffs;
        this.rotation = rotation;
        empty = new Voyage(tariffs, rotation, frequencyDays, call -> Cargo.NONE);
        lots = Lot.of(tariffs, empty);
        loading = new Loading(empty, lots);
        booked = new double[weeks.size()][lots.size()];
        for (int index = 0; index < lots.size(); index++) {
            Lot lot = lots.get(index);
            Voyage.Stop stop = empty.stops().get(lot.call() + 1);
            Share share = stop.hub() ? Share.NONE : rotation.share(lot.call());
            double part = frequencyDays / 7 * (lot.export() ? share.exportShare() : share.importShare());
            for (int week = 0; week < booked.length; week++) {
                booked[week][index] = part * lot.teuOf(weeks.get(week).at(stop.terminal()));
            }
        }
        mostHours = Arrays.stream(booked).mapToDouble(loading::hours).max().orElse(0);
    }

    /** Those that keep the frequency without cargo. */
    int fewestShips(int ways) {
        return empty.by(ways).shipsAt(empty.pace().maxKnots());
    }

    /** @param ways a combination, as {@link Voyage#by} takes it */
    Carriage with(int ships, int ways) {
        Pace pace = empty.pace();
        double handlingHours =
                Math.max(0, pace.limitHours(ships) - empty.by(ways).hoursAt(pace.maxKnots()));
        Carriage.Loads loads = handlingHours >= mostHours && unhurried != null ? unhurried : load(handlingHours);
        unhurried = handlingHours >= mostHours ? loads : unhurried;
        return new Carriage(tariffs, rotation, empty.frequencyDays(), ships, ways, loads);
    }

    private Carriage.Loads load(double handlingHours) {
        double weeksPerVoyage = empty.frequencyDays() / 7;
        Carriage.Loads loads = new Carriage.Loads(lots, booked.length);
        double[] taken = new double[lots.size()];
        for (int week = 0; week < booked.length; week++) {
            loading.load(booked[week], handlingHours, taken);
            for (int lot = 0; lot < taken.length; lot++) {
                loads.add(week, lot, taken[lot] / weeksPerVoyage, (booked[week][lot] - taken[lot]) / weeksPerVoyage);
            }
        }
        return loads;
    }
}
