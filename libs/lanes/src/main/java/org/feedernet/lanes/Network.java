package org.feedernet.lanes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.feedernet.model.lanes.LaneEvaluator;
import org.feedernet.solver.schedule.WindowRule;

/** Loops and the cargo on them, changed in place. Every change since the last commit can be undone. For one thread. */
final class Network {
    private static final double DUST_TEU = 1e-7;
    private static final double SHORT_TEU = LaneEvaluator.NOISE_TEU / 2;

    final LaneTables tables;
    final List<Loop> loops = new ArrayList<>();
    final int[] deployed;
    /** Counts the changes, so that a path tree can tell whether it is up to date. */
    long version;

    private final List<List<Call>> callsAt;
    private final List<List<Flow>> flows;
    private final double[] leftTeu;
    private final double[] laneUsd;
    /** For each lane, what a new path must cost less than to be of use. */
    private final double[] barUsd;

    private final double shortUsd;
    private final double missUsd;
    private double cargoUsd;
    private int shortLanes;

    private final List<Flow> changedFlows = new ArrayList<>();
    private double[] teuBefore = new double[64];
    private final List<ShipsBefore> changedShips = new ArrayList<>();
    private final List<Loop> loopsBefore = new ArrayList<>();
    private List<Loop> removed = List.of();
    private List<Loop> added = List.of();

    private record ShipsBefore(Loop loop, int ships) {}

    /** @param shortUsd the penalty for each lane that must be carried and is not, however little is left. That for the {@link #misses} follows from it */
    Network(LaneTables tables, double shortUsd) {
        this.tables = tables;
        this.shortUsd = shortUsd;
        missUsd = Tuning.MISS * shortUsd;
        deployed = new int[tables.ships.size()];
        callsAt = Stream.<List<Call>>generate(ArrayList::new)
                .limit(tables.terminals.size())
                .collect(Collectors.toList());
        flows = Stream.<List<Flow>>generate(ArrayList::new)
                .limit(tables.lanes.length)
                .collect(Collectors.toList());
        leftTeu = Stream.of(tables.lanes).mapToDouble(Trade::teu).toArray();
        barUsd = Stream.of(tables.lanes).mapToDouble(Trade::worthUsd).toArray();
        laneUsd = new double[leftTeu.length];
        shortLanes =
                (int) IntStream.range(0, leftTeu.length).filter(this::isShort).count();
    }

    List<Call> callsAt(int terminal) {
        return callsAt.get(terminal);
    }

    boolean reaches(int place) {
        for (int terminal : tables.places[place]) {
            if (!callsAt.get(terminal).isEmpty()) {
                return true;
            }
        }
        return false;
    }

    List<Flow> flows(int lane) {
        return flows.get(lane);
    }

    double leftTeu(int lane) {
        return leftTeu[lane];
    }

    double barUsd(int lane) {
        return barUsd[lane];
    }

    /** The most that the lane could still gain. */
    double gapUsd(int lane) {
        Trade trade = tables.lanes[lane];
        return trade.teu() * Math.max(0, trade.marginUsd()) - laneUsd[lane] + (isShort(lane) ? shortUsd : 0);
    }

    int shortLanes() {
        return shortLanes;
    }

    double cargoUsd() {
        return cargoUsd - shortLanes * shortUsd;
    }

    double sailingUsd() {
        double usd = 0;
        for (Loop loop : loops) {
            usd += loop.usd();
        }
        for (ShipTable ship : tables.ships) {
            usd += ship.fleetUsd(deployed[ship.index]);
        }
        return usd;
    }

    /** The profit, but for a constant. */
    double profitUsd() {
        return cargoUsd() - sailingUsd();
    }

    /** What a search raises: the profit, less the penalties for windows and berths. */
    double valueUsd() {
        return profitUsd() - (missUsd > 0 ? missUsd * misses() : 0);
    }

    /** The loops that cannot keep their windows or buffer, and the calls that cannot find a berth. A schedule may miss more. */
    int misses() {
        WindowRule windows = tables.windows;
        if (windows == null) {
            return 0;
        }
        int misses = 0;
        for (Loop loop : loops) {
            misses += loop.keepsWindows(windows, loop.ships) ? 0 : 1;
        }
        for (int terminal = 0; terminal < callsAt.size(); terminal++) {
            List<Call> calls = callsAt.get(terminal);
            if (calls.size() > windows.berths(terminal)) {
                double shortestHours = Double.POSITIVE_INFINITY;
                for (Call call : calls) {
                    shortestHours = Math.min(shortestHours, call.loop().berthHours(call.index));
                }
                misses += Math.max(
                        0, calls.size() - windows.berths(terminal) * windows.mostCalls(terminal, shortestHours));
            }
        }
        return misses;
    }

    /** What a loop would cost with that many ships, but for their hire, and with the penalty if it then missed a window. */
    double usd(Loop loop, int ships) {
        WindowRule windows = tables.windows;
        return loop.usd(ships, loop.handlingHours)
                + (windows == null || missUsd == 0 || loop.keepsWindows(windows, ships) ? 0 : missUsd);
    }

    private boolean isShort(int lane) {
        return leftTeu[lane] > SHORT_TEU && tables.lanes[lane].mustCarry();
    }

