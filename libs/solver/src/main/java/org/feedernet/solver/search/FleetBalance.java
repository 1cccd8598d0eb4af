package org.feedernet.solver.search;

import static org.feedernet.solver.search.SearchParameters.MOST_VEHICLE_MOVES;

/** Moves vehicles to the routes that gain most from one more. Insertion hands them out first come, first served. */
final class FleetBalance {
    private static final double NOISE = 1e-6;

    private FleetBalance() {}

    static void apply(Solution solution) {
        for (int type = 0; type < solution.deployed.length; type++) {
            int moves = 0;
            while (moves < MOST_VEHICLE_MOVES && improve(solution, type)) {
                moves++;
            }
        }
    }

    private static boolean improve(Solution solution, int type) {
        int taker = -1;
        int giver = -1;
        double saving = 0;
        double extra = Double.POSITIVE_INFINITY;
        for (int slot = 0; slot < solution.slots; slot++) {
            Quote quote = solution.routes[slot].quote();
            if (quote.type == type && quote.savingWithMore > saving) {
                saving = quote.savingWithMore;
                taker = slot;
            }
            if (quote.type == type && quote.extraWithFewer < extra) {
                extra = quote.extraWithFewer;
                giver = slot;
            }
        }
        RouteCost rules = solution.rules;
        int deployed = solution.deployed[type];
        double charge = rules.fleetCharge(type, deployed);
        boolean exchange = taker != giver && extra + NOISE < saving;
        boolean give = giver >= 0 && (exchange || extra + NOISE < charge - rules.fleetCharge(type, deployed - 1));
        boolean take =
                taker >= 0 && (exchange || (!give && saving > rules.fleetCharge(type, deployed + 1) - charge + NOISE));
        if (give) {
            change(solution, solution.routes[giver], -1);
        }
        if (take) {
            change(solution, solution.routes[taker], 1);
        }
        return give || take;
    }

    private static void change(Solution solution, Route route, int units) {
        solution.touch(route);
        solution.rules.priceWith(route, route.quote().units + units);
        solution.deployed[route.quote().type] += units;
    }
}
