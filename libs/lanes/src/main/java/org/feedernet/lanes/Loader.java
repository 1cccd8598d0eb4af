package org.feedernet.lanes;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.feedernet.model.Tolerance;
import org.feedernet.model.load.CargoMix;
import org.jspecify.annotations.Nullable;

/**
 * The heuristic flow. Waiting lanes take their cheapest paths, the highest margin first. A path may use a full leg by
 * displacing the cargo that gains least there, whose lane then waits in turn.
 */
final class Loader {
    private static final double TINY_USD = 1e-6;

    private final Network network;
    private final LaneTables tables;
    private final Tolls tolls = new Displacement();
    private final BitSet waiting = new BitSet();
    private final BitSet waitingLast = new BitSet();
    private final double[] hopedUsd;
    /** By place: the lanes that wait to leave it, and after them those that wait to reach it. So are the trees. */
    private final int[] demand;

    private final @Nullable PathTree[] trees;
    private final PathTree toLeg;
    private final PathTree fromLeg;
    private final double[] legUsd;
    private final double[] legHours;
    private final List<Call> calls = new ArrayList<>();
    private double hopeUsd;
    /** Trees that grew before this version of the network are not used. */
    private long validFrom;

    Loader(Network network) {
        this.network = network;
        tables = network.tables;
        hopedUsd = new double[tables.lanes.length];
        demand = new int[2 * tables.places.length];
        trees = new PathTree[demand.length];
        legUsd = new double[demand.length];
        legHours = new double[demand.length];
        toLeg = new PathTree(network, tolls, true);
        fromLeg = new PathTree(network, tolls, false);
    }

    /** A full leg costs what its weakest cargo gains. A loop without hours to spare handles nothing more. */
    private final class Displacement implements Tolls {
        @Override
        public double legUsd(Loop loop, int leg) {
            if (!loop.full(leg)) {
                boolean crowded = loop.loadTeu[leg] > Tuning.CROWDED * loop.ship.weeklyTeu;
                return tables.typicalUsd * (crowded ? Tuning.CROWDED_TOLL : Tuning.LEG_TOLL);
            }
            Flow weakest = loop.weakest(leg);
            return weakest == null
                    ? Double.POSITIVE_INFINITY
                    : tables.typicalUsd * Tuning.CROWDED_TOLL + Math.max(0, weakest.surplusUsd);
        }

        @Override
        public double moveUsd(Loop loop, int terminal) {
            if (!tables.staysVary) {
                return 0;
            }
            return loop.spareHours() < Tolerance.EPSILON ? Double.POSITIVE_INFINITY : loop.moveUsd(terminal);
        }
    }

    /** Takes cargo off a flow, and lets its lane wait in the hope of winning that back. */
    void unload(Flow flow, double teu) {
        if (flow.teu > 0) {
            double gapUsd = network.gapUsd(flow.lane);
            network.carry(flow, -teu);
            add(flow.lane, hopedUsd[flow.lane] + network.gapUsd(flow.lane) - gapUsd);
        }
    }

    /** Takes a flow off, and lets its lane wait until all others have had their turn. */
    void postpone(Flow flow) {
        unload(flow, flow.teu);
        if (waiting.get(flow.lane)) {
            waiting.clear(flow.lane);
            waitingLast.set(flow.lane);
        }
    }

    /** Lets a lane wait, if it could gain. */
    void add(int lane) {
        add(lane, network.gapUsd(lane));
    }

    private void add(int lane, double hopeOfUsd) {
        Trade trade = tables.lanes[lane];
        if (network.barUsd(lane) <= trade.leastUsd() + TINY_USD
                || !network.reaches(trade.from())
                || !network.reaches(trade.to())) {
            return;
        }
        if (!waiting.get(lane) && !waitingLast.get(lane)) {
            waiting.set(lane);
            count(trade, 1);
        }
        hopeUsd += hopeOfUsd - hopedUsd[lane];
        hopedUsd[lane] = hopeOfUsd;
    }

    void addAll() {
        for (int lane = 0; lane < tables.lanes.length; lane++) {
            add(lane);
        }
    }

