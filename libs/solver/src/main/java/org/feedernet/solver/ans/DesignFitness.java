package org.feedernet.solver.ans;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.feedernet.model.cases.ShipType;
import org.feedernet.model.demand.Cargo;
import org.feedernet.solver.proof.ServiceQuotes;

/** The thesis's figure 7.4: each service sails on the ship type that is cheapest for it. */
final class DesignFitness implements Fitness {
    /** For each ship beyond a charter limit: more than any one service costs. */
    private static final double EXCESS_SHIP_USD = 1e10;

    private final ServiceQuotes quotes;
    private final double[] capacityTeu;
    private final Cargo[] cargo;
    private final double[][] miles;
    private final double maxVoyageHours;

    DesignFitness(ServiceQuotes quotes, double maxVoyageHours) {
        this.quotes = quotes;
        this.maxVoyageHours = maxVoyageHours;
        capacityTeu =
                quotes.shipTypes().stream().mapToDouble(ShipType::capacityTeu).toArray();
        cargo = IntStream.rangeClosed(0, quotes.terminals())
                .mapToObj(node -> node == 0 ? Cargo.NONE : quotes.cargo(node))
                .toArray(Cargo[]::new);
        miles = IntStream.range(0, cargo.length)
                .mapToObj(from -> IntStream.range(0, cargo.length)
                        .mapToDouble(to -> quotes.miles(from, to))
                        .toArray())
                .toArray(double[][]::new);
    }

    @Override
    public int customers() {
        return quotes.terminals();
    }

    @Override
    public double[][] distances() {
        return miles;
    }

    @Override
    public boolean lengthDecides() {
        return false;
    }

    @Override
    public double demand(int customer) {
        return cargo[customer].peakTeu();
    }

    @Override
    public double capacity() {
        return Arrays.stream(capacityTeu).max().orElse(0);
    }

    @Override
    public int vehicleTypes() {
        return capacityTeu.length;
    }

    @Override
    public CostedRoute route(int[] calls, int[] deployed) {
        double peakTeu = 0;
        double exportTeu = 0;
        for (int call : calls) {
            exportTeu += cargo[call].exportTeu();
            peakTeu = Math.max(peakTeu + cargo[call].importTeu(), exportTeu);
        }
        CostedRoute best = new CostedRoute(calls, 0, CostedRoute.State.BEYOND, 0, 0);
        double bestUsd = Double.NEGATIVE_INFINITY;
        for (int type = 0; type < capacityTeu.length; type++) {
            ServiceQuotes.Quote quote =
                    peakTeu <= CAPACITY_TOLERANCE * capacityTeu[type] ? quotes.quote(type, calls) : null;
            if (quote != null && Double.isFinite(quote.usd()) && quote.hours() <= DURATION_TOLERANCE * maxVoyageHours) {
                CostedRoute.State state = quote.feasible() ? CostedRoute.State.FEASIBLE : CostedRoute.State.TOLERATED;
                double usd =
                        quote.usd() + fleetUsd(type, deployed[type] + quote.ships()) - fleetUsd(type, deployed[type]);
                if (state == best.state() ? usd < bestUsd : state.compareTo(best.state()) < 0) {
                    best = new CostedRoute(calls, quote.usd(), state, type, quote.ships());
                    bestUsd = usd;
                }
            }
        }
        return best;
    }

    @Override
    public double fleetCost(int[] deployed) {
        double usd = 0;
        for (int type = 0; type < deployed.length; type++) {
            usd += fleetUsd(type, deployed[type]);
        }
        return usd;
    }

    private double fleetUsd(int type, int ships) {
        return quotes.fleetUsd(type, ships) + EXCESS_SHIP_USD * Math.max(0, (long) ships - quotes.shipsAvailable(type));
    }
}
