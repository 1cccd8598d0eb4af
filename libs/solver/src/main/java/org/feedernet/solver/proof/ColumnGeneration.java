package org.feedernet.solver.proof;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Solves the linear relaxation over every possible service, by adding those that would lower it. A quick local search
 * finds most of them. Only when it finds none does exact pricing run, which also gives the bound.
 */
final class ColumnGeneration {
    /** The partial services of one length that exact pricing keeps at first. It keeps more once that finds little. */
    private static final int FIRST_WIDTH_PER_TERMINAL = 24;

    private static final int WIDTH_GROWTH = 6;

    /** The most partial services kept of one length, which holds the memory used to some tens of megabytes. */
    private static final int MAX_WIDTH = 150_000;

    /** More columns in a round would save few rounds, and slow every pivot. */
    private static final int NEW_COLUMNS_PER_TERMINAL = 6;

    /** Prices may reach this many times the cost of a direct service. */
    private static final double REACH = 1_000;

    // Once this part of the limit is spent, a large case settles for a bound within this share of the relaxation's
    // cost.
    private static final double GOOD_ENOUGH_FROM = 0.35;
    private static final double GOOD_ENOUGH_GAP = 0.02;

    private final Network network;
    private final Effort effort;
    private final List<Pricing> pricings = new ArrayList<>();

    /** The cost of each column that the relaxation has been given. */
    private final Map<Column.Shape, Double> held = new HashMap<>();

    private double boundUsd = Double.NEGATIVE_INFINITY;
    private @Nullable Duals pricedAt;

    ColumnGeneration(Network network, Effort effort) {
        this.network = network;
        this.effort = effort;
        for (int type = 0; type < network.ships().size(); type++) {
            if (network.fleet().get(type).most() > 0) {
                pricings.add(new Pricing(network, type, effort));
            }
        }
    }

    /** The best bound so far; negative infinity before the first. */
    double boundUsd() {
        return boundUsd;
    }

    /** Optimal prices, at which no service has a negative reduced cost; empty if that could not be settled. */
    Optional<Duals> converge() {
        List<Column> first = directServices();
        double unitUsd = 1
                + first.stream().mapToDouble(Column::usd).average().orElse(0)
                + network.fleet().stream()
                        .mapToDouble(CountRow::lastSlopeUsd)
                        .max()
                        .orElse(0);
        first.addAll(network.given());
        Duals zero = new Duals(
                new double[network.size()],
                network.fleet(),
                new double[network.fleet().size()]);
        Relaxation relaxation = new Relaxation(network.fleet(), zero, REACH * unitUsd, unitUsd, effort);
        first.forEach(relaxation::add);
        double noiseUsd = 1e-7 * unitUsd;
        int width = FIRST_WIDTH_PER_TERMINAL * (network.size() + 1);
        Duals duals = relaxation.solve().feasibleFor(network.given());
        while (true) {
            List<Column> fresh = spread(searchNear(relaxation, duals, -noiseUsd), duals);
            if (fresh.isEmpty()) {
                Pricing.Listing listing = list(duals, -noiseUsd, width);
                Duals feasible = duals.lowered(-listing.unlistedUsdPerCall()).feasibleFor(listing.columns());
                boundUsd = Math.max(boundUsd, feasible.boundUsd());
                fresh = spread(listing.columns(), duals);
                boolean complete = listing.completeBelowUsd() >= -noiseUsd;
                if (fresh.isEmpty() && complete) {
                    return Optional.of(feasible);
                }
                if ((fresh.isEmpty() && width == MAX_WIDTH) || goodEnough(duals.boundUsd())) {
                    return Optional.empty();
                }
                if (!complete && fresh.size() <= network.size() / 4) {
                    width = Math.min(MAX_WIDTH, WIDTH_GROWTH * width);
                }
            }
            if (!fresh.isEmpty()) {
                fresh.forEach(relaxation::add);
                duals = relaxation.solve().feasibleFor(network.given());
            }
        }
    }

    /** Where no proof can follow, the search makes better use of the time than the last of the bound does. */
    private boolean goodEnough(double relaxedUsd) {
        return network.size() > Prover.MAX_TERMINALS
                && effort.progress() > GOOD_ENOUGH_FROM
                && boundUsd >= (1 - GOOD_ENOUGH_GAP) * relaxedUsd;
    }

    /** Every column whose reduced cost is below the gap, as far as there is room. */
    Pricing.Listing withinGap(Duals duals, double gapUsd) {
        Pricing.Listing listing = list(duals, gapUsd, MAX_WIDTH);
        listing.columns().addAll(network.given());
        return listing;
    }

    /** What a local search finds from each service of the relaxed design. */
    private List<Column> searchNear(Relaxation relaxation, Duals duals, double belowUsd) {
        reprice(duals);
        List<int[]> starts = new ArrayList<>();
        for (Relaxation.Part part : relaxation.solution()) {
            if (part.column().sailed() && !network.locked(part.column().calls()[0])) {
                starts.add(part.column().calls());
            }
        }
        List<Column> found = new ArrayList<>();
        for (Pricing pricing : pricings) {
            pricing.searchFrom(starts, belowUsd, found);
        }
        return found;
    }

    private void reprice(Duals duals) {
        if (pricedAt != duals) {
            pricings.forEach(pricing -> pricing.reprice(duals));
            pricedAt = duals;
        }
    }

    private Pricing.Listing list(Duals duals, double belowUsd, int width) {
        reprice(duals);
        List<Column> columns = new ArrayList<>();
        double completeBelowUsd = belowUsd;
        double unlistedUsdPerCall = Math.min(0, belowUsd);
        for (Pricing pricing : pricings) {
            Pricing.Listing listing = pricing.list(belowUsd, width);
            columns.addAll(listing.columns());
            completeBelowUsd = Math.min(completeBelowUsd, listing.completeBelowUsd());
            unlistedUsdPerCall = Math.min(unlistedUsdPerCall, listing.unlistedUsdPerCall());
        }
        return new Pricing.Listing(columns, completeBelowUsd, unlistedUsdPerCall);
    }

    private List<Column> directServices() {
        List<Column> columns = new ArrayList<>();
        for (int type = 0; type < network.ships().size(); type++) {
            for (int terminal = 0; terminal < network.size(); terminal++) {
                if (!network.locked(terminal)) {
                    columns.addAll(network.columns(type, new int[] {terminal}));
                }
            }
        }
        return columns;
    }

    /** The best few new columns through each terminal: the best overall are nearly all alike. */
    private List<Column> spread(List<Column> columns, Duals duals) {
        int[] taken = new int[network.size()];
        List<Column> chosen = new ArrayList<>();
        effort.spend(50L * columns.size());
        for (PricedColumn priced : PricedColumn.cheapestFirst(columns, duals, Double.POSITIVE_INFINITY)) {
            Column column = priced.column();
            int fewest = Integer.MAX_VALUE;
            for (int call : column.calls()) {
                fewest = Math.min(fewest, taken[call]);
            }
            if (fewest < NEW_COLUMNS_PER_TERMINAL
                    && column.usd() < held.getOrDefault(column.shape(), Double.POSITIVE_INFINITY)) {
                held.put(column.shape(), column.usd());
                chosen.add(column);
                for (int call : column.calls()) {
                    taken[call]++;
                }
            }
        }
        return chosen;
    }
}
