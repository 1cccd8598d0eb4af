package org.feedernet.model.lanes;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.DoubleFunction;
import org.feedernet.model.cases.ShipType;
import org.feedernet.model.costing.RoundTrip;
import org.feedernet.model.costing.Tariffs;

/** What a service's voyages cost in a week by the hours that its cargo takes to handle, which the ships make up at sea. */
final class VoyageCurve {
    private static final int PIECES = 16;

    private final double[] hoursPerTeu;
    private final double spareHours;
    private final double stepHours;
    private final double[] usd = new double[PIECES + 1];

    /** @param planned the voyage with its planned cargo */
    VoyageCurve(Tariffs tariffs, LaneRotation service, RoundTrip planned) {
        double voyages = 7 / tariffs.frequencyDays();
        ShipType ship = planned.ship();
        hoursPerTeu = service.rotation().stream()
                .mapToDouble(terminal -> tariffs.call(ship, terminal).hoursPerTeu() / voyages)
                .toArray();
        double allHoursPerTeu = voyages * Arrays.stream(hoursPerTeu).sum();
        DoubleFunction<RoundTrip> handling = hours -> {
            double[] teu = new double[hoursPerTeu.length];
            Arrays.fill(teu, allHoursPerTeu > 0 ? hours / allHoursPerTeu : 0);
            return new RoundTrip(
                    tariffs,
                    ship,
                    service.rotation(),
                    planned.ways(),
                    teu,
                    planned.ships(),
                    Objects.requireNonNullElse(service.minSpeedKnots(), 0.0));
        };
        spareHours = Math.max(0, handling.apply(0).spareHours());
        stepHours = Math.min(spareHours, 2 * ship.capacityTeu() * allHoursPerTeu) / PIECES;
        Arrays.setAll(usd, i -> handling.apply(i * stepHours).costs(voyages).totalUsd());
    }

    /** What a TEU a week adds to the call at that index. */
    double hoursPerTeu(int call) {
        return hoursPerTeu[call];
    }

    /** The most hours that a voyage has for handling. */
    double spareHours() {
        return spareHours;
    }

    double usd(double hours) {
        double at = stepHours > 0 ? hours / stepHours : 0;
        int piece = Math.min(PIECES - 1, (int) at);
        return usd[piece] + (at - piece) * (usd[piece + 1] - usd[piece]);
    }
}
