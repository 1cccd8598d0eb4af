package org.feedernet.solver.lp;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import org.feedernet.solver.Budget;
import org.jspecify.annotations.Nullable;

/** The one place that loads OR-Tools and holds its solvers to a budget. */
public final class NativeSolvers {
    public static final String NOTE = "The native library of OR-Tools cannot be loaded here, so the search ran without"
            + " the steps that need it.";

    /** Set to false, it has the effect of a platform without the library. */
    public static final String PROPERTY = "feedernet.solver.native";

    private static final long POLL_MILLIS = 10;
    private static final ScheduledExecutorService WATCH =
            Executors.newSingleThreadScheduledExecutor(task -> daemon(task, "solver-watch"));
    private static @Nullable CompletableFuture<Boolean> loading;

    private NativeSolvers() {}

    /** Whether the library can be used. Unpacking it takes a while, once; the wait ends with the budget. */
    public static boolean await(Budget budget) {
        if (switchedOff() || budget.expired()) {
            return false;
        }
        CompletableFuture<Boolean> loaded = load();
        while (!loaded.isDone() && !budget.expired()) {
            LockSupport.parkNanos(1_000_000);
        }
        return loaded.getNow(false);
    }

    /** Whether the library can be used without a wait. */
    public static synchronized boolean ready() {
        return !switchedOff() && loading != null && loading.getNow(false);
    }

    /** Whether the library is known not to load. */
    public static synchronized boolean failed() {
        return switchedOff() || (loading != null && !loading.getNow(true));
    }

    /** A solver such as CLP or SCIP, which the caller must {@code delete}; empty without the library or the time. */
    public static Optional<MPSolver> create(String name, Budget budget) {
        return await(budget) ? Optional.ofNullable(MPSolver.createSolver(name)) : Optional.empty();
    }

    /** Solves to a gap of zero, unless the budget ends first. */
    public static MPSolver.ResultStatus solve(MPSolver solver, Budget budget) {
        if (budget.expired()) {
            return MPSolver.ResultStatus.NOT_SOLVED;
        }
        if (!budget.counted()) {
            solver.setTimeLimit(Math.max(1, (long) (1000 * budget.remainingSeconds())));
        }
        MPSolverParameters parameters = new MPSolverParameters();
        if (solver.isMip()) {
            parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
        }
        // The lock keeps the watch from touching a solver that its owner has gone on to delete.
        AtomicBoolean running = new AtomicBoolean(true);
        ScheduledFuture<?> watch = WATCH.scheduleWithFixedDelay(
                () -> {
                    synchronized (running) {
                        if (running.get() && budget.expired()) {
                            solver.interruptSolve();
                        }
                    }
                },
                POLL_MILLIS,
                POLL_MILLIS,
                TimeUnit.MILLISECONDS);
        try {
            return solver.solve(parameters);
        } finally {
            synchronized (running) {
                running.set(false);
            }
            watch.cancel(false);
            parameters.delete();
        }
    }

    private static boolean switchedOff() {
        return "false".equals(System.getProperty(PROPERTY));
    }

    private static synchronized CompletableFuture<Boolean> load() {
        if (loading == null) {
            loading = CompletableFuture.supplyAsync(
                    NativeSolvers::unpack, task -> daemon(task, "solver-load").start());
        }
        return loading;
    }

    private static boolean unpack() {
        try {
            Loader.loadNativeLibraries();
            new MPSolverParameters().delete();
            return true;
        } catch (LinkageError | RuntimeException unavailable) {
            return false;
        }
    }

    private static Thread daemon(Runnable task, String name) {
        Thread thread = new Thread(task, name);
        thread.setDaemon(true);
        return thread;
    }
}
