package org.feedernet.solver.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.feedernet.model.Tolerance;
import org.jspecify.annotations.Nullable;

/**
 * Finds the cheapest loops of one ship type for {@link SplitBound}, by dynamic programming over the load, backwards from
 * the hub. Cargo is rounded down to whole units, so the best loads are whole too. As in {@link CompletionBound}, a loop
 * may return to a terminal once it has left its neighbourhood. Calls without head haul are folded into the steps between
 * the others, as shortest paths.
 */
final class LoopPricing {
    /** The units in a full ship. Rounding gives away half a unit at each call, and time grows with their number. */
    private static final int UNITS = 160;

    private static final int MEMORIES = 1 << Neighbours.COUNT;

    private final int type;
    private final ShipTables tables;
    private final int hub;
    private final Effort effort;
    private final Neighbours neighbours;
    private final double[] headHaulTeu;
    private final int[] units;
    private final double leastShipUsd;
    private final double layUpHours;

    // The cheapest way from one call to the next: its reduced cost without head haul, and the first call on it.
    private final double[][] stepUsd;
    private final int[][] firstCall;

    /** Whether a call takes the rest of the terminal's cargo, as it does where that earns more than its handling costs. */
    private final boolean[] takesRest;

    private HourlySteps steps;

    /**
     * The end of a loop, from a call back to the hub.
     *
     * @param load the units of head haul on all its calls
     */
    private record Tail(
            int terminal,
            int memory,
            int load,
            double reducedUsd,
            @Nullable Tail next) {}

    LoopPricing(Network network, int type, double[] headHaulTeu, int hubCalls, Effort effort) {
        this.type = type;
        this.headHaulTeu = headHaulTeu;
        this.effort = effort;
        tables = network.ships().get(type);
        hub = tables.hub;
        neighbours = new Neighbours(tables, effort);
        units = Arrays.stream(headHaulTeu)
                .mapToInt(teu -> (int) (teu / unitTeu(tables)))
                .toArray();
        leastShipUsd = network.fleet().get(type).clamp(Double.NEGATIVE_INFINITY);
        layUpHours = tables.ship.layUpHours() / hubCalls - Tolerance.EPSILON;
        stepUsd = new double[hub + 1][hub + 1];
        firstCall = new int[hub + 1][hub + 1];
        takesRest = new boolean[hub];
        steps = HourlySteps.at(tables, leastShipUsd);
    }

    static double unitTeu(ShipTables tables) {
        return (tables.ship.capacityTeu() + Tolerance.EPSILON) / UNITS;
    }

    /** The least that a call costs with the leg to it and all cargo but the head haul; infinite if it is barred. */
    double leastCallUsd(int terminal) {
        HourlySteps cheapest = HourlySteps.at(tables, leastShipUsd);
        double usd = Double.POSITIVE_INFINITY;
        for (int from = 0; from <= hub; from++) {
            if (tables.open(from, terminal)) {
                usd = Math.min(usd, cheapest.usd(from, terminal));
            }
        }
        return usd - headHaulTeu[terminal] * usdPerTeu(terminal, cheapest);
    }

    /** What the terminal's head haul costs at its share of a full ship that sails straight there and back. */
    double radialUsd(int terminal) {
        return headHaulTeu[terminal] * usdPerTeu(terminal, steps)
                + (stepUsd[hub][terminal] + stepUsd[terminal][hub]) * Math.max(1, units[terminal]) / UNITS;
    }

