package org.feedernet.solver.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.feedernet.model.Tolerance;
import org.feedernet.solver.Budget;
import org.feedernet.solver.SolveOptions;

/**
 * Anneals in cycles, one walk to a thread, and recombines the routes of all walks after each. Threads meet only between
 * stages and in a fixed order, so a search that counts its steps gives the same result on any number of them.
 */
public final class Search {
    private static final int SETTLING_STEPS_PER_CUSTOMER = 30;
    private static final double CYCLE_STEPS_PER_CUSTOMER = 2000;
    private static final double DIVIDED_CYCLE_FACTOR = 4;
    private static final int STAGES = 8;
    private static final double WARM_BROKEN_SHARE = 0.35;
    private static final double BROKEN_SHARE_SPREAD = 0.3;
    private static final long EFFORT_PER_STEP = 3000;
    private static final int POOL_STOPS = 250_000;
    private static final int COUNTED_WALKS = 2;
    private static final int ENOUGH_REPEATS = 10;

    private final Customers customers;
    private final Supplier<RouteCost> rules;
    private final SolveOptions options;
    private final IntSupplier freeThreads;
    private final Proximity proximity;
    private final SplittableRandom seeds;
    private final List<Annealing> walks = new ArrayList<>();
    private final List<Recombination> recombinations = new ArrayList<>();
    private final RoutePool pool = new RoutePool();
    private Outcome best = Outcome.NONE;
    private CoolingSchedule cooling = CoolingSchedule.SHORT_ROUTES;
    private long stepsLeft;
    private double stepsPerSecond;
    private double visitCost;
    private int repeats;

    /**
     * @param rules makes a thread's own cost rules
     * @param freeThreads how many threads may run, asked again at every stage
     */
    public Search(Customers customers, Supplier<RouteCost> rules, SolveOptions options, IntSupplier freeThreads) {
        this.customers = customers;
        this.rules = rules;
        this.options = options;
        this.freeThreads = freeThreads;
        proximity = new Proximity(customers);
        seeds = new SplittableRandom(options.seed());
        stepsLeft = Objects.requireNonNullElse(options.iterations(), Long.MAX_VALUE);
    }

    /** Searches from some routes, which may be none and may break limits, but visit no customer more than allowed. */
    public Outcome run(List<Tour> start, Budget budget) {
        if (IntStream.rangeClosed(1, customers.count())
                .allMatch(customer -> customers.optional()[customer])) {
            return new Outcome(List.of(), 0, true);
        }
        restart(walk(0), start);
        takeScale();
        long settling = Math.min(stepsLeft / 10, (long) SETTLING_STEPS_PER_CUSTOMER * customers.count());
        cycle(cooling.warm(), WARM_BROKEN_SHARE, settling, budget.share(0.1));
        takeScale();
        // The steps of one walk in a round. A small problem is exhausted sooner than in proportion.
        double steps = CYCLE_STEPS_PER_CUSTOMER
                * customers.count()
                * Math.min(1, customers.count() / 50.0 + 0.1)
                * (customers.division() == null ? 1 : DIVIDED_CYCLE_FACTOR);
        for (int round = 0; stepsLeft > 0 && repeats < ENOUGH_REPEATS && !budget.expired(); round++) {
            double byTime = budget.counted() ? stepsLeft : stepsPerSecond * budget.remainingSeconds();
            long rounds = Math.max(1, Math.round(Math.min(byTime, (double) stepsLeft / walkCount(budget)) / steps));
            long count = Math.min(stepsLeft / rounds, Math.round(2 * steps) * walkCount(budget));
            Budget time = budget.share(1.0 / rounds);
            // What is left after the last full round is too short to cool from hot.
            if (round == 0 || byTime > steps / 3) {
                double brokenShare =
                        cooling.brokenShare() - (round == 0 ? 0 : seeds.nextDouble(-0.1, BROKEN_SHARE_SPREAD));
                cycle(
                        cooling.hot(),
                        brokenShare,
                        Math.round(cooling.hotShare() * count),
                        time.share(cooling.hotShare()));
            }
            cycle(cooling.warm(), WARM_BROKEN_SHARE, Math.max(1, Math.round((1 - cooling.hotShare()) * count)), time);
        }
        return best;
    }

