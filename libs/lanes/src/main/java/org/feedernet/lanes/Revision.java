package org.feedernet.lanes;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.feedernet.model.lanes.LaneRotation;
import org.feedernet.solver.Budget;
import org.feedernet.solver.SideBySide;
import org.feedernet.solver.SolveOptions;

/**
 * Improves a network whose services cost something to change. Annealing them all would soon have altered every one, and would
 * never find its way back; so a few neighbouring services are annealed at a time, and the rest stay as they are.
 */
final class Revision {
    private final LaneTables tables;
    private final Geography geography;
    private final List<LaneRotation> locks;

    Revision(LaneTables tables) {
        this.tables = tables;
        geography = new Geography(tables);
        locks = tables.evaluator.problem().locked();
    }

    /** With a time limit, the best of one run on each thread. */
    Snapshot run(Snapshot start, SolveOptions options, Budget budget) {
        SplittableRandom random = new SplittableRandom(options.seed());
        List<SplittableRandom> runs = random.splits(budget.counted() ? 1 : options.threads())
                .map(SplittableRandom.class::cast)
                .toList();
        long steps = Objects.requireNonNullElse(options.iterations(), Long.MAX_VALUE);
        return SideBySide.map(runs, options, (own, each) -> improve(start, own, steps, budget)).stream()
                .reduce(start, Snapshot::orBetter);
    }

    private Snapshot improve(Snapshot start, SplittableRandom random, long steps, Budget budget) {
        Chain chain = new Chain(tables, geography, random, start);
        chain.persist();
        Snapshot best = start;
        // The groups' own clock would make the cooling depend on the time that is left.
        Budget untimed = Budget.of(SolveOptions.counted(1).withCancelled(budget::expired));
        for (int idle = 0;
                idle <= Tuning.IDLE_GROUPS * best.given().size() && chain.steps() < steps && !budget.expired();
                idle++) {
            chain.restartFrom(withGroupFree(best, random));
            chain.anneal(Tuning.WARM, Tuning.COLD, Math.min(Tuning.STEPS_PER_GROUP, steps - chain.steps()), untimed);
            if (best.orBetter(chain.best()) != best) {
                best = chain.best();
                idle = 0;
            }
        }
        return best;
    }

    private Snapshot withGroupFree(Snapshot snapshot, SplittableRandom random) {
        List<LaneRotation> services = snapshot.network().services();
        List<LaneRotation> unmatched = new ArrayList<>(locks);
        List<Boolean> locked = services.stream()
                .map(service -> unmatched.stream()
                        .filter(service::sameAs)
                        .findFirst()
                        .map(unmatched::remove)
                        .orElse(false))
                .toList();
        Set<Integer> free = new HashSet<>();
        if (Collections.frequency(locked, false) <= Tuning.LARGEST_GROUP && !locks.isEmpty()) {
            IntStream.range(0, services.size()).filter(i -> !locked.get(i)).forEach(free::add);
        } else if (!services.isEmpty()) {
            Network network = snapshot.restore(tables, 0);
            Picks picks = new Picks(network, geography, random);
            Loop first = picks.loop();
            free.add(network.loops.indexOf(first));
            for (int draws = random.nextInt(2 * Tuning.LARGEST_GROUP);
                    draws > 0 && free.size() < Tuning.LARGEST_GROUP;
                    draws--) {
                free.add(network.loops.indexOf(picks.callNear(first.calls[random.nextInt(first.calls.length)].terminal)
                        .loop()));
            }
        }
        if (random.nextInt(Tuning.WIDE_GROUP_ODDS) == 0) {
            IntStream.range(0, services.size())
                    .filter(i -> tables.evaluator.changeUsd(services.get(i)) > 0)
                    .forEach(free::add);
        }
        List<Loop.Given> given = IntStream.range(0, services.size())
                .mapToObj(i ->
                        free.contains(i) ? new Loop.Given(locked.get(i), 0, 0) : Loop.Given.locked(services.get(i), 0))
                .toList();
        return new Snapshot(snapshot.network(), given, snapshot.shortLanes(), snapshot.misses(), snapshot.valueUsd());
    }
}