    void reprice(Duals duals) {
        steps = HourlySteps.at(tables, duals.countUsd()[type]);
        for (int to = 0; to <= hub; to++) {
            double lessUsd = 0;
            if (to < hub) {
                double restUsd = duals.terminalUsd()[hub + to];
                takesRest[to] = restUsd >= restTeu(to) * usdPerTeu(to, steps);
                lessUsd = leftTeu(to) * usdPerTeu(to, steps) + (takesRest[to] ? restUsd : 0);
            }
            for (int from = 0; from <= hub; from++) {
                double moreUsd = from == hub ? layUpHours * steps.usdPerHour() : 0;
                firstCall[from][to] = to;
                stepUsd[from][to] = tables.open(from, to)
                        ? Math.max(0, steps.usd(from, to) + moreUsd - lessUsd)
                        : Double.POSITIVE_INFINITY;
            }
        }
        for (int via = 0; via < hub; via++) {
            effort.spend((long) hub * hub);
            double[] onUsd = stepUsd[via];
            for (int from = 0; from <= hub; from++) {
                double[] fromUsd = stepUsd[from];
                for (int to = 0; to <= hub; to++) {
                    if (fromUsd[via] + onUsd[to] < fromUsd[to]) {
                        fromUsd[to] = fromUsd[via] + onUsd[to];
                        firstCall[from][to] = firstCall[from][via];
                    }
                }
            }
        }
    }

    private double restTeu(int terminal) {
        return tables.importTeu[terminal] + tables.exportTeu[terminal] - headHaulTeu[terminal];
    }

    /** The cargo that the tables count in a call, and that a call without head haul does not handle. */
    private double leftTeu(int terminal) {
        return headHaulTeu[terminal] + (takesRest[terminal] ? 0 : restTeu(terminal));
    }

    private double usdPerTeu(int terminal, HourlySteps at) {
        return tables.usdPerTeu[terminal] + tables.hoursPerTeu[terminal] * at.usdPerHour();
    }

    /**
     * Adds the cheapest loop that begins at each terminal.
     *
     * @return the least reduced cost of any loop for each TEU of head haul that it carries, or zero if that is less
     */
    double addCheapest(Duals duals, List<Loop> loops) {
        reprice(duals);
        Tail[] cheapest = new Tail[hub];
        double[] cheapestUsd = new double[hub];
        Arrays.fill(cheapestUsd, Double.POSITIVE_INFINITY);
        double leastUsdPerUnit = 0;
        for (Tail tail : tails(duals)) {
            double reducedUsd = stepUsd[hub][tail.terminal()] + tail.reducedUsd();
            leastUsdPerUnit = Math.min(leastUsdPerUnit, reducedUsd / tail.load());
            if (reducedUsd < cheapestUsd[tail.terminal()]) {
                cheapestUsd[tail.terminal()] = reducedUsd;
                cheapest[tail.terminal()] = tail;
            }
        }
        for (int terminal = 0; terminal < hub; terminal++) {
            if (Double.isFinite(cheapestUsd[terminal])) {
                loops.add(loop(cheapest[terminal], cheapestUsd[terminal], duals));
            }
        }
        return leastUsdPerUnit / unitTeu(tables);
    }

    /** Every tail that none beats in load, reduced cost and memory together, by rising load. */
    private List<Tail> tails(Duals duals) {
        List<Calls> calls = new ArrayList<>();
        for (int terminal = 0; terminal < hub; terminal++) {
            double gainUsd = duals.terminalUsd()[terminal] - headHaulTeu[terminal] * usdPerTeu(terminal, steps);
            if (units[terminal] > 0 && gainUsd > 0 && Double.isFinite(stepUsd[terminal][hub])) {
                calls.add(new Calls(terminal, gainUsd / units[terminal]));
            }
        }
        List<Tail> tails = new ArrayList<>();
        for (int load = 1; load <= UNITS; load++) {
            int first = tails.size();
            for (Calls at : calls) {
                at.loadUpTo(load, tails);
            }
            Tail[] fresh = tails.subList(first, tails.size()).toArray(new Tail[0]);
            for (Calls at : calls) {
                at.putBefore(fresh);
            }
            effort.spend((long) calls.size() * fresh.length);
        }
        return tails;
    }

    /** The tails that begin at one terminal. Each is first made with an empty call there, which is then loaded. */
    private final class Calls {
        private final int terminal;
        private final double gainUsdPerUnit;

        /** By rising load. */
        private final List<Tail> empty = new ArrayList<>();

        // By memory: the least reduced cost so far of a tail that remembers no more than that.
        private final double[] leastEmptyUsd = new double[MEMORIES];
        private final double[] leastLoadedUsd = new double[MEMORIES];

