package org.feedernet.solver.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.feedernet.model.cases.FreightRate;
import org.feedernet.model.design.DesignProblem;
import org.feedernet.model.settings.Settings;

/**
 * A lower bound for designs that split or decline cargo, or call at the hub again. It is column generation over loops from
 * hub to hub that carry any share of each terminal's cargo.
 *
 * <p>Only the <i>head haul</i>, the direction with more cargo in all, takes room on board. Ships are paid by the hour.
 * Time limits, locks and change costs are left out. Each of these can only lower the cost.
 *
 * <p>A terminal has two rows, and so two prices: row {@code terminal} for its head haul, and row {@code size + terminal}
 * for the rest of its cargo.
 */
final class SplitBound {
    /** Pricing is done at this mix of the best prices so far and the latest, which swing widely (Wentges, 1997). */
    private static final double SMOOTHING = 0.7;

    /** The relaxation lies some percent below any design, so its last tenth of a percent is not worth the time. */
    private static final double CLOSE_ENOUGH = 1e-3;

    /** A terminal's price may move this many times the mean price away from its first estimate. */
    private static final double REACH = 20;

    private final Network network;
    private final Effort effort;
    private final int size;
    private final List<LoopPricing> pricings = new ArrayList<>();

    /** Zero where it is too little to count. */
    private final double[] headHaulTeu;

    /** By row, the highest price allowed. A lower limit than the true one is safe: it can only weaken the bound. */
    private final double[] ceilingUsd;

    private double boundUsd = Double.NEGATIVE_INFINITY;

    SplitBound(DesignProblem problem, Network network, Effort effort) {
        this.network = network;
        this.effort = effort;
        size = network.size();
        ShipTables any = network.ships().get(0);
        boolean imports = Arrays.stream(any.importTeu).sum()
                >= Arrays.stream(any.exportTeu).sum();
        double leastTeu =
                network.ships().stream().mapToDouble(LoopPricing::unitTeu).max().orElseThrow();
        headHaulTeu = Arrays.stream(imports ? any.importTeu : any.exportTeu)
                .map(teu -> teu < leastTeu ? 0 : teu)
                .toArray();
        int hubCalls = problem.feederCase().get(Settings.MAX_HUB_CALLS);
        for (int type = 0; type < network.ships().size(); type++) {
            if (network.fleet().get(type).most() > 0) {
                pricings.add(new LoopPricing(network, type, headHaulTeu, hubCalls, effort));
            }
        }
        ceilingUsd = new double[2 * size];
        double voyages = problem.days() * 24 / any.cycleHours;
        Map<String, FreightRate> rates = new HashMap<>();
        problem.feederCase().freightRates().forEach(rate -> rates.put(rate.terminal(), rate));
        for (int terminal = 0; terminal < size; terminal++) {
            double teu = any.importTeu[terminal] + any.exportTeu[terminal];
            ceilingUsd[size + terminal] = teu > 0 ? cheapestCallUsd(terminal) : 0;
            ceilingUsd[terminal] = headHaulTeu[terminal] > 0 ? Double.POSITIVE_INFINITY : 0;
            FreightRate rate = rates.get(network.name(terminal));
            if (rate != null) {
                double importUsd = voyages * (rate.importRevenueUsdPerTeu() + rate.penaltyUsdPerTeu());
                double exportUsd = voyages * (rate.exportRevenueUsdPerTeu() + rate.penaltyUsdPerTeu());
                double restUsdPerTeu =
                        headHaulTeu[terminal] == 0 ? Math.min(importUsd, exportUsd) : (imports ? exportUsd : importUsd);
                ceilingUsd[terminal] = headHaulTeu[terminal] * (imports ? importUsd : exportUsd);
                ceilingUsd[size + terminal] =
                        Math.min(ceilingUsd[size + terminal], (teu - headHaulTeu[terminal]) * restUsdPerTeu);
            }
        }
    }

