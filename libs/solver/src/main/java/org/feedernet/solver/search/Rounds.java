package org.feedernet.solver.search;

import static org.feedernet.solver.search.SearchParameters.DIVIDED_ROUND_FACTOR;
import static org.feedernet.solver.search.SearchParameters.FULL_ROUND_CUSTOMERS;
import static org.feedernet.solver.search.SearchParameters.ROUND_STEPS_PER_CUSTOMER;
import static org.feedernet.solver.search.SearchParameters.SETTLING_SHARE;
import static org.feedernet.solver.search.SearchParameters.SETTLING_STEPS_PER_CUSTOMER;

import java.util.Objects;
import org.feedernet.solver.Budget;
import org.feedernet.solver.SolveOptions;

/** Divides a search's steps and time into rounds of about equal length, so that the last ends cold as the budget ends. */
final class Rounds {
    private final int customers;

    /** The steps that one walk should take in a round. */
    private final double usualSteps;

    private long stepsLeft;
    private double stepsPerSecond;
    private int begun;

    /** The limits of a round, or of a part of one. It ends at whichever it meets first. */
    record Allowance(long steps, Budget time) {}

    /** @param reheats whether there is time to cool from hot, which a short remainder lacks */
    record Round(boolean first, boolean reheats, long steps, Budget time) {
        Allowance hotPart(double share) {
            return new Allowance(Math.round(share * steps), time.share(share));
        }

        Allowance afterHotPart(double share) {
            return new Allowance(Math.max(1, Math.round((1 - share) * steps)), time);
        }
    }

    Rounds(Customers customers, SolveOptions options) {
        this.customers = customers.count();
        usualSteps = ROUND_STEPS_PER_CUSTOMER
                * customers.count()
                * Math.min(1, customers.count() / FULL_ROUND_CUSTOMERS + 0.1)
                * (customers.division() == null ? 1 : DIVIDED_ROUND_FACTOR);
        stepsLeft = Objects.requireNonNullElse(options.iterations(), Long.MAX_VALUE);
    }

    boolean anyLeft(Budget budget) {
        return stepsLeft > 0 && !budget.expired();
    }

    /** For the cycle before the first round. */
    Allowance settling(Budget budget) {
        long steps = Math.min((long) (SETTLING_SHARE * stepsLeft), (long) SETTLING_STEPS_PER_CUSTOMER * customers);
        return new Allowance(steps, budget.share(SETTLING_SHARE));
    }

    Round next(Budget budget, int walks) {
        double stepsInTime = budget.counted() ? stepsLeft : stepsPerSecond * budget.remainingSeconds();
        long rounds = Math.max(1, Math.round(Math.min(stepsInTime, (double) stepsLeft / walks) / usualSteps));
        long steps = Math.min(stepsLeft / rounds, Math.round(2 * usualSteps) * walks);
        boolean first = begun++ == 0;
        return new Round(first, first || stepsInTime > usualSteps / 3, steps, budget.share(1.0 / rounds));
    }

    void spend(long steps) {
        stepsLeft -= steps;
    }

    /** Notes how fast one walk has just run, from which the steps that the time allows are foreseen. */
    void clock(long steps, double seconds) {
        stepsPerSecond = steps / Math.max(1e-6, seconds);
    }
}
