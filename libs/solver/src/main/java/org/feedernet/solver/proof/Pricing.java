package org.feedernet.solver.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.feedernet.model.Tolerance;

/**
 * Lists the services of one ship type whose reduced cost is below a threshold, by labelling: partial services grow a call
 * at a time. Each carries a floor on its reduced cost, from {@link HourlySteps}. It is dropped once that floor plus its
 * {@link CompletionBound} reaches the threshold. Only whole services are costed exactly.
 */
final class Pricing {
    private static final int MAX_COLUMNS = 100_000;

    private final Network network;
    private final int type;
    private final ShipTables tables;
    private final Effort effort;
    private final int hub;
    private final double capacityTeu;
    private final double[][] floorUsd;
    /** The most hours that may have passed on leaving each terminal. */
    private final double[] latestHours;

    private final CompletionBound byImports;
    private final CompletionBound byExports;
    private final CompletionBound byBoth;
    private final boolean comparable;
    private final boolean[] called;
    private final double[] candidate = new double[Labels.FIELDS];
    private Duals duals;
    private boolean completionsStale;

    /**
     * @param completeBelowUsd every service with a lower reduced cost is listed, or one as good with the same terminals
     * @param unlistedUsdPerCall zero or less: no service that was left out for want of room has a lower reduced cost per call
     */
    record Listing(List<Column> columns, double completeBelowUsd, double unlistedUsdPerCall) {}

    Pricing(Network network, int type, Effort effort) {
        this.network = network;
        this.type = type;
        this.effort = effort;
        tables = network.ships().get(type);
        hub = tables.hub;
        capacityTeu = tables.ship.capacityTeu() + Tolerance.EPSILON;
        floorUsd = new double[hub + 1][hub + 1];
        latestHours = latestHours();
        Neighbours neighbours = new Neighbours(tables, effort);
        byImports = new CompletionBound(tables.importTeu, capacityTeu, neighbours);
        byExports = new CompletionBound(tables.exportTeu, capacityTeu, neighbours);
        byBoth = new CompletionBound(
                IntStream.range(0, hub)
                        .mapToDouble(i -> tables.importTeu[i] + tables.exportTeu[i])
                        .toArray(),
                2 * capacityTeu,
                neighbours);
        comparable = tables.shorterIsCheaper() && !tables.orderMatters();
        called = new boolean[hub + 1];
        duals = new Duals(new double[hub], List.of(), new double[0]);
    }

    /** Found by shortest paths, since the quickest way back to the hub need not be the direct one. */
    private double[] latestHours() {
        double[] latest = new double[hub + 1];
        Arrays.fill(latest, Double.NEGATIVE_INFINITY);
        latest[hub] = tables.maxVoyageHours + 2 * Tolerance.EPSILON;
        for (boolean changed = true; changed; ) {
            effort.spend((long) hub * hub);
            changed = false;
            for (int from = 0; from < hub; from++) {
                for (int to = 0; to <= hub; to++) {
                    if (tables.open(from, to) && latest[to] - tables.hours[from][to] > latest[from]) {
                        latest[from] = latest[to] - tables.hours[from][to];
                        changed = true;
                    }
                }
            }
        }
        return latest;
    }

    void reprice(Duals prices) {
        duals = prices;
        effort.spend(3L * hub * hub);
        HourlySteps steps = HourlySteps.at(tables, prices.countUsd()[type]);
        double startUsd = network.changeUsd() + steps.usdPerHour() * (tables.ship.layUpHours() - Tolerance.EPSILON);
        for (int from = 0; from <= hub; from++) {
            for (int to = 0; to <= hub; to++) {
                boolean usable = tables.open(from, to)
                        && (to == hub
                                || (!network.locked(to)
                                        && Math.max(tables.importTeu[to], tables.exportTeu[to]) <= capacityTeu));
                floorUsd[from][to] = usable
                        ? steps.usd(from, to)
                                + (from == hub ? startUsd : 0)
                                - (to == hub ? 0 : prices.terminalUsd()[to])
                        : Double.POSITIVE_INFINITY;
            }
        }
        completionsStale = true;
    }

    /** Adds to {@code found} the columns below the threshold that a local search from each of the starts meets. */
    void searchFrom(List<int[]> starts, double belowUsd, List<Column> found) {
        HeuristicPricing search = new HeuristicPricing(network, type, duals, floorUsd, belowUsd, found, effort);
        starts.forEach(search::descendFrom);
    }

