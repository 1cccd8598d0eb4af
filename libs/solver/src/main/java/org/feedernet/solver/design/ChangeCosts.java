package org.feedernet.solver.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.feedernet.model.design.Rotation;
import org.feedernet.model.settings.Settings;
import org.feedernet.solver.search.Hashes;

/**
 * The change cost of a service, by its signature: the sum of a hash of each leg. Only the few services of the networks
 * before pay less than the full amount.
 */
final class ChangeCosts {
    private final double fullUsd;
    private final long[] keys;
    private final double[] reliefUsd;
    private final List<int[]> services = new ArrayList<>();

    ChangeCosts(DesignTables tables) {
        fullUsd = tables.problem.networksBefore().size()
                * tables.problem.feederCase().get(Settings.CHANGE_COST_USD);
        List<Rotation> outlines = tables.chargesChanges() ? tables.problem.servicesBefore() : List.of();
        keys = new long[Integer.highestOneBit(8 * outlines.size() + 1)];
        reliefUsd = new double[keys.length];
        for (Rotation outline : outlines) {
            int type = tables.type(outline.shipType());
            int[] calls = outline.calls().stream().mapToInt(tables::node).toArray();
            if (type >= 0 && canBeSailed(tables, calls)) {
                int hub = tables.hubOf[calls[0]];
                long signature = leg(hub, calls[0]) + leg(calls[calls.length - 1], hub);
                for (int i = 1; i < calls.length; i++) {
                    signature += leg(calls[i - 1], calls[i]);
                }
                int place = place(signature + type);
                keys[place] = signature + type;
                reliefUsd[place] = fullUsd - tables.evaluator.changeUsd(outline);
                services.add(calls);
            }
        }
    }

    static long leg(int from, int to) {
        return from == to ? 0 : Hashes.of(from, to);
    }

    boolean apply() {
        return fullUsd > 0;
    }

    /** The change cost of a service that is in none of the networks before. */
    double fullUsd() {
        return fullUsd;
    }

    double usd(long signature, int type) {
        return fullUsd == 0 ? 0 : fullUsd - reliefUsd[place(signature + type)];
    }

    /** The calls of the services before that the search may sail again. */
    List<int[]> services() {
        return services;
    }

    private int place(long key) {
        int place = (int) key & (keys.length - 1);
        while (keys[place] != 0 && keys[place] != key) {
            place = (place + 1) & (keys.length - 1);
        }
        return place;
    }

    private static boolean canBeSailed(DesignTables tables, int[] calls) {
        if (calls.length == 0 || Arrays.stream(calls).anyMatch(call -> call < 0)) {
            return false;
        }
        int hub = tables.hubOf[calls[0]];
        int[] terminals = Arrays.stream(calls).filter(call -> call != hub).toArray();
        return calls[0] != hub
                && calls[calls.length - 1] != hub
                && calls.length - terminals.length < tables.problem.feederCase().get(Settings.MAX_HUB_CALLS)
                && Arrays.stream(terminals).allMatch(call -> tables.hubOf[call] == hub)
                && Arrays.stream(terminals).distinct().count() == terminals.length;
    }
}
