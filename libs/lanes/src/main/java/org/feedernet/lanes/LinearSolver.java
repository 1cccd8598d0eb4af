package org.feedernet.lanes;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPSolver;
import java.util.Optional;
import org.feedernet.solver.Budget;
import org.jspecify.annotations.Nullable;

/** The way to OR-Tools, whose native library may not load on every machine. */
final class LinearSolver {
    /** Null where the library is there. */
    private final @Nullable String failure;

    private static final class Loaded {
        static final LinearSolver ONCE = load(Loader::loadNativeLibraries);
    }

    private LinearSolver(@Nullable String failure) {
        this.failure = failure;
    }

    /** The first call unpacks and loads the library. */
    static LinearSolver get() {
        return Loaded.ONCE;
    }

    static LinearSolver load(Runnable loading) {
        try {
            loading.run();
            // The loader passes over some failures in silence; a call into the library does not.
            MPSolver.infinity();
            return new LinearSolver(null);
        } catch (LinkageError | RuntimeException failed) {
            return new LinearSolver(String.valueOf(failed.getMessage()));
        }
    }

    Optional<String> failure() {
        return Optional.ofNullable(failure);
    }

    /**
     * Gives the network's cargo the best paths that are found in time; without the library, leaves it as it is.
     *
     * @param withSlots whether to work out what further room would earn
     */
    FlowProgram.Outcome route(Network network, Budget budget, boolean withSlots) {
        if (failure != null) {
            return FlowProgram.Outcome.UNSOLVED;
        }
        try (FlowProgram program = new FlowProgram(network)) {
            return program.solve(budget, withSlots);
        }
    }
}
