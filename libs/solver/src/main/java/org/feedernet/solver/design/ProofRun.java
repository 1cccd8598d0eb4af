package org.feedernet.solver.design;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.feedernet.solver.Budget;
import org.feedernet.solver.SolveOptions;
import org.feedernet.solver.proof.Proof;
import org.feedernet.solver.proof.Prover;
import org.feedernet.solver.search.SolverThreads;

/**
 * Shares time and threads between the proof and the search. A small case is mostly proved within a second, so its proof
 * starts first and the search may never run; where there is a second thread, the two then go on side by side.
 */
final class ProofRun {
    // The search waits this long at most for a proof, which would make it needless.
    private static final double HEAD_START_SECONDS = 1.5;
    private static final double HEAD_START_SHARE = 0.5;

    // The share of the time for a proof, and for a bound alone: on a thread of its own, and before the search.
    private static final double PROOF_BESIDE = 0.95;
    private static final double PROOF_BEFORE = 0.6;
    private static final double BOUND_BESIDE = 0.6;
    private static final double BOUND_BEFORE = 0.3;

    /** A first bound takes time in proportion to the square of the terminals, about a second for this many pairs. */
    private static final double PAIRS_PER_SECOND = 30_000;

    private final CompletableFuture<Proof> proof;
    private final AtomicBoolean abandoned = new AtomicBoolean();

    /** @param boundWanted false where only a proof is of use, since it ends the search early */
    ProofRun(DesignTables tables, SolveOptions options, Budget budget, boolean boundWanted) {
        int terminals = tables.terminalsWithCargo();
        boolean provable = terminals <= Prover.MAX_TERMINALS && Prover.mayProve(tables.problem, tables.evaluator);
        boolean beside = options.threads() > 1 && options.iterations() == null;
        Budget time = budget.share(
                provable ? (beside ? PROOF_BESIDE : PROOF_BEFORE) : (beside ? BOUND_BESIDE : BOUND_BEFORE));
        SolveOptions limits = time.until(abandoned::get).limit(options);
        Supplier<Proof> task = () -> Prover.prove(tables.problem, tables.tariffs, limits);
        if (!provable && (!boundWanted || time.remainingSeconds() < Math.pow(terminals, 2) / PAIRS_PER_SECOND)) {
            proof = CompletableFuture.completedFuture(new Proof(
                    null, false, null, List.of("There was no time for a bound: a longer time limit may give one.")));
        } else if (beside) {
            proof = SolverThreads.start(task);
            Budget headStart = budget.share(provable ? HEAD_START_SHARE : 0);
            while (!proof.isDone() && !headStart.expired() && headStart.elapsedSeconds() < HEAD_START_SECONDS) {
                LockSupport.parkNanos(1_000_000);
            }
        } else {
            proof = CompletableFuture.completedFuture(task.get());
        }
    }

    boolean running() {
        return !proof.isDone();
    }

    /** The proof's result, if it has ended. */
    Optional<Proof> ended() {
        return running() ? Optional.empty() : Optional.of(await());
    }

    boolean optimal() {
        return !running() && await().optimal();
    }

    Proof await() {
        return SolverThreads.await(proof);
    }

    void abandon() {
        abandoned.set(true);
    }
}
