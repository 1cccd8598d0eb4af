package org.feedernet.lanes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.feedernet.model.cases.Money;
import org.feedernet.model.lanes.Findings.Reason;
import org.feedernet.model.lanes.LaneEvaluator;
import org.feedernet.model.load.CargoMix;

/** Says why a network leaves cargo behind, by the first thing that stands in its way. */
final class Reasons {
    private final Network network;
    private final LaneTables tables;
    private final Money money;
    private final Map<Integer, PathTree> trees = new HashMap<>();

    private Reasons(Network network) {
        this.network = network;
        tables = network.tables;
        money = Money.of(tables.evaluator.problem().feederCase());
    }

    /** By the lane's number. */
    static Map<Integer, Reason> of(Network network) {
        Reasons reasons = new Reasons(network);
        return IntStream.range(0, network.tables.lanes.length)
                .filter(lane -> network.leftTeu(lane) > Loop.TINY_TEU)
                .mapToObj(lane -> network.tables.lanes[lane])
                .collect(Collectors.toMap(Trade::number, reasons::why));
    }

    private Reason why(Trade lane) {
        for (int place : List.of(lane.from(), lane.to())) {
            if (!network.reaches(place)) {
                return general("no service calls at "
                        + Arrays.stream(tables.places[place])
                                .mapToObj(tables.terminals::get)
                                .collect(Collectors.joining(" or ")));
            }
        }
        PathTree tree = trees.computeIfAbsent(lane.from(), place -> {
            PathTree grown = new PathTree(network, Tolls.FREE, false);
            grown.grow(place, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
            return grown;
        });
        if (Double.isInfinite(tree.leastHours(lane.to()))) {
            return general("no service calls at both ends, and no allowed transshipment joins them");
        }
        PathTree.Label cheapest = tree.best(lane.to(), lane.maxHours());
        if (cheapest == null) {
            return general(String.format(
                    Locale.ROOT,
                    "the quickest path takes %.2f days, over the limit of %.2f",
                    tree.leastHours(lane.to()) / 24,
                    lane.maxHours() / 24));
        }
        if (tree.usd(cheapest) >= lane.worthUsd()) {
            return general("handling costs " + money.whole(tree.usd(cheapest)) + " a TEU, and leaving it only "
                    + money.whole(lane.worthUsd()));
        }
        List<Call> calls = new ArrayList<>();
        tree.calls(cheapest, calls);
        return bottleneck(calls, lane.mix());
    }

    private static Reason general(String text) {
        return new Reason(null, text);
    }

    private Reason bottleneck(List<Call> calls, CargoMix cargo) {
        Reason found = general("the time to handle it costs more in fuel or delay than it earns");
        for (int i = 0; i < calls.size(); i += 2) {
            Loop loop = calls.get(i).loop();
            int service = network.loops.indexOf(loop) + 1;
            for (int leg = calls.get(i).index; leg != calls.get(i + 1).index; leg = loop.next(leg)) {
                if (loop.roomTeu(leg, cargo) < LaneEvaluator.NOISE_TEU) {
                    return new Reason(
                            service,
                            state(loop, leg, cargo) + " from " + tables.terminals.get(loop.calls[leg].terminal) + " to "
                                    + tables.terminals.get(loop.calls[loop.next(leg)].terminal));
                }
            }
            if (tables.staysVary && loop.spareHours() < 1e-3) {
                found = new Reason(service, "has no time to handle more");
            }
        }
        return found;
    }

    private static String state(Loop loop, int leg, CargoMix cargo) {
        for (int limit = 0; limit < loop.furtherLoad.length; limit++) {
            if (loop.roomTeu(leg, limit, cargo) < LaneEvaluator.NOISE_TEU) {
                return "is out of " + loop.ship.limits[limit].label();
            }
        }
        return "is full";
    }
}