    /** Keeps about {@code width} partial services of each length, the most promising ones. */
    Listing list(double belowUsd, int width) {
        if (completionsStale) {
            byImports.reprice(floorUsd, effort);
            byExports.reprice(floorUsd, effort);
            byBoth.reprice(floorUsd, effort);
            completionsStale = false;
        }
        Map<Column.Shape, Column> found = new LinkedHashMap<>();
        double completeBelowUsd = belowUsd;
        double unlistedUsdPerCall = 0;
        for (Labels labels = Labels.atHub(hub); labels.size() > 0; ) {
            Labels longer = labels.successor(belowUsd, width, comparable);
            for (int label = 0; label < labels.size(); label++) {
                effort.spend(2L * hub);
                int[] calls = labels.calls(label);
                if (tables.simulated.length > 0 && calls.length > 0 && missesServiceLevel(calls)) {
                    continue;
                }
                if (tables.limits.length > 0 && calls.length > 0 && new RoundTrip(tables, calls).breaksFurtherLimit()) {
                    continue;
                }
                if (labels.get(label, Labels.FLOOR_USD) + floorUsd[labels.terminal(label)][hub] < belowUsd) {
                    close(calls, belowUsd, found);
                }
                if (found.size() > MAX_COLUMNS) {
                    return new Listing(
                            new ArrayList<>(found.values()), Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY);
                }
                mark(called, calls, true);
                extend(labels, label, longer);
                mark(called, calls, false);
            }
            if (longer.cutOffUsd() < belowUsd) {
                completeBelowUsd = Math.min(completeBelowUsd, longer.cutOffUsd());
                unlistedUsdPerCall = Math.min(unlistedUsdPerCall, longer.cutOffUsd() / longer.length());
            }
            labels.retire();
            labels = longer;
        }
        return new Listing(new ArrayList<>(found.values()), completeBelowUsd, unlistedUsdPerCall);
    }

    private boolean missesServiceLevel(int[] calls) {
        effort.spend((long) tables.simulated.length * calls.length);
        return new RoundTrip(tables, calls).missesServiceLevel();
    }

    static void mark(boolean[] called, int[] calls, boolean value) {
        for (int call : calls) {
            called[call] = value;
        }
    }

    /** Costs the calls as a whole service, and lists the ways to sail it that are below the threshold. */
    private void close(int[] calls, double belowUsd, Map<Column.Shape, Column> found) {
        effort.spend((20L + tables.simulated.length) * calls.length);
        for (Column column : network.columns(type, calls)) {
            double reducedUsd = duals.reducedUsd(column);
            if (reducedUsd < belowUsd
                    && column.ships() <= network.fleet().get(type).most()) {
                found.merge(column.shape(), column, (held, other) -> other.usd() < held.usd() ? other : held);
            }
        }
    }

    /** A further call's imports are on board from the hub on, so they add to the peak load so far. */
    private void extend(Labels labels, int label, Labels longer) {
        int from = labels.terminal(label);
        double[] stepUsd = floorUsd[from];
        double soFarUsd = labels.get(label, Labels.FLOOR_USD);
        double soFarPeak = labels.get(label, Labels.PEAK_TEU);
        double soFarExports = labels.get(label, Labels.EXPORT_TEU);
        for (int to = 0; to < hub; to++) {
            double exports = soFarExports + tables.exportTeu[to];
            double loaded = soFarPeak + tables.importTeu[to];
            double peak = loaded > exports ? loaded : exports;
            if (peak > capacityTeu || called[to]) {
                continue;
            }
            double usd = soFarUsd + stepUsd[to];
            double homeUsd = byImports.leastUsd(to, capacityTeu - peak);
            if (usd + homeUsd >= longer.cutOffUsd()) {
                continue;
            }
            homeUsd = Math.max(
                    homeUsd,
                    Math.max(
                            byExports.leastUsd(to, capacityTeu - exports),
                            byBoth.leastUsd(to, 2 * capacityTeu - peak - exports)));
            double hours = labels.get(label, Labels.HOURS) + tables.hours[from][to];
            if (usd + homeUsd < longer.cutOffUsd() && hours <= latestHours[to]) {
                candidate[Labels.FLOOR_USD] = usd;
                candidate[Labels.PROMISE_USD] = usd + homeUsd;
                candidate[Labels.EXPORT_TEU] = exports;
                candidate[Labels.PEAK_TEU] = peak;
                candidate[Labels.HOURS] = hours;
                candidate[Labels.ADDITIVE_USD] = labels.get(label, Labels.ADDITIVE_USD) + tables.additiveUsd(from, to);
                if (!tables.oneSpeed()) {
                    candidate[Labels.MILES] = labels.get(label, Labels.MILES) + tables.miles[from][to];
                    candidate[Labels.BURN_USD] = labels.get(label, Labels.BURN_USD) + tables.burnUsd[from][to];
                }
                effort.spend(20);
                longer.offer(label, to, labels.key(label) ^ network.key(to), candidate, called);
            }
        }
    }
}
