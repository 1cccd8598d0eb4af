package org.feedernet.model.costing;

import java.util.ArrayList;
import java.util.List;
import org.feedernet.model.demand.Cargo;
import org.feedernet.model.load.CargoMix;
import org.feedernet.model.load.CargoMixes;

/**
 * One kind of box among a call's imports or exports.
 *
 * @param call its place among the rotation's calls
 * @param share of the TEU in its direction
 * @param from the stop of the voyage at which it is loaded
 * @param hoursPerTeu at its terminal and at the hub together
 * @param usdPerTeu what it costs to leave
 */
record Lot(
        int call,
        boolean export,
        double share,
        CargoMix boxes,
        int from,
        int to,
        double hoursPerTeu,
        double usdPerTeu) {
    /** Call by call, the imports before the exports. Plain cargo makes just those two lots, even at a further hub call. */
    static List<Lot> of(Tariffs tariffs, Voyage voyage) {
        List<Voyage.Stop> stops = voyage.stops();
        CargoMixes mixes = tariffs.mixes();
        List<Lot> lots = new ArrayList<>();
        for (int at = 1; at < stops.size() - 1; at++) {
            String terminal = stops.get(at).terminal();
            double hoursPerTeu =
                    stops.get(at).terms().hoursPerTeu() + stops.get(0).terms().hoursPerTeu();
            for (boolean export : new boolean[] {false, true}) {
                for (CargoMixes.Kind kind : mixes.kinds(export ? mixes.exports(terminal) : mixes.imports(terminal))) {
                    lots.add(new Lot(
                            at - 1,
                            export,
                            kind.share(),
                            kind.boxes(),
                            export ? at : voyage.nearestHub(at, -1),
                            export ? voyage.nearestHub(at, 1) : at,
                            hoursPerTeu,
                            kind.boxes().emptyShare() > 0
                                    ? tariffs.emptyOverflowUsdPerTeu(terminal)
                                    : tariffs.overflowUsdPerTeu(terminal)));
                }
            }
        }
        return lots;
    }

    double teuOf(Cargo cargo) {
        return share * (export ? cargo.exportTeu() : cargo.importTeu());
    }
}
