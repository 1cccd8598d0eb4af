package org.feedernet.solver.search;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.feedernet.model.Internal;

/** Runs tasks on threads of their own. A wait ignores interrupts, since each task stops when its budget is cancelled. */
@Internal
public final class SolverThreads {
    private static final Executor THREADS = task -> {
        Thread thread = new Thread(task, "solver");
        thread.setDaemon(true);
        thread.start();
    };

    private SolverThreads() {}

    public static <T> CompletableFuture<T> start(Supplier<T> task) {
        return CompletableFuture.supplyAsync(task, THREADS);
    }

    /** The task's result, or the exception that it threw. */
    public static <T> T await(CompletableFuture<T> task) {
        try {
            return task.join();
        } catch (CompletionException wrapped) {
            if (wrapped.getCause() instanceof RuntimeException cause) {
                throw cause;
            }
            throw wrapped;
        }
    }

    /** The results of tasks 0 to {@code count - 1}, in that order. */
    public static <T> List<T> all(int count, boolean sideBySide, IntFunction<T> task) {
        if (!sideBySide) {
            return IntStream.range(0, count).mapToObj(task).toList();
        }
        List<CompletableFuture<T>> others = IntStream.range(1, count)
                .mapToObj(index -> start(() -> task.apply(index)))
                .toList();
        List<T> results = new ArrayList<>(List.of(task.apply(0)));
        others.forEach(other -> results.add(await(other)));
        return results;
    }
}