    /** The lane's flow on that path; a new one is empty. */
    Flow flow(int lane, List<Call> calls) {
        for (Flow flow : flows.get(lane)) {
            if (flow.follows(calls)) {
                return flow;
            }
        }
        Flow flow = new Flow(tables, lane, calls);
        flow.linked = true;
        flows.get(lane).add(flow);
        for (Flow.Stretch stretch : flow.stretches) {
            stretch.from().boarding.add(stretch);
        }
        remember(flow);
        return flow;
    }

    /** Adds cargo to a flow, or with a negative amount takes it off. */
    void carry(Flow flow, double teu) {
        remember(flow);
        set(flow, flow.teu + teu < DUST_TEU ? 0 : flow.teu + teu, true);
    }

    private void remember(Flow flow) {
        if (changedFlows.size() == teuBefore.length) {
            teuBefore = Arrays.copyOf(teuBefore, 2 * teuBefore.length);
        }
        teuBefore[changedFlows.size()] = flow.teu;
        changedFlows.add(flow);
    }

    private void set(Flow flow, double teu, boolean onFreshLoops) {
        double more = teu - flow.teu;
        int lane = flow.lane;
        flow.teu = teu;
        for (Flow.Stretch stretch : flow.stretches) {
            if (stretch.intact() && (onFreshLoops || !stretch.from().loop().fresh)) {
                stretch.from().loop().carry(stretch, more);
            }
        }
        shortLanes -= isShort(lane) ? 1 : 0;
        cargoUsd -= laneUsd[lane];
        double left = tables.lanes[lane].teu();
        double usd = 0;
        double dearest = 0;
        for (Flow each : flows.get(lane)) {
            left -= each.teu;
            usd += each.teu * each.surplusUsd;
            dearest = each.teu > 0 ? Math.max(dearest, each.usd) : dearest;
        }
        leftTeu[lane] = left;
        laneUsd[lane] = usd;
        barUsd[lane] = left > Loop.TINY_TEU ? tables.lanes[lane].worthUsd() : dearest;
        cargoUsd += usd;
        shortLanes += isShort(lane) ? 1 : 0;
        version++;
    }

    void setShips(Loop loop, int ships) {
        if (ships != loop.ships) {
            changedShips.add(new ShipsBefore(loop, loop.ships));
            putShips(loop, ships);
        }
    }

    private void putShips(Loop loop, int ships) {
        deployed[loop.ship.index] += ships - loop.ships;
        loop.ships = ships;
        loop.stale = true;
    }

    /**
     * Exchanges loops, as the first change after a commit. The new ones have no ships yet. Cargo stays on board where
     * both its calls are still on one loop; the caller must take the rest off.
     */
    void replace(List<Loop> out, List<Loop> in) {
        removed = out;
        added = in;
        loopsBefore.addAll(loops);
        for (int i = 0; i < Math.max(out.size(), in.size()); i++) {
            if (i >= in.size()) {
                loops.remove(out.get(i));
            } else if (i >= out.size()) {
                loops.add(in.get(i));
            } else {
                loops.set(loops.indexOf(out.get(i)), in.get(i));
            }
        }
        exchangeCalls(out, in);
        for (Loop loop : in) {
            loop.fresh = true;
            loop.inheritCargo();
        }
    }

    private void exchangeCalls(List<Loop> out, List<Loop> in) {
        for (Loop loop : out) {
            deployed[loop.ship.index] -= loop.ships;
            for (Call call : loop.calls) {
                call.loop = null;
            }
        }
        for (Loop loop : in) {
            deployed[loop.ship.index] += loop.ships;
            for (int i = 0; i < loop.calls.length; i++) {
                Call call = loop.calls[i];
                call.loop = loop;
                call.index = i;
                if (!call.listed) {
                    call.listed = callsAt.get(call.terminal).add(call);
                }
            }
        }
        for (Loop loop : out) {
            for (Call call : loop.calls) {
                if (call.loop == null) {
                    call.listed = !callsAt.get(call.terminal).remove(call);
                }
            }
        }
        version++;
    }

    void retime() {
        for (Loop loop : loops) {
            if (loop.stale) {
                loop.retime(tables.timed);
                version++;
            }
        }
    }

    void undo() {
        for (int i = changedFlows.size() - 1; i >= 0; i--) {
            if (changedFlows.get(i).teu != teuBefore[i]) {
                set(changedFlows.get(i), teuBefore[i], false);
            }
        }
        for (int i = changedShips.size() - 1; i >= 0; i--) {
            putShips(changedShips.get(i).loop(), changedShips.get(i).ships());
        }
        if (!removed.isEmpty() || !added.isEmpty()) {
            exchangeCalls(added, removed);
            loops.clear();
            loops.addAll(loopsBefore);
        }
        commit();
    }

    void commit() {
        for (Flow flow : changedFlows) {
            if (flow.teu == 0 && flow.linked) {
                unlink(flow);
            }
        }
        for (Loop loop : added) {
            loop.fresh = false;
        }
        changedFlows.clear();
        changedShips.clear();
        loopsBefore.clear();
        removed = List.of();
        added = List.of();
        retime();
    }

    private void unlink(Flow flow) {
        flow.linked = false;
        flows.get(flow.lane).remove(flow);
        for (Flow.Stretch stretch : flow.stretches) {
            List<Flow.Stretch> boarding = stretch.from().boarding;
            int i = boarding.size() - 1;
            while (boarding.get(i) != stretch) {
                i--;
            }
            boarding.remove(i);
        }
    }
}
