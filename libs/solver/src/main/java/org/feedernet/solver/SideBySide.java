package org.feedernet.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiFunction;

/** Runs independent solves at once, sharing out the threads of one budget. */
@Deprecated
public final class SideBySide {
    private SideBySide() {}

    /** The results in the order of the jobs. The first failure in that order is thrown, and cancels the jobs after it. */
    public static <J, R> List<R> map(List<J> jobs, SolveOptions options, BiFunction<J, SolveOptions, R> solve) {
        int workers = Math.min(options.threads(), jobs.size());
        if (workers <= 1) {
            return jobs.stream().map(job -> solve.apply(job, options)).toList();
        }
        AtomicBoolean abandoned = new AtomicBoolean();
        SolveOptions each = options.withThreads(options.threads() / workers)
                .withCancelled(() -> abandoned.get() || options.cancelled().getAsBoolean());
        ExecutorService pool = Executors.newFixedThreadPool(workers);
        try {
            List<Future<R>> futures = jobs.stream()
                    .map(job -> pool.submit(() -> solve.apply(job, each)))
                    .toList();
            List<R> results = new ArrayList<>();
            for (Future<R> future : futures) {
                results.add(future.get());
            }
            return results;
        } catch (ExecutionException failure) {
            if (failure.getCause() instanceof RuntimeException cause) {
                throw cause;
            }
            throw new IllegalStateException("a solve failed", failure.getCause());
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted");
        } finally {
            abandoned.set(true);
            pool.shutdown();
        }
    }
}
