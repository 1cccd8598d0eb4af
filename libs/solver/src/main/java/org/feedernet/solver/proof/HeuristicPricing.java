package org.feedernet.solver.proof;

import java.util.Arrays;
import java.util.List;
import org.feedernet.model.Tolerance;

/**
 * Finds services of one ship type with a negative reduced cost by local search: from a service of the relaxed design it
 * adds, drops or replaces a call while that lowers the reduced cost. It proves nothing, but it is far quicker than
 * {@link Pricing}, and finds services all over the map where the cheapest ones overall are nearly alike.
 */
final class HeuristicPricing {
    private final Network network;
    private final int type;
    private final ShipTables tables;
    private final int hub;
    private final Effort effort;
    private final Duals duals;
    private final double[][] floorUsd;
    private final double[][] floorIntoUsd;
    private final double belowUsd;
    private final List<Column> found;
    private final boolean[] called;

    private int[] best = new int[0];
    private double bestUsd;

    /**
     * @param floorUsd a lower bound on the reduced cost of each step
     * @param found takes the columns whose reduced cost is below {@code belowUsd}
     */
    HeuristicPricing(
            Network network,
            int type,
            Duals duals,
            double[][] floorUsd,
            double belowUsd,
            List<Column> found,
            Effort effort) {
        this.network = network;
        this.type = type;
        this.duals = duals;
        this.floorUsd = floorUsd;
        this.belowUsd = belowUsd;
        this.found = found;
        this.effort = effort;
        tables = network.ships().get(type);
        hub = tables.hub;
        called = new boolean[hub];
        floorIntoUsd = new double[hub + 1][hub + 1];
        for (int from = 0; from <= hub; from++) {
            for (int to = 0; to <= hub; to++) {
                floorIntoUsd[to][from] = floorUsd[from][to];
            }
        }
    }

    void descendFrom(int[] start) {
        best = start;
        bestUsd = Double.POSITIVE_INFINITY;
        offer(start);
        int[] calls;
        do {
            calls = best;
            Pricing.mark(called, calls, true);
            offerWithOneMore(calls);
            for (int position = 0; position < calls.length; position++) {
                int[] fewer = without(calls, position);
                offer(fewer);
                offerWithOneMore(fewer);
            }
            Pricing.mark(called, calls, false);
            offer(reversed(calls));
        } while (best != calls);
    }

    /** Only an insertion that fits by its totals and is promising by its floor is costed exactly. */
    private void offerWithOneMore(int[] calls) {
        double importRoom = tables.ship.capacityTeu();
        double exportRoom = importRoom;
        for (int call : calls) {
            importRoom -= tables.importTeu[call];
            exportRoom -= tables.exportTeu[call];
        }
        for (int position = 0; position <= calls.length && importRoom >= 0 && exportRoom >= 0; position++) {
            effort.spend(hub);
            int from = at(calls, position - 1);
            int to = at(calls, position);
            double restUsd = 0;
            double restHours = tables.ship.layUpHours();
            for (int step = 0; step <= calls.length; step++) {
                if (step != position) {
                    restUsd += floorUsd[at(calls, step - 1)][at(calls, step)];
                    restHours += tables.hours[at(calls, step - 1)][at(calls, step)];
                }
            }
            double[] outUsd = floorUsd[from];
            double[] onUsd = floorIntoUsd[to];
            for (int call = 0; call < hub; call++) {
                double usd = restUsd + outUsd[call] + onUsd[call];
                if (usd < bestUsd
                        && tables.importTeu[call] <= importRoom
                        && tables.exportTeu[call] <= exportRoom
                        && !called[call]
                        && usd + idleShipUsd(restHours + tables.hours[from][call] + tables.hours[call][to]) < bestUsd) {
                    offer(with(calls, position, call));
                }
            }
        }
    }

    /** What whole ships cost beyond the hours that are used. A ship with a choice of speed uses them all. */
    private double idleShipUsd(double hours) {
        return tables.oneSpeed()
                ? duals.countUsd()[type] * (Tolerance.unitsFor(hours, tables.cycleHours) - hours / tables.cycleHours)
                : 0;
    }

    private void offer(int[] calls) {
        if (calls.length == 0) {
            return;
        }
        effort.spend((20L + tables.simulated.length) * calls.length);
        for (Column column : network.columns(type, calls)) {
            double reducedUsd = duals.reducedUsd(column);
            if (reducedUsd < bestUsd
                    && column.ships() <= network.fleet().get(type).most()) {
                best = calls;
                bestUsd = reducedUsd;
                if (reducedUsd < belowUsd) {
                    found.add(column);
                }
            }
        }
    }

    private int at(int[] calls, int position) {
        return position < 0 || position == calls.length ? hub : calls[position];
    }

    private static int[] with(int[] calls, int position, int call) {
        int[] longer = Arrays.copyOf(calls, calls.length + 1);
        System.arraycopy(calls, position, longer, position + 1, calls.length - position);
        longer[position] = call;
        return longer;
    }

    private static int[] without(int[] calls, int position) {
        int[] shorter = Arrays.copyOf(calls, calls.length - 1);
        System.arraycopy(calls, position + 1, shorter, position, shorter.length - position);
        return shorter;
    }

    private static int[] reversed(int[] calls) {
        int[] back = new int[calls.length];
        for (int i = 0; i < calls.length; i++) {
            back[i] = calls[calls.length - 1 - i];
        }
        return back;
    }
}
