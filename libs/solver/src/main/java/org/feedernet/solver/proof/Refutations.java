package org.feedernet.solver.proof;

import java.util.concurrent.atomic.LongAdder;
import org.feedernet.model.Internal;

/** A bound that a design beats, or that the evaluator disagrees with, is a defect in feedernet. Each is logged and counted. */
@Internal
public final class Refutations {
    private static final System.Logger LOG = System.getLogger(Refutations.class.getName());
    private static final LongAdder COUNT = new LongAdder();

    private Refutations() {}

    /** Records one, and returns the note for the design. */
    public static String report(String finding) {
        COUNT.increment();
        LOG.log(System.Logger.Level.ERROR, "A proof was refuted, which is a defect: " + finding);
        return "There is no bound or proof, through a defect in feedernet: " + finding
                + ". The design and its cost are sound. Please report this with the case.";
    }

    /** How many there have been in this process. */
    public static long count() {
        return COUNT.sum();
    }
}
