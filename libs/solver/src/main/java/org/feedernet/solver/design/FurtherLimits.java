package org.feedernet.solver.design;

import java.util.Arrays;
import org.feedernet.model.load.LimitTable;
import org.feedernet.solver.search.Insertion;
import org.feedernet.solver.search.Route;
import org.feedernet.solver.search.RouteCost;

/**
 * A route against its ship's load limits beside the slots, which {@link Route} keeps itself. It takes a walk along the route,
 * and is a copy of {@code LoadProfile} that is tested against the evaluator.
 */
final class FurtherLimits {
    private FurtherLimits() {}

    static boolean apply(DesignTables tables) {
        return Arrays.stream(tables.ships).anyMatch(ship -> ship.limits.length > 0);
    }

    /** Roughly the TEU that would have to go for the route to keep them all; 0 if it does. */
    static double overloadTeu(Route route, ShipTable ship) {
        double teu = 0;
        for (LimitTable limit : ship.limits) {
            double highest = 0;
            double peak = 0;
            double collected = 0;
            double mostPerTeu = 0;
            for (int i = 1; i <= route.size(); i++) {
                int stop = route.stop(i);
                if (stop == route.depot()) {
                    peak = 0;
                    collected = 0;
                } else {
                    collected += route.pickup(i) * limit.perExportTeu()[stop];
                    peak = Math.max(peak + route.delivery(i) * limit.perImportTeu()[stop], collected);
                    highest = Math.max(highest, peak);
                    mostPerTeu = Math.max(mostPerTeu, Math.max(limit.perImportTeu()[stop], limit.perExportTeu()[stop]));
                }
            }
            double excess = RouteCost.excess(highest, limit.capacity());
            teu = excess > 0 ? Math.max(teu, excess / mostPerTeu) : teu;
        }
        return teu;
    }

    /** Lowers the visit's imports and exports, each to what fits. Returns whether it did. */
    static boolean trim(Route route, ShipTable ship, Insertion visit) {
        double offered = visit.delivery + visit.pickup;
        for (LimitTable limit : ship.limits) {
            double before = 0;
            double after = 0;
            if (visit.after <= route.size()) {
                int first = visit.after;
                while (route.stop(first) != route.depot()) {
                    first--;
                }
                double load = 0;
                for (int i = first + 1; route.stop(i) != route.depot(); i++) {
                    load += route.delivery(i) * limit.perImportTeu()[route.stop(i)];
                }
                for (int leg = first; leg == first || route.stop(leg) != route.depot(); leg++) {
                    int stop = route.stop(leg);
                    load += leg == first
                            ? 0
                            : route.pickup(leg) * limit.perExportTeu()[stop]
                                    - route.delivery(leg) * limit.perImportTeu()[stop];
                    before =
                            leg < visit.after || (leg == visit.after && !visit.topUp) ? Math.max(before, load) : before;
                    after = leg >= visit.after ? Math.max(after, load) : after;
                }
            }
            visit.delivery = fitting(visit.delivery, limit.perImportTeu()[visit.customer], limit.capacity() - before);
            visit.pickup = fitting(visit.pickup, limit.perExportTeu()[visit.customer], limit.capacity() - after);
        }
        return visit.delivery + visit.pickup < offered;
    }

    private static double fitting(double teu, double perTeu, double room) {
        return perTeu > 0 && RouteCost.excess(teu * perTeu, room) > 0 ? Math.max(0, room / perTeu) : teu;
    }
}