    /** Lets those lanes wait that could gain by the leg from a call. */
    void offer(Call call) {
        int places = tables.places.length;
        toLeg.growFrom(call.loop().calls[call.loop().next(call.index)]);
        fromLeg.growFrom(call);
        for (int i = 0; i < 2 * places; i++) {
            PathTree tree = i < places ? toLeg : fromLeg;
            PathTree.Label label = tree.best(i % places, Double.POSITIVE_INFINITY);
            legUsd[i] = label == null ? Double.POSITIVE_INFINITY : tree.usd(label);
            legHours[i] = tables.timed ? tree.leastHours(i % places) : 0;
        }
        double ownHours =
                tables.timed ? call.loop().hours(call.index, call.loop().next(call.index)) : 0;
        for (int lane = 0; lane < tables.lanes.length; lane++) {
            Trade trade = tables.lanes[lane];
            int to = places + trade.to();
            double gainUsd = network.barUsd(lane) - legUsd[trade.from()] - legUsd[to];
            if (gainUsd > 0 && legHours[trade.from()] + legHours[to] - ownHours <= trade.maxHours()) {
                add(
                        lane,
                        Math.max(
                                hopedUsd[lane],
                                trade.mustCarry()
                                        ? network.gapUsd(lane)
                                        : Math.min(network.gapUsd(lane), gainUsd * trade.teu())));
            }
        }
    }

    /** Gives every waiting lane its turn. Returns false, and gives up, once the cargo cannot gain that much in all. */
    boolean load(double neededUsd) {
        validFrom = ++network.version;
        int turns = tables.lanes.length + Tuning.EXTRA_TURNS;
        while (network.cargoUsd() + hopeUsd >= neededUsd) {
            int lane = turns-- > 0 ? takeNext() : -1;
            if (lane < 0) {
                clear();
                return network.cargoUsd() >= neededUsd;
            }
            serve(lane);
        }
        clear();
        return false;
    }

    void clear() {
        while (takeNext() >= 0) {
            // Each lane is struck off as it is taken.
        }
        hopeUsd = 0;
    }

    private int takeNext() {
        BitSet queue = waiting.isEmpty() ? waitingLast : waiting;
        int lane = queue.nextSetBit(0);
        if (lane >= 0) {
            queue.clear(lane);
            count(tables.lanes[lane], -1);
            hopeUsd -= hopedUsd[lane];
            hopedUsd[lane] = 0;
        }
        return lane;
    }

    private void count(Trade trade, int more) {
        demand[trade.from()] += more;
        demand[tables.places.length + trade.to()] += more;
    }

    /** Moves the lane's cargo that is left, and then that on its dearest paths, to better paths while there are any. */
    private void serve(int lane) {
        Trade trade = tables.lanes[lane];
        int inbound = tables.places.length + trade.to();
        boolean backward = !isValid(trade.from()) && (isValid(inbound) || demand[inbound] > demand[trade.from()]);
        int root = backward ? trade.to() : trade.from();
        for (int paths = 0;
                paths < Tuning.PATHS_PER_TURN && network.barUsd(lane) > trade.leastUsd() + TINY_USD;
                paths++) {
            PathTree tree = tree(backward ? inbound : trade.from(), root, backward);
            PathTree.Label label =
                    tree.best(backward ? trade.from() : trade.to(), trade.maxHours(), network.barUsd(lane) - TINY_USD);
            if (label == null) {
                return;
            }
            tree.calls(label, calls);
            if (!move(lane, tree.usd(label))) {
                if (tree.version == network.version) {
                    return;
                }
                tree.grow(root);
            }
        }
    }

    private boolean isValid(int index) {
        PathTree tree = trees[index];
        return tree != null && tree.version >= validFrom;
    }

    private PathTree tree(int index, int root, boolean backward) {
        PathTree tree = trees[index];
        if (tree == null) {
            tree = new PathTree(network, tolls, backward);
            trees[index] = tree;
        }
        if (tree.version < validFrom) {
            tree.grow(root);
        }
        return tree;
    }

