package org.feedernet.solver.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.feedernet.model.costing.Evaluation;
import org.feedernet.model.design.Design;
import org.feedernet.model.design.Rotation;
import org.feedernet.solver.proof.Proof;
import org.feedernet.solver.proof.Refutations;
import org.jspecify.annotations.Nullable;

/** The best design of a solve so far. Nothing gets in without passing the evaluator. */
final class Incumbent {
    private static final double CENT = 0.01;

    private final DesignTables tables;
    private @Nullable Design best;

    Incumbent(DesignTables tables) {
        this.tables = tables;
    }

    /** Keeps a design that breaks no rule and is cheaper by at least a cent, so that a tie changes no network. */
    boolean offer(List<Rotation> rotations) {
        Evaluation evaluation = tables.evaluator.evaluate(rotations);
        if (!evaluation.feasible() || (best != null && !cheaper(evaluation.design(), best))) {
            return false;
        }
        best = evaluation.design();
        return true;
    }

    /** Offers a design that begins with the locked services, then gives those more ships while that pays. */
    void offerSearched(List<Rotation> rotations) {
        List<Rotation> design = new ArrayList<>(rotations);
        Evaluation evaluation = tables.evaluator.evaluate(design);
        for (int i = 0; evaluation.feasible() && i < tables.locked.size(); ) {
            Rotation lock = design.get(i);
            int ships = evaluation.design().services().get(i).ships();
            design.set(i, lock.withShips(ships + 1));
            Evaluation slower = tables.evaluator.evaluate(design);
            if (slower.feasible() && cheaper(slower.design(), evaluation.design())) {
                evaluation = slower;
            } else {
                design.set(i++, lock);
            }
        }
        offer(design);
    }

    static boolean cheaper(Design one, Design other) {
        return one.totalCostUsd() <= other.totalCostUsd() - CENT;
    }

    Optional<Design> best() {
        return Optional.ofNullable(best);
    }

    /** The best design with what the proof knows. A design below the bound would refute it, so none is then claimed. */
    Optional<Design> result(Proof proof, double solveSeconds) {
        Double bound = proof.lowerBoundUsd();
        return best().map(design -> {
            double noise = CENT + 1e-9 * Math.abs(design.totalCostUsd());
            if (bound == null || design.totalCostUsd() < bound - noise) {
                List<String> notes = bound == null
                        ? proof.notes()
                        : List.of(Refutations.report(String.format(
                                Locale.ROOT,
                                "a design of %,.2f USD beats the bound of %,.2f",
                                design.totalCostUsd(),
                                bound)));
                return design.solved(null, false, solveSeconds, notes);
            }
            boolean proved = proof.optimal() && design.totalCostUsd() <= bound + noise;
            return design.solved(Math.min(bound, design.totalCostUsd()), proved, solveSeconds, proof.notes());
        });
    }
}
