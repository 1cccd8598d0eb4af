package org.feedernet.solver.search;

import static org.feedernet.solver.search.SearchParameters.BROKEN_SHARE_RISE;
import static org.feedernet.solver.search.SearchParameters.BROKEN_SHARE_SPREAD;
import static org.feedernet.solver.search.SearchParameters.COUNTED_WALKS;
import static org.feedernet.solver.search.SearchParameters.EFFORT_PER_STEP;
import static org.feedernet.solver.search.SearchParameters.ENOUGH_REPEATS;
import static org.feedernet.solver.search.SearchParameters.POOL_STOPS;
import static org.feedernet.solver.search.SearchParameters.SHORT_ROUTES;
import static org.feedernet.solver.search.SearchParameters.STAGES;
import static org.feedernet.solver.search.SearchParameters.WARM_BROKEN_SHARE;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.feedernet.model.Tolerance;
import org.feedernet.solver.Budget;
import org.feedernet.solver.SolveOptions;
import org.feedernet.solver.search.Rounds.Allowance;
import org.feedernet.solver.search.Rounds.Round;

/**
 * Anneals in cycles, one walk to a thread, and recombines the routes of all walks after each. Threads meet only between
 * stages and in a fixed order, so a search that counts its steps gives the same result on any number of them.
 */
@Deprecated
public final class Search {
    private final Customers customers;
    private final Supplier<RouteCost> rules;
    private final SolveOptions options;
    private final IntSupplier freeThreads;
    private final Proximity proximity;
    private final SplittableRandom seeds;
    private final Rounds rounds;
    private final List<Annealing> walks = new ArrayList<>();
    private final List<Recombination> recombinations = new ArrayList<>();
    private final RoutePool pool = new RoutePool();
    private Outcome best = Outcome.NONE;
    private CoolingSchedule cooling = SHORT_ROUTES;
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
        rounds = new Rounds(customers, options);
    }

    /** Searches from some routes, which may be none and may break limits, but visit no customer more than allowed. */
    public Outcome run(List<Tour> start, Budget budget) {
        if (IntStream.rangeClosed(1, customers.count())
                .allMatch(customer -> customers.optional()[customer])) {
            return new Outcome(List.of(), 0, true);
        }
        restart(walk(0), start);
        calibrate();
        annealAndRecombine(cooling.warm(), WARM_BROKEN_SHARE, rounds.settling(budget));
        calibrate();
        while (rounds.anyLeft(budget) && repeats < ENOUGH_REPEATS) {
            Round round = rounds.next(budget, walkCount(budget));
            if (round.reheats()) {
                annealAndRecombine(cooling.hot(), hotBrokenShare(round), round.hotPart(cooling.hotShare()));
            }
            annealAndRecombine(cooling.warm(), WARM_BROKEN_SHARE, round.afterHotPart(cooling.hotShare()));
        }
        return best;
    }

    private double hotBrokenShare(Round round) {
        return cooling.brokenShare() - (round.first() ? 0 : seeds.nextDouble(-BROKEN_SHARE_RISE, BROKEN_SHARE_SPREAD));
    }

    /** One cycle: cools every walk from the best solution, then recombines the routes that they met. */
    private void annealAndRecombine(double temperature, double brokenShare, Allowance allowed) {
        Budget budget = allowed.time();
        Budget annealing = budget.share(recombines() ? cooling.annealingShare() : 1);
        int running = 0;
        long taken = 0;
        for (int stage = 0; stage < STAGES && !annealing.expired(); stage++) {
            for (int wanted = walkCount(budget); running < wanted; running++) {
                walk(running)
                        .start(stage == 0 ? best.tours() : walk(0).current().tours());
                walk(running).rules().penalties().aimAt(brokenShare);
            }
            int stagesLeft = STAGES - stage;
            Allowance part = new Allowance((allowed.steps() - taken) / stagesLeft, annealing.share(1.0 / stagesLeft));
            taken += cool(running, temperature, stage, part);
        }
        rounds.spend(taken);
        walks.subList(0, running).forEach(walk -> collect(walk, temperature == cooling.hot()));
        if (recombines() && running > 0 && best.feasible() && !budget.expired()) {
            recombine(running, EFFORT_PER_STEP * taken / running, budget);
        }
    }

    /** Takes that many walks through one stage of a cycle that began at that temperature, and returns their steps. */
    private long cool(int count, double temperature, int stage, Allowance allowed) {
        double from = visitCost * temperature * Math.pow(cooling.cold() / temperature, (double) stage / STAGES);
        double to = from * Math.pow(cooling.cold() / temperature, 1.0 / STAGES);
        boolean collecting = recombines() && stage >= cooling.firstCollectingStage();
        List<Long> steps = SolverThreads.all(
                count,
                options.threads() > 1,
                i -> walk(i).cool(from, to, (allowed.steps() + i) / count, allowed.time(), collecting));
        rounds.clock(steps.get(0), allowed.time().elapsedSeconds());
        if (stage == 0) {
            // The walks forget the solution that they started from, so that finding it again counts as a repeat.
            walks.subList(0, count).forEach(walk -> keep(walk.takeBest()));
        }
        return steps.stream().mapToLong(Long::longValue).sum();
    }

    private void collect(Annealing walk, boolean startedHot) {
        Outcome found = walk.takeBest();
        repeats += startedHot && !best.beats(found) ? 1 : 0;
        keep(found);
        if (recombines()) {
            pool.drain(walk.pool);
            pool.add(found);
        }
    }

    /** Routes that share a customer's cargo do not form a partition. */
    private boolean recombines() {
        return customers.division() == null;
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

    /** While nothing feasible is known, the latest solution is kept: penalties have risen, so it breaks the least. */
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

    /** Temperatures are multiples of the mean cost of a visit. Without routes, the total cost per customer serves. */
    private void calibrate() {
        double cost = best.tours().stream().mapToDouble(Tour::cost).sum();
        int visits = best.tours().stream().mapToInt(tour -> tour.stops().length).sum();
        visitCost = cost > 0 ? cost / visits : Math.max(Tolerance.EPSILON, best.cost() / customers.count());
        cooling = CoolingSchedule.of(visits, best.tours().size());
    }
}
