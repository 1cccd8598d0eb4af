package org.feedernet.lanes;

/** Shares the ships of each type out among its loops. One more ship lets a loop sail slower, and costs its hire. */
final class Deployment {
    private static final double TINY_USD = 1e-6;

    private final Network network;

    Deployment(Network network) {
        this.network = network;
    }

    /** The most ships that a loop can have, if the others of its type make do with the fewest. */
    int most(Loop loop) {
        int most = loop.ship.available;
        for (Loop other : network.loops) {
            most -= other != loop && other.ship == loop.ship ? fewest(other) : 0;
        }
        return loop.given.ships() > 0 ? loop.given.ships() : most;
    }

    int fewest(Loop loop) {
        return loop.given.ships() > 0 ? loop.given.ships() : loop.fewestShips(loop.handlingHours);
    }

    /**
     * Adds, removes and transfers ships while that pays; false if the type has too few. Under transit limits, loops that
     * the move has left alone only give up ships, and only where they must, since their cargo relies on their times.
     */
    boolean balance(ShipTable type) {
        while (true) {
            int deployed = network.deployed[type.index];
            boolean over = deployed > type.available;
            Loop taker = null;
            Loop giver = null;
            double savedUsd = Double.NEGATIVE_INFINITY;
            double lostUsd = Double.POSITIVE_INFINITY;
            for (Loop loop : network.loops) {
                if (loop.ship == type && loop.given.ships() == 0 && (over || loop.fresh || !network.tables.timed)) {
                    double usd = network.usd(loop, loop.ships);
                    double saved = usd - network.usd(loop, loop.ships + 1);
                    double lost = loop.ships == 1 ? Double.POSITIVE_INFINITY : network.usd(loop, loop.ships - 1) - usd;
                    taker = saved > savedUsd ? loop : taker;
                    savedUsd = Math.max(saved, savedUsd);
                    giver = lost < lostUsd ? loop : giver;
                    lostUsd = Math.min(lost, lostUsd);
                }
            }
            if (giver != null && (over || lostUsd + TINY_USD < type.fleetUsd(deployed) - type.fleetUsd(deployed - 1))) {
                network.setShips(giver, giver.ships - 1);
            } else if (over) {
                return false;
            } else if (taker != null
                    && deployed < type.available
                    && savedUsd > type.fleetUsd(deployed + 1) - type.fleetUsd(deployed) + TINY_USD) {
                network.setShips(taker, taker.ships + 1);
            } else if (taker != null && giver != null && taker != giver && savedUsd > lostUsd + TINY_USD) {
                network.setShips(giver, giver.ships - 1);
                network.setShips(taker, taker.ships + 1);
            } else {
                return true;
            }
        }
    }
}