    /** Moves as much as fits on to the path in {@code calls}, unless it has become dearer than the tree said. */
    private boolean move(int lane, double expectedUsd) {
        Flow dearest = network.leftTeu(lane) > Loop.TINY_TEU ? null : dearest(lane);
        double teu = Math.min(dearest == null ? network.leftTeu(lane) : dearest.teu, timeForTeu(calls));
        double usd = tables.handlingUsd[calls.get(calls.size() - 1).terminal];
        double unforeseenUsd = 0;
        CargoMix mix = tables.lanes[lane].mix();
        for (int i = 0; i < calls.size(); i += 2) {
            Call from = calls.get(i);
            Call to = calls.get(i + 1);
            Loop loop = from.loop();
            usd += (i == 0 ? tables.handlingUsd : tables.transshipmentUsd)[from.terminal]
                    + tolls.moveUsd(loop, from.terminal)
                    + tolls.moveUsd(loop, to.terminal);
            for (int leg = from.index; leg != to.index; leg = loop.next(leg)) {
                double tollUsd = tolls.legUsd(loop, leg);
                usd += tollUsd;
                Flow weakest = loop.roomTeu(leg) < Loop.TINY_TEU ? loop.weakest(leg) : null;
                teu = Math.min(teu, weakest == null ? loop.roomTeu(leg) : weakest.teu);
                // The trees are shared by all lanes, so their tolls do not know what this cargo displaces by its weight
                // or plugs.
                double displacedUsd = 0;
                for (int limit = 0; limit < loop.furtherLoad.length; limit++) {
                    double roomTeu = loop.roomTeu(leg, limit, mix);
                    Flow victim = roomTeu < Loop.TINY_TEU ? loop.weakest(leg, limit) : null;
                    if (victim != null) {
                        double victimTeu =
                                loop.ship.limits[limit].perTeu(mix) / loop.ship.limits[limit].perTeu(victim.mix);
                        displacedUsd = Math.max(displacedUsd, victimTeu * victim.surplusUsd + TINY_USD);
                        roomTeu = victim.teu / victimTeu;
                    }
                    teu = Math.min(teu, roomTeu);
                }
                unforeseenUsd += Math.max(0, displacedUsd - tollUsd);
            }
        }
        if (usd > expectedUsd + TINY_USD
                || teu < Loop.TINY_TEU / 2
                || (unforeseenUsd > 0 && usd + unforeseenUsd >= network.barUsd(lane))) {
            return false;
        }
        if (dearest != null) {
            network.carry(dearest, -teu);
        }
        for (int i = 0; i < calls.size(); i += 2) {
            Loop loop = calls.get(i).loop();
            for (int leg = calls.get(i).index; leg != calls.get(i + 1).index; leg = loop.next(leg)) {
                makeRoom(loop, leg, teu, mix);
            }
        }
        network.carry(network.flow(lane, calls), teu);
        return true;
    }

    /** Displaces the weakest cargo from a leg until it has room for that much of such cargo. */
    void makeRoom(Loop loop, int leg, double teu, CargoMix mix) {
        for (int limit = 0; limit < loop.furtherLoad.length; limit++) {
            double needed = teu * loop.ship.limits[limit].perTeu(mix);
            while (needed - loop.room(leg, limit) > Loop.TINY_TEU / 10) {
                Flow victim = loop.weakest(leg, limit);
                if (victim == null) {
                    break;
                }
                unload(victim, (needed - loop.room(leg, limit)) / loop.ship.limits[limit].perTeu(victim.mix));
            }
        }
        while (teu - loop.roomTeu(leg) > Loop.TINY_TEU / 100) {
            Flow weakest = loop.weakest(leg);
            if (weakest == null) {
                return;
            }
            unload(weakest, teu - loop.roomTeu(leg));
        }
    }

    /** The most TEU that a path's loops have the hours to handle. */
    private double timeForTeu(List<Call> path) {
        double most = Double.POSITIVE_INFINITY;
        for (int i = 0; tables.staysVary && i < path.size(); i += 2) {
            Loop loop = path.get(i).loop();
            double hoursPerTeu = 0;
            for (Call call : path) {
                hoursPerTeu += call.loop == loop ? loop.ship.hoursPerTeu[call.terminal] : 0;
            }
            most = Math.min(most, loop.spareHours() / hoursPerTeu);
        }
        return most;
    }

    private @Nullable Flow dearest(int lane) {
        Flow dearest = null;
        for (Flow flow : network.flows(lane)) {
            dearest = flow.teu > 0 && (dearest == null || flow.usd > dearest.usd) ? flow : dearest;
        }
        return dearest;
    }
}
