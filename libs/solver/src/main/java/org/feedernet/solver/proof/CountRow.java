package org.feedernet.solver.proof;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.feedernet.model.costing.FleetCosts;
import org.feedernet.model.fleet.FleetTerms;

/**
 * A row of the relaxation that counts the ships or the services of a design, with the range and the cost of that count.
 *
 * @param shipType whose services count; {@link #ALL_TYPES} for all
 * @param ofShips whether their ships are counted, or the services themselves
 * @param knee from here on the cost is linear
 */
record CountRow(int shipType, boolean ofShips, int least, int most, int knee, IntToDoubleFunction cost) {
    static final int ALL_TYPES = -1;
    static final int UNLIMITED = Integer.MAX_VALUE;

    /** The ships of one type, beside those that the shuttle takes. */
    static CountRow fleet(int shipType, FleetCosts costs, int onShuttle) {
        FleetTerms terms = costs.terms();
        int most = terms.available() == UNLIMITED ? UNLIMITED : Math.max(0, terms.available() - onShuttle);
        int knee = terms.owned() + terms.minCharteredIn();
        double[] usd = IntStream.rangeClosed(0, knee)
                .mapToDouble(ships -> costs.totalUsd(ships + onShuttle))
                .toArray();
        double shipUsd = costs.charteredShipUsd();
        return new CountRow(
                shipType,
                true,
                0,
                most,
                knee,
                ships -> ships <= knee ? usd[ships] : usd[knee] + (ships - knee) * shipUsd);
    }

    /** A count that costs nothing, kept only to branch on. */
    static CountRow free(int shipType, boolean ofShips) {
        return new CountRow(shipType, ofShips, 0, UNLIMITED, 0, count -> 0);
    }

    CountRow between(int low, int high) {
        return new CountRow(shipType, ofShips, low, high, knee, cost);
    }

    int in(Column column) {
        if (!column.sailed() || (shipType != ALL_TYPES && shipType != column.shipType())) {
            return 0;
        }
        return ofShips ? column.ships() : 1;
    }

    double usd(int count) {
        return cost.applyAsDouble(count);
    }

    /** Whether it has neither a limit nor a cost, so that the relaxation can leave it out. */
    boolean idle() {
        return least == 0 && most == UNLIMITED && knee == 0 && lastSlopeUsd() == 0;
    }

    /** The counts between which the cost is linear. Without an upper limit it runs on from the last at {@link #lastSlopeUsd}. */
    int[] corners() {
        int last = Math.max(least, Math.min(most, knee));
        int[] corners = new int[last - least + (most == UNLIMITED || most == last ? 1 : 2)];
        for (int i = 0; i < corners.length; i++) {
            corners[i] = least + i <= last ? least + i : most;
        }
        return corners;
    }

    double lastSlopeUsd() {
        return usd(knee + 1) - usd(knee);
    }

    /** The least of cost minus price times count, over all counts. The price must have passed {@link #clamp}. */
    double netUsd(double priceUsd) {
        double net = Double.POSITIVE_INFINITY;
        for (int count : corners()) {
            net = Math.min(net, usd(count) - priceUsd * count);
        }
        return net;
    }

    /** Clamps a price to the slopes of the cost, outside which it gives no better bound. Fleet costs never fall, so it is not negative. */
    double clamp(double priceUsd) {
        double price = priceUsd;
        if (least == 0) {
            double firstSlope = lastSlopeUsd();
            for (int count : corners()) {
                if (count > 0) {
                    firstSlope = Math.min(firstSlope, (usd(count) - usd(0)) / count);
                }
            }
            price = Math.max(price, firstSlope);
        }
        return most == UNLIMITED ? Math.min(price, lastSlopeUsd()) : price;
    }
}