    /** The best bound that the limit allows; negative infinity if it allows none. */
    double boundUsd() {
        try {
            converge();
            return boundUsd;
        } catch (Effort.Spent spent) {
            return boundUsd;
        }
    }

    private void converge() {
        Duals centre = estimate();
        double unitUsd = 1 + Arrays.stream(centre.terminalUsd()).average().orElse(0);
        Relaxation relaxation = new Relaxation(network.fleet(), centre, REACH * unitUsd, unitUsd, effort);
        for (int row = 0; row < ceilingUsd.length; row++) {
            if (Double.isFinite(ceilingUsd[row])) {
                relaxation.add(new Column(Column.NO_SHIP, 0, new int[] {row}, ceilingUsd[row], 0));
            }
        }
        price(centre).forEach(relaxation::add);
        while (true) {
            Duals latest = capped(relaxation.solve());
            double relaxedUsd = latest.boundUsd();
            if (relaxedUsd - boundUsd <= CLOSE_ENOUGH * Math.abs(relaxedUsd)) {
                return;
            }
            List<Loop> loops = List.of();
            for (double weight = SMOOTHING; loops.isEmpty(); weight = Math.max(0, weight - (1 - SMOOTHING))) {
                Duals mixed = latest.towards(centre, weight);
                double beforeUsd = boundUsd;
                loops = price(mixed).stream()
                        .filter(loop -> loop.reducedUsd(latest) < -1e-6 * unitUsd)
                        .toList();
                centre = boundUsd > beforeUsd ? mixed : centre;
                if (loops.isEmpty() && weight == 0) {
                    return;
                }
            }
            loops.forEach(relaxation::add);
        }
    }

    /** The cheapest loops at these prices. What they could still save on each TEU is taken off the bound. */
    private List<Loop> price(Duals duals) {
        List<Loop> loops = new ArrayList<>();
        double leastUsdPerTeu = 0;
        for (LoopPricing pricing : pricings) {
            leastUsdPerTeu = Math.min(leastUsdPerTeu, pricing.addCheapest(duals, loops));
        }
        double savingUsd = -leastUsdPerTeu * Arrays.stream(headHaulTeu).sum();
        boundUsd = Math.max(boundUsd, duals.boundUsd() - savingUsd);
        return loops;
    }

    /** Prices to start from: each terminal pays for its cheapest call, and its share of a full ship there and back. */
    private Duals estimate() {
        double[] rowUsd = ceilingUsd.clone();
        double[] shipUsd =
                network.fleet().stream().mapToDouble(CountRow::lastSlopeUsd).toArray();
        Duals duals = new Duals(rowUsd, network.fleet(), shipUsd);
        pricings.forEach(pricing -> pricing.reprice(duals));
        for (int terminal = 0; terminal < size; terminal++) {
            double radialUsd = Double.POSITIVE_INFINITY;
            for (LoopPricing pricing : pricings) {
                radialUsd = Math.min(radialUsd, pricing.radialUsd(terminal));
            }
            double movedUsd = headHaulTeu[terminal] > 0 ? rowUsd[size + terminal] / 2 : 0;
            rowUsd[terminal] = movedUsd + (Double.isFinite(radialUsd) ? radialUsd : 0);
            rowUsd[size + terminal] -= movedUsd;
        }
        return capped(duals);
    }

    private Duals capped(Duals duals) {
        double[] rowUsd = new double[ceilingUsd.length];
        Arrays.setAll(rowUsd, row -> Math.min(duals.terminalUsd()[row], ceilingUsd[row]));
        return new Duals(rowUsd, duals.countRows(), duals.countUsd());
    }

    /** Up to this price, no call pays without head haul. That keeps every step non-negative, as shortest paths need. */
    private double cheapestCallUsd(int terminal) {
        double usd = Double.POSITIVE_INFINITY;
        for (LoopPricing pricing : pricings) {
            usd = Math.min(usd, pricing.leastCallUsd(terminal));
        }
        return Double.isFinite(usd) ? usd : 0;
    }
}
