package org.feedernet.solver.tables;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.feedernet.model.costing.Evaluation;
import org.feedernet.model.costing.Evaluator;
import org.feedernet.model.design.Design;
import org.feedernet.model.design.Rotation;
import org.jspecify.annotations.Nullable;

/** The best design of a solve so far, and what is known of it. Nothing gets in without passing the evaluator. */
public final class Incumbent {
    private final Evaluator evaluator;
    private final Set<String> notes = new LinkedHashSet<>();
    private volatile @Nullable Design best;
    private volatile boolean proved;
    private @Nullable Double boundUsd;

    public Incumbent(Evaluator evaluator) {
        this.evaluator = evaluator;
    }

    /** Keeps a whole design, locked services included, if it breaks no rule and is cheaper by at least a cent. */
    public synchronized boolean offer(List<Rotation> rotations) {
        Evaluation evaluation = evaluator.evaluate(rotations);
        if (!evaluation.feasible() || evaluation.design().totalCostUsd() > costUsd() - 0.01) {
            return false;
        }
        best = evaluation.design();
        return true;
    }

    public Optional<Design> best() {
        return Optional.ofNullable(best);
    }

    /** Infinite while there is no design. */
    public double costUsd() {
        Design design = best;
        return design == null ? Double.POSITIVE_INFINITY : design.totalCostUsd();
    }

    /** Records that no design costs less. */
    public synchronized void raiseBound(double usd) {
        boundUsd = boundUsd == null ? usd : Math.max(boundUsd, usd);
    }

    /** Records that no design is cheaper than the best, or that none exists where there is no best. */
    public void markProved() {
        proved = true;
    }

    public boolean proved() {
        return proved;
    }

    public synchronized void note(String text) {
        notes.add(text);
    }

    /** The best design with its bound and notes. */
    public synchronized Optional<Design> result(double solveSeconds) {
        Double bound = boundUsd == null ? null : Double.valueOf(Math.min(boundUsd, costUsd()));
        return best().map(design -> design.solved(bound, proved, solveSeconds, List.copyOf(notes)));
    }
}