        private int firstEmpty;

        Calls(int terminal, double gainUsdPerUnit) {
            this.terminal = terminal;
            this.gainUsdPerUnit = gainUsdPerUnit;
            Arrays.fill(leastEmptyUsd, stepUsd[terminal][hub]);
            Arrays.fill(leastLoadedUsd, Double.POSITIVE_INFINITY);
            empty.add(new Tail(terminal, 0, 0, stepUsd[terminal][hub], null));
        }

        void putBefore(Tail[] tails) {
            double[] toUsd = stepUsd[terminal];
            for (Tail next : tails) {
                double usd = toUsd[next.terminal()] + next.reducedUsd();
                if (usd < leastEmptyUsd[0] && next.terminal() != terminal) {
                    int memory = neighbours.prepend(terminal, next.terminal(), next.memory());
                    if (memory >= 0 && lowers(leastEmptyUsd, memory, usd)) {
                        empty.add(new Tail(terminal, memory, next.load(), usd, next));
                    }
                }
            }
        }

        void loadUpTo(int load, List<Tail> tails) {
            while (firstEmpty < empty.size() && empty.get(firstEmpty).load() < load - units[terminal]) {
                firstEmpty++;
            }
            effort.spend(empty.size() - firstEmpty);
            int first = tails.size();
            for (int i = firstEmpty; i < empty.size(); i++) {
                Tail tail = empty.get(i);
                double usd = tail.reducedUsd() - (load - tail.load()) * gainUsdPerUnit;
                if (lowers(leastLoadedUsd, tail.memory(), usd)) {
                    tails.add(new Tail(terminal, tail.memory(), load, usd, tail.next()));
                }
            }
            tails.subList(first, tails.size()).removeIf(tail -> tail.reducedUsd() > leastLoadedUsd[tail.memory()]);
        }
    }

    /** Whether the cost is the least so far for that memory; if so, it is noted for every memory that includes it. */
    private static boolean lowers(double[] leastUsd, int memory, double usd) {
        if (usd >= leastUsd[memory]) {
            return false;
        }
        for (int wider = memory; wider < MEMORIES; wider = (wider + 1) | memory) {
            if (usd < leastUsd[wider]) {
                leastUsd[wider] = usd;
            }
        }
        return true;
    }

    private Loop loop(Tail whole, double reducedUsd, Duals duals) {
        double[] shares = new double[2 * hub];
        double hours = layUpHours + sail(hub, whole.terminal(), shares);
        for (Tail tail = whole; tail != null; tail = tail.next()) {
            Tail next = tail.next();
            int terminal = tail.terminal();
            double share = (double) (tail.load() - (next == null ? 0 : next.load())) / units[terminal];
            shares[terminal] += share;
            hours += share * headHaulTeu[terminal] * tables.hoursPerTeu[terminal]
                    + sail(terminal, next == null ? hub : next.terminal(), shares);
        }
        int[] rows =
                IntStream.range(0, shares.length).filter(row -> shares[row] > 0).toArray();
        double earnedUsd = Arrays.stream(rows)
                .mapToDouble(row -> shares[row] * duals.terminalUsd()[row])
                .sum();
        return new Loop(
                type,
                hours / tables.cycleHours,
                rows,
                Arrays.stream(rows).mapToDouble(row -> shares[row]).toArray(),
                reducedUsd + earnedUsd - hours * steps.usdPerHour());
    }

    /** Follows the cheapest way between two calls, adds the cargo taken on it to the shares, and returns its hours. */
    private double sail(int from, int to, double[] shares) {
        double hours = 0;
        for (int at = from; at != to; at = firstCall[at][to]) {
            int next = firstCall[at][to];
            effort.spend(1);
            hours += steps.hours(at, next);
            if (next < hub) {
                hours -= leftTeu(next) * tables.hoursPerTeu[next];
                shares[hub + next] += takesRest[next] ? 1 : 0;
            }
        }
        return hours;
    }
}
