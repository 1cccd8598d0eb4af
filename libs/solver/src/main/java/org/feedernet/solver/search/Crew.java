package org.feedernet.solver.search;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/**
 * Runs tasks on threads of their own.
 *
 * @deprecated an internal of the search that the first release made public; use an executor of your own
 */
@Deprecated
public final class Crew {
    private Crew() {}

    public static <T> CompletableFuture<T> start(Supplier<T> task) {
        return SolverThreads.start(task);
    }

    public static <T> T await(CompletableFuture<T> task) {
        return SolverThreads.await(task);
    }

    public static <T> List<T> all(int count, boolean sideBySide, IntFunction<T> task) {
        return SolverThreads.all(count, sideBySide, task);
    }
}
