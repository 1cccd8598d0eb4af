package org.feedernet.lanes;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.feedernet.solver.Budget;

/** One run of simulated annealing over rotations and cargo together. */
final class Chain {
    private static final int STEPS_BETWEEN_CLOCKS = 16;
    /** One step in so many changes only the cargo. */
    private static final int RELOAD_ODDS = 16;

    private final LaneTables tables;
    private final Geography geography;
    private final SplittableRandom random;
    private final MoveOdds odds = Moves.odds();
    private Snapshot current;
    private Snapshot best;
    /** The network's mean cost of a call, in which temperatures are measured. */
    private double scaleUsd;
    /** Grows while the chain leaves cargo behind that must be carried, or misses windows. */
    private double strictness = 1;

    private long steps;

    /** How often a step draws before it gives up. */
    private int draws = 1;

    Chain(LaneTables tables, Geography geography, SplittableRandom random, Snapshot start) {
        this.tables = tables;
        this.geography = geography;
        this.random = random;
        current = start;
        best = start;
        scaleUsd = Stream.of(tables.lanes)
                .limit(100)
                .mapToDouble(lane -> tables.shuttleUsd(lane.from(), lane.to()) / 4)
                .average()
                .orElseThrow();
    }

    Snapshot current() {
        return current;
    }

    /** Since the last restart. */
    Snapshot best() {
        return best;
    }

    long steps() {
        return steps;
    }

    /** For a network of which most services are locked, so that most draws come to nothing. */
    void persist() {
        draws = Tuning.DRAWS_IN_A_GROUP;
    }

    boolean isFarBehind(Snapshot other) {
        return other.valueUsd() - current.valueUsd() > Tuning.FAR_BEHIND * scaleUsd;
    }

    void goOnFrom(Snapshot network) {
        current = network;
    }

    void restartFrom(Snapshot network) {
        current = network;
        best = Snapshot.of(List.of(), List.of());
    }

    /** Cools from one temperature to another, over that many steps or the time given, whichever ends first. */
    void anneal(double from, double to, long mostSteps, Budget time) {
        Network network = current.restore(tables, strictness * scaleUsd);
        Trial trial = new Trial(network, random);
        Moves moves = new Moves(network, geography, random);
        Picks picks = new Picks(network, geography, random);
        double valueUsd = network.valueUsd();
        double profitUsd = network.profitUsd();
        double temperatureUsd = 0;
        // A snapshot takes time by the paths, so a long climb is not recorded at every step.
        long snapshotGap = tables.lanes.length / 16;
        long nextSnapshot = 0;
        for (long step = 0; step < mostSteps; step++, steps++) {
            if (step % STEPS_BETWEEN_CLOCKS == 0) {
                if (time.expired()) {
                    break;
                }
                temperatureUsd =
                        scaleUsd * from * Math.pow(to / from, Math.max(time.progress(), (double) step / mostSteps));
            }
            double lossUsd = temperatureUsd * random.nextExponential();
            boolean changed;
            if (!network.loops.isEmpty() && random.nextInt(RELOAD_ODDS) == 0) {
                changed = trial.reload(picks.call(), valueUsd - 0.01);
            } else {
                long version = network.version;
                Change change = moves.draw(odds);
                for (int draw = 1; change == null && draw < draws; draw++) {
                    change = moves.draw(odds);
                }
                changed = change != null
                        && trial.attempt(
                                change,
                                valueUsd - lossUsd,
                                Tuning.BENEFIT_OF_DOUBT * scaleUsd * random.nextExponential());
                odds.record(changed ? network.valueUsd() - valueUsd : 0, network.version - version);
            }
            if (changed) {
                valueUsd = network.valueUsd();
                profitUsd = network.profitUsd();
            }
            if (step >= nextSnapshot && best.isBeatenBy(network.shortLanes(), network.misses(), profitUsd)) {
                best = Snapshot.of(network);
                nextSnapshot = step + snapshotGap;
            }
        }
        trial.loadAll();
        adapt(network);
        record(Snapshot.of(network));
    }

    /** Takes a network as the one to go on from. */
    void record(Snapshot network) {
        current = network;
        best = best.orBetter(network);
    }

    private void adapt(Network network) {
        int calls = network.loops.stream().mapToInt(loop -> loop.calls.length).sum();
        if (calls > 0) {
            double idleFleetUsd =
                    tables.ships.stream().mapToDouble(ship -> ship.fleetUsd(0)).sum();
            scaleUsd = Math.max(1, (network.sailingUsd() - idleFleetUsd) / calls);
        }
        strictness = network.shortLanes() + network.misses() > 0
                ? Math.min(1000, 2 * strictness)
                : Math.max(1, strictness / 1.5);
    }
}
