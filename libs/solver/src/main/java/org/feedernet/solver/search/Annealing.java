package org.feedernet.solver.search;

import static org.feedernet.solver.search.SearchParameters.COLLECTED_WITHIN;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.feedernet.solver.Budget;

/** One thread's walk: ruin, recreate, and accept a worse solution with a chance that falls with the temperature. */
final class Annealing {
    private static final int STEPS_BETWEEN_CLOCK_READS = 16;

    final SplittableRandom random;
    final RoutePool pool = new RoutePool();

    private final Solution solution;
    private final Penalties penalties;
    private final Unassigned unassigned;
    private final Ruin ruin;
    private final Recreate recreate;
    private final double[] excess = new double[Penalties.KINDS];
    private double cost;
    private Outcome best = Outcome.NONE;

    Annealing(Customers customers, RouteCost rules, Proximity proximity, SplittableRandom random) {
        this.random = random;
        solution = new Solution(customers, rules);
        penalties = rules.penalties();
        unassigned = new Unassigned(customers);
        ruin = new Ruin(solution, proximity, unassigned, random);
        Customers.Division division = customers.division();
        recreate = division == null
                ? new WholeInsertion(solution, proximity, random)
                : new DividedInsertion(solution, division, proximity, random);
    }

    RouteCost rules() {
        return solution.rules;
    }

    /** Returns the best solution so far and forgets it, so that the next call returns only what was found since. */
    Outcome takeBest() {
        Outcome taken = best();
        best = Outcome.NONE;
        return taken;
    }

    /** The best feasible solution since the last start, or the current one if there was none. */
    private Outcome best() {
        return best.feasible() ? best : current();
    }

    Outcome current() {
        return new Outcome(
                solution.toOutcome().tours(), cost, Arrays.stream(excess).sum() == 0);
    }

    /** Starts from some routes, and inserts what they lack within the limits where it can. */
    void start(List<Tour> tours) {
        penalties.harden();
        solution.load(tours);
        Customers customers = solution.customers;
        for (int customer = 1; customer <= customers.count(); customer++) {
            if (customers.division() != null || solution.lastRouteOf(customer).indexOf(customer) < 0) {
                unassigned.add(customer);
            }
        }
        best = Outcome.NONE;
        rebuild(1);
        accept();
        penalties.soften();
    }

    /**
     * Cools from one temperature to another over that many steps or the budget, whichever ends first.
     *
     * @return the steps taken
     */
    long cool(double hot, double cold, long steps, Budget budget, boolean collecting) {
        double temperature = hot;
        long step = 0;
        for (; step < steps; step++) {
            if (step % STEPS_BETWEEN_CLOCK_READS == 0) {
                if (budget.expired()) {
                    break;
                }
                temperature = hot * Math.pow(cold / hot, Math.max((double) step / steps, budget.progress()));
            }
            rebuild(ruin.apply());
            double worsening = solution.cost + penalties.of(solution.excess) - cost - penalties.of(excess);
            if (collecting && worsening != 0 && worsening < COLLECTED_WITHIN * temperature) {
                pool.collect(solution);
            }
            if (worsening < -temperature * Math.log(1 - random.nextDouble())) {
                accept();
            } else {
                solution.rollBack();
            }
            penalties.observe(excess);
        }
        return step;
    }

    private void rebuild(int centre) {
        double declinedCost = recreate.apply(unassigned, centre);
        for (int i = 0; i < solution.touchedCount; i++) {
            Route route = solution.routes[solution.touched[i]];
            if (route.reserve > 0) {
                route.reserve = 0;
                solution.update(route);
            }
        }
        if (solution.rules.tradesUnits()) {
            FleetBalance.apply(solution);
        }
        solution.total(declinedCost);
        if (solution.feasible() && (!best.feasible() || best.isBeatenBy(solution.cost))) {
            best = solution.toOutcome();
        }
    }

    private void accept() {
        solution.commit();
        cost = solution.cost;
        System.arraycopy(solution.excess, 0, excess, 0, excess.length);
    }
}
