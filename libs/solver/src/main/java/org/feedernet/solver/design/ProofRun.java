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
    private static final double HEAD_START_SECONDS = 1.5;
    private static final double HEAD_START_SHARE = 0.5;

    /** A bound takes time in proportion to the square of the terminals, about a second for this many pairs. */
    private static final double PAIRS_PER_SECOND = 4000;

    private final CompletableFuture<Proof> proof;
    private final AtomicBoolean abandoned = new AtomicBoolean();

    ProofRun(DesignTables tables, SolveOptions options, Budget budget) {
        boolean small = tables.terminalsWithCargo() <= Prover.MAX_TERMINALS;
        boolean beside = options.threads() > 1 && options.iterations() == null;
        Budget time = budget.share(small ? (beside ? 0.95 : 0.6) : (beside ? 0.6 : 0.3));
        SolveOptions limits = time.until(abandoned::get).limit(options);
        Supplier<Proof> task = () -> Prover.prove(tables.problem, tables.tariffs, limits);
        if (!small && time.remainingSeconds() < Math.pow(tables.terminalsWithCargo(), 2) / PAIRS_PER_SECOND) {
            proof = CompletableFuture.completedFuture(new Proof(
                    null, false, null, List.of("There was no time for a bound: a longer time limit may give one.")));
        } else if (beside) {
            proof = SolverThreads.start(task);
            Budget headStart = budget.share(small ? HEAD_START_SHARE : 0);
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