    /** Cools every walk from the best solution, then recombines what they met. */
    private void cycle(double hot, double brokenShare, long steps, Budget budget) {
        boolean recombining = customers.division() == null;
        Budget annealing = budget.share(recombining ? cooling.annealingShare() : 1);
        int running = 0;
        long taken = 0;
        for (int stage = 0; stage < STAGES && !annealing.expired(); stage++) {
            for (int wanted = walkCount(budget); running < wanted; running++) {
                walk(running)
                        .start(stage == 0 ? best.tours() : walk(0).current().tours());
                walk(running).rules().penalties().aimAt(brokenShare);
            }
            double from = visitCost * hot * Math.pow(cooling.cold() / hot, (double) stage / STAGES);
            double to = from * Math.pow(cooling.cold() / hot, 1.0 / STAGES);
            long share = (steps - taken) / (STAGES - stage);
            int count = running;
            boolean collecting = recombining && stage >= cooling.firstCollectingStage();
            Budget time = annealing.share(1.0 / (STAGES - stage));
            List<Long> done = SolverThreads.all(
                    count, options.threads() > 1, i -> walk(i).cool(from, to, (share + i) / count, time, collecting));
            taken += done.stream().mapToLong(Long::longValue).sum();
            stepsPerSecond = done.get(0) / Math.max(1e-6, time.elapsedSeconds());
            if (stage == 0) {
                walks.subList(0, count).forEach(walk -> keep(walk.takeBest()));
            }
        }
        stepsLeft -= taken;
        for (Annealing walk : walks.subList(0, running)) {
            Outcome found = walk.takeBest();
            repeats += hot == cooling.hot() && !best.beats(found) ? 1 : 0;
            keep(found);
            if (recombining) {
                pool.drain(walk.pool);
                pool.add(found);
            }
        }
        if (recombining && running > 0 && best.feasible() && !budget.expired()) {
            recombine(running, EFFORT_PER_STEP * taken / running, budget);
        }
    }

    private void recombine(int count, long effort, Budget budget) {
        List<Tour> routes = pool.best((int) Math.min(POOL_STOPS, effort / 1000 + 1000));
        List<Tour> tours = best.tours();
        List<List<Tour>> results = SolverThreads.all(
                count, options.threads() > 1, i -> recombinations.get(i).improve(tours, routes, effort, budget));
        results.forEach(result -> restart(walk(0), result));
    }

    private void restart(Annealing walk, List<Tour> tours) {
        walk.start(tours);
        keep(walk.takeBest());
    }

    /** Until something is feasible the latest miss is kept, which the highest penalties have shaped. */
    private void keep(Outcome found) {
        if (found.beats(best)) {
            repeats = 0;
            best = found;
        } else if (!best.feasible()) {
            best = found;
        }
    }

    private int walkCount(Budget budget) {
        return budget.counted() ? COUNTED_WALKS : Math.max(1, freeThreads.getAsInt());
    }

    private Annealing walk(int index) {
        while (walks.size() <= index) {
            Annealing walk = new Annealing(customers, rules.get(), proximity, seeds.split());
            walks.add(walk);
            recombinations.add(new Recombination(customers, walk.rules(), proximity, walk.random));
        }
        return walks.get(index);
    }

    /** Where everything is declined, or costs nothing, what is at stake for each customer stands in for a visit. */
    private void takeScale() {
        double cost = best.tours().stream().mapToDouble(Tour::cost).sum();
        int visits = best.tours().stream().mapToInt(tour -> tour.stops().length).sum();
        visitCost = cost > 0 ? cost / visits : Math.max(Tolerance.EPSILON, best.cost() / customers.count());
        cooling = CoolingSchedule.of(visits, best.tours().size());
    }
}
