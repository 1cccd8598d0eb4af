package org.feedernet.solver.design;

import java.util.Arrays;
import org.feedernet.model.Tolerance;

/** The fewest hours from a hub to each of its terminals and back, by way of any others, for one ship type. */
final class Reach {
    private final DesignTables tables;
    private final ShipTable ship;
    private final double[] outHours;
    private final double[] homeHours;

    Reach(DesignTables tables, ShipTable ship) {
        this.tables = tables;
        this.ship = ship;
        outHours = shortest(true);
        homeHours = shortest(false);
    }

    /** False only if no service at all can call with that part of the terminal's cargo and keep its time limits. */
    boolean allows(int node, double part) {
        double voyageHours = outHours[node]
                + homeHours[node]
                + ship.stopHours[tables.hubOf[node]]
                + ship.stopHours[node]
                + part * (tables.importTeu[node] + tables.exportTeu[node]) * ship.hoursPerTeu[node];
        return Double.isFinite(voyageHours)
                && !Tolerance.exceeds(voyageHours, tables.tariffs.maxVoyageHours())
                && (tables.importTeu[node] == 0 || !Tolerance.exceeds(outHours[node], tables.maxTransitHours[node]))
                && (tables.exportTeu[node] == 0 || !Tolerance.exceeds(homeHours[node], tables.maxTransitHours[node]));
    }

    private double[] shortest(boolean outward) {
        double[] hours = new double[tables.size()];
        Arrays.setAll(hours, node -> tables.hubOf[node] == node ? 0 : Double.POSITIVE_INFINITY);
        for (boolean changed = true; changed; ) {
            changed = false;
            for (int near = 0; near < hours.length; near++) {
                double leaving = hours[near] + (tables.hubOf[near] == near ? 0 : ship.stopHours[near]);
                for (int far = 1; ship.callBarrier[near] == 0 && far <= tables.terminals; far++) {
                    double arriving = leaving + (outward ? legHours(near, far) : legHours(far, near));
                    if (tables.hubOf[far] == tables.hubOf[near] && arriving < hours[far]) {
                        hours[far] = arriving;
                        changed = true;
                    }
                }
            }
        }
        return hours;
    }

    private double legHours(int from, int to) {
        return ship.hasSpecialLegs && ship.legs.barrier[from][to] > 0
                ? Double.POSITIVE_INFINITY
                : ship.legs.miles[from][to] * ship.hoursPerMile + ship.legs.waitHours(from, to);
    }
}
