package org.feedernet.lanes;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Function;
import org.feedernet.solver.Budget;
import org.feedernet.solver.SideBySide;
import org.feedernet.solver.SolveOptions;

/**
 * Rounds of annealing, with a chain on each thread. After each stage of a round the chains' cargo is routed exactly, as
 * far as time allows, and the worst chain goes on from the best one's network: late in the round always, and
 * earlier only if it is far behind.
 */
final class Search {
    private final LaneTables tables;
    private final SolveOptions options;
    private final Budget budget;
    private final LinearSolver linear;
    private final Consumer<Snapshot> progress;
    private final List<Chain> chains = new ArrayList<>();
    private final long roundSteps;
    private Snapshot best;
    private double exactSeconds;
    private double longestExactSeconds;

    Search(
            LaneTables tables,
            Snapshot start,
            SolveOptions options,
            Budget budget,
            LinearSolver linear,
            Consumer<Snapshot> progress) {
        this.tables = tables;
        this.options = options;
        this.budget = budget;
        this.linear = linear;
        this.progress = progress;
        best = start;
        roundSteps = Tuning.STEPS_PER_PAIR * tables.terminals.size() * tables.terminals.size();
        Geography geography = new Geography(tables);
        SplittableRandom random = new SplittableRandom(options.seed());
        while (chains.size() < (budget.counted() ? Tuning.COUNTED_CHAINS : options.threads())) {
            chains.add(new Chain(tables, geography, random.split(), start));
        }
    }

    /** @param warmStart whether the first round keeps the shape of the network that it starts from */
    Snapshot run(boolean warmStart) {
        boolean warm = warmStart;
        double roundSeconds = 0;
        int idleRounds = 0;
        while (idleRounds < Tuning.IDLE_ROUNDS && stepsLeft() > 0 && secondsLeft() > 0 && !budget.expired()) {
            Snapshot before = best;
            double started = budget.elapsedSeconds();
            round(warm || secondsLeft() < roundSeconds / 2 ? Tuning.WARM : Tuning.HOT);
            roundSeconds = Math.max(roundSeconds, budget.elapsedSeconds() - started);
            idleRounds = best == before ? idleRounds + 1 : 0;
            warm = !warm;
        }
        return best;
    }

    private void round(double hottest) {
        chains.forEach(chain -> chain.restartFrom(best));
        long stageSteps = Math.max(1, Math.min(roundSteps, stepsLeft()) / Tuning.STAGES);
        double cooling = Math.pow(Tuning.COLD / hottest, 1.0 / Tuning.STAGES);
        for (int stage = 0; stage < Tuning.STAGES && stepsLeft() > 0 && !budget.expired(); stage++) {
            double from = hottest * Math.pow(cooling, stage);
            Budget time = stageTime(Tuning.STAGES - stage);
            SideBySide.map(chains, options, (chain, each) -> {
                chain.anneal(from, from * cooling, stageSteps, time);
                return chain;
            });
            if (budget.counted()
                    ? stage % 10 == 9
                    : exactSeconds < Tuning.EXACT_SHARE * budget.elapsedSeconds()
                            && secondsLeft() > longestExactSeconds) {
                routeExactly(Chain::current);
            }
            chains.forEach(chain -> best = best.orBetter(chain.best()));
            select(stage >= Tuning.STAGES / 2);
            progress.accept(best);
        }
        if (secondsLeft() > longestExactSeconds) {
            routeExactly(Chain::best);
            chains.forEach(chain -> best = best.orBetter(chain.best()));
        }
    }

    private void select(boolean late) {
        Comparator<Chain> byValue = Comparator.comparing(
                        (Chain chain) -> chain.current().shortLanes() == 0)
                .thenComparingInt(chain -> -chain.current().misses())
                .thenComparingDouble(chain -> chain.current().valueUsd());
        Chain worst = Collections.min(chains, byValue);
        Snapshot leading = Collections.max(chains, byValue).current();
        if (late || worst.isFarBehind(leading)) {
            worst.goOnFrom(leading);
        }
    }

    /** Lets each chain go on from one of its networks, with the cargo routed exactly. */
    private void routeExactly(Function<Chain, Snapshot> which) {
        Budget time = budget.share(Tuning.EXACT_SHARE);
        SideBySide.map(chains, options, (chain, each) -> {
            Network network = which.apply(chain).restore(tables, 0);
            linear.route(network, time, false);
            chain.record(Snapshot.of(network));
            return chain;
        });
        exactSeconds += time.elapsedSeconds();
        longestExactSeconds = Math.max(longestExactSeconds, time.elapsedSeconds());
    }

    private Budget stageTime(int stagesLeft) {
        return budget.share(
                budget.counted()
                        ? 1
                        : Math.max(0, secondsLeft()) / stagesLeft / Math.max(1e-9, budget.remainingSeconds()));
    }

    /** Less what the last exact routing may take. */
    private double secondsLeft() {
        return budget.remainingSeconds() - 1.5 * longestExactSeconds;
    }

    private long stepsLeft() {
        Long limit = options.iterations();
        return limit == null ? Long.MAX_VALUE : limit - chains.get(0).steps();
    }
}
