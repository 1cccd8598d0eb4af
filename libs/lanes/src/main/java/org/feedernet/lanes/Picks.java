package org.feedernet.lanes;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** The random choices that moves are made of, each leaning to what is likely to pay. All but lanes and ships need a loop. */
final class Picks {
    /** The mean rank, by distance, of a terminal that counts as near. */
    private static final double NEAR_RANK = 4;

    private final Network network;
    private final LaneTables tables;
    private final Geography geography;
    private final SplittableRandom random;
    private final List<ShipTable> ships;

    Picks(Network network, Geography geography, SplittableRandom random) {
        this.network = network;
        this.geography = geography;
        this.random = random;
        tables = network.tables;
        List<ShipTable> available =
                tables.ships.stream().filter(ship -> ship.available > 0).toList();
        ships = available.isEmpty() ? tables.ships : available;
    }

    ShipTable ship() {
        return ships.get(random.nextInt(ships.size()));
    }

    ShipTable sameOrOther(ShipTable ship) {
        return random.nextInt(8) == 0 ? ship() : ship;
    }

    Loop loop() {
        return network.loops.get(random.nextInt(network.loops.size()));
    }

    /** Any call, with equal chance. */
    Call call() {
        int calls = 0;
        for (Loop loop : network.loops) {
            calls += loop.calls.length;
        }
        int index = random.nextInt(calls);
        int loop = 0;
        while (index >= network.loops.get(loop).calls.length) {
            index -= network.loops.get(loop++).calls.length;
        }
        return network.loops.get(loop).calls[index];
    }

    /** Of two calls, the one that handles less. */
    Call quietCall() {
        Call one = call();
        Call other = call();
        return one.loop().handledTeu(one.index) <= other.loop().handledTeu(other.index) ? one : other;
    }

    /** A call at the terminal, or any if it has none. */
    Call callAt(int terminal) {
        List<Call> calls = network.callsAt(terminal);
        return calls.isEmpty() ? call() : calls.get(random.nextInt(calls.size()));
    }

    Call callNear(int terminal) {
        return callAt(near(terminal));
    }

    int near(int terminal) {
        int[] others = geography.neighbours(terminal);
        return others[(int) (NEAR_RANK * random.nextExponential()) % others.length];
    }

    /** A terminal that the given one trades with. */
    int partner(int terminal) {
        int[] lanes = tables.lanesAt[terminal];
        if (lanes.length == 0) {
            return near(terminal);
        }
        Trade lane = tables.lanes[needier(lanes[random.nextInt(lanes.length)], lanes[random.nextInt(lanes.length)])];
        int origin = terminalOf(lane.from());
        return origin == terminal ? terminalOf(lane.to()) : origin;
    }

    /** A loop that passes near the terminal, calls at one of its partners, or any. */
    Loop loopFor(int terminal) {
        return switch (random.nextInt(5)) {
            case 0 -> loop();
            case 1 -> callAt(partner(terminal)).loop();
            default -> callNear(terminal).loop();
        };
    }

    /** Of a few lanes, the one with most to gain. */
    Trade wantedLane() {
        int lane = random.nextInt(tables.lanes.length);
        for (int more = random.nextInt(8); more > 0; more--) {
            lane = needier(lane, random.nextInt(tables.lanes.length));
        }
        return tables.lanes[lane];
    }

    private int needier(int one, int other) {
        return network.gapUsd(one) >= network.gapUsd(other) ? one : other;
    }

    int wantedTerminal() {
        if (random.nextBoolean()) {
            return random.nextInt(tables.terminals.size());
        }
        Trade lane = wantedLane();
        return terminalOf(random.nextBoolean() ? lane.from() : lane.to());
    }

    int terminalOf(int place) {
        return tables.places[place][random.nextInt(tables.places[place].length)];
    }

    /** How many calls in a row to move: mostly one. */
    int length() {
        return 1 + (int) (0.9 * random.nextExponential());
    }

    /** Takes up to that many calls in a row out of a cycle. */
    List<Call> cut(List<Call> calls, int first, int length) {
        List<Call> taken = new ArrayList<>(length);
        while (taken.size() < length && !calls.isEmpty()) {
            taken.add(calls.remove(first < calls.size() ? first : 0));
        }
        return taken;
    }

    void place(ShipTable ship, List<Call> calls, List<Call> run) {
        placeElsewhere(ship, calls, run, null);
    }

    /** Puts a run of calls into a cycle, but not after the given call: mostly where the detour is short, at times anywhere. */
    void placeElsewhere(ShipTable ship, List<Call> calls, List<Call> run, @Nullable Call notAfter) {
        boolean reversed = run.size() > 1 && random.nextInt(3) == 0;
        int first = run.get(reversed ? run.size() - 1 : 0).terminal;
        int last = run.get(reversed ? 0 : run.size() - 1).terminal;
        boolean anywhere = random.nextInt(6) == 0;
        int best = 0;
        double bestUsd = Double.POSITIVE_INFINITY;
        for (int i = 0; i < calls.size(); i++) {
            int before = calls.get(i).terminal;
            int after = calls.get(i + 1 == calls.size() ? 0 : i + 1).terminal;
            if (calls.get(i) != notAfter && (run.size() > 1 || (before != first && after != last))) {
                double detourUsd = ship.legUsd(before, first) + ship.legUsd(last, after) - ship.legUsd(before, after);
                double usd =
                        anywhere ? random.nextDouble() : (detourUsd + ship.callUsd[first]) * (1 + random.nextDouble());
                best = usd < bestUsd ? i + 1 : best;
                bestUsd = usd < bestUsd ? usd : bestUsd;
            }
        }
        calls.addAll(best, run);
        if (reversed) {
            Collections.reverse(calls.subList(best, best + run.size()));
        }
    }
}
