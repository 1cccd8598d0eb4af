package org.feedernet.solver.proof;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.feedernet.model.costing.Evaluation;
import org.feedernet.model.costing.Evaluator;
import org.feedernet.model.costing.Tariffs;
import org.feedernet.model.design.DesignProblem;
import org.feedernet.model.design.Rotation;
import org.feedernet.solver.SolveOptions;

/** Bounds the cost of a design from below and, where it can, finds the cheapest design and proves it so. */
@Deprecated
public final class Prover {
    /** The exact partition keeps a set of terminals in one {@code long}. */
    public static final int MAX_TERMINALS = Long.SIZE;

    // The gap starts small and grows slowly, since the services within it grow much faster than it does.
    private static final double FIRST_GAP = 0.004;
    private static final double GAP_GROWTH = 1.3;
    /** A gap this many times the worth of all terminals means that there is no design to find. */
    private static final double HOPELESS_GAP = 100;

    private final Evaluator evaluator;
    private final Network network;
    private final Effort effort;
    private final ColumnGeneration generation;
    private final Incumbent incumbent = new Incumbent();
    private double excludedBelowUsd = Double.NEGATIVE_INFINITY;

    private Prover(Evaluator evaluator, Network network, Effort effort) {
        this.evaluator = evaluator;
        this.network = network;
        this.effort = effort;
        this.generation = new ColumnGeneration(network, effort);
    }

    /** Runs on the calling thread, and needs no design to start from. */
    public static Proof prove(DesignProblem problem, Tariffs tariffs, SolveOptions options) {
        Effort effort = new Effort(options);
        Evaluator evaluator = new Evaluator(problem, tariffs);
        Optional<String> feature = Scope.withoutBound(problem, tariffs);
        if (feature.isPresent()) {
            return Proof.none("There is no bound or proof: they do not cover " + feature.get() + ".");
        }
        try {
            Network network = new Network(problem, evaluator, effort);
            if (!network.shuttleSails()) {
                return Proof.none("There is no bound or proof: the shuttle between the hubs breaks a rule.");
            }
            Optional<String> unprovable = Scope.withoutProof(problem, evaluator);
            return unprovable.isPresent()
                    ? boundAlone(problem, network, effort, unprovable.get())
                    : new Prover(evaluator, network, effort).run();
        } catch (Effort.Spent spent) {
            return Proof.none("There was no time for a bound or proof.");
        }
    }

    /** False where the problem's features allow no more than a bound, whatever its size. */
    public static boolean mayProve(DesignProblem problem, Evaluator evaluator) {
        return Scope.withoutBound(problem, evaluator.tariffs()).isEmpty()
                && Scope.withoutProof(problem, evaluator).isEmpty();
    }

    private static Proof boundAlone(DesignProblem problem, Network network, Effort effort, String feature) {
        double boundUsd = new SplitBound(problem, network, effort).boundUsd();
        if (boundUsd <= network.idleFleetUsd()) {
            return Proof.none("No useful bound was found, and a proof does not cover " + feature + ".");
        }
        return new Proof(
                boundUsd + network.constantUsd(),
                false,
                null,
                List.of("The design is not proved optimal: a proof does not cover " + feature
                        + ". The bound is a loose one, so the design may be much nearer the best than it shows."));
    }

    private Proof run() {
        try {
            Optional<Duals> converged = generation.converge();
            if (network.size() > MAX_TERMINALS) {
                return unproved("a proof is attempted for at most " + MAX_TERMINALS + " terminals");
            }
            return converged.isPresent()
                    ? closeGap(converged.get())
                    : unproved("the case has too many promising services to list");
        } catch (Effort.Spent spent) {
            return unproved("the limit was reached first");
        }
    }

    /**
     * A design that costs less than the bound plus a gap holds only services whose reduced cost is below that gap. So the
     * gap widens until those services make up such a design; the cheapest is then the optimum.
     */
    private Proof closeGap(Duals duals) {
        double boundUsd = duals.boundUsd();
        double worthUsd =
                Math.max(1, Arrays.stream(duals.terminalUsd()).map(Math::abs).sum());
        for (double gapUsd = FIRST_GAP * worthUsd; gapUsd < HOPELESS_GAP * worthUsd; gapUsd *= GAP_GROWTH) {
            Pricing.Listing listing = generation.withinGap(duals, gapUsd);
            double coveredUsd = Math.min(gapUsd, listing.completeBelowUsd());
            incumbent.demandBelow(boundUsd + coveredUsd);
            new Partition(incumbent, effort, coveredUsd).solve(listing.columns(), duals);
            if (incumbent.columns() != null) {
                return checked(incumbent.usd(), true, List.of());
            }
            excludedBelowUsd = boundUsd + coveredUsd;
            if (coveredUsd < gapUsd) {
                return unproved("the case has too many promising services to list");
            }
        }
        return Proof.none("There is no bound or proof: no design seems to keep every rule.");
    }

    private Proof unproved(String reason) {
        double boundUsd = Math.max(generation.boundUsd(), excludedBelowUsd);
        // Early prices give a bound below the cost of the idle fleet, which is true but of no use.
        if (boundUsd <= network.idleFleetUsd()) {
            return Proof.none("There is no bound or proof: " + reason + ".");
        }
        return checked(boundUsd, false, List.of("The design is not proved optimal: " + reason + "."));
    }

    /** The evaluator is the truth: should it disagree with the proof's own sums, nothing is claimed. */
    private Proof checked(double boundUsd, boolean optimal, List<String> notes) {
        List<Column> columns = incumbent.columns();
        if (columns == null) {
            return new Proof(boundUsd + network.constantUsd(), false, null, notes);
        }
        List<Rotation> rotations =
                columns.stream().filter(Column::sailed).map(network::rotation).toList();
        Evaluation evaluation = evaluator.evaluate(rotations);
        if (!evaluation.feasible()) {
            return Proof.none(Refutations.report("the proof's own design breaks a rule ("
                    + evaluation.violations().get(0).message() + ")"));
        }
        double totalUsd = evaluation.design().totalCostUsd();
        if (Math.abs(totalUsd - incumbent.usd() - network.constantUsd()) > 1e-8 * Math.abs(totalUsd) + 0.01) {
            return Proof.none(Refutations.report(String.format(
                    Locale.ROOT,
                    "the proof puts its design at %,.2f USD, and the evaluator at %,.2f",
                    incumbent.usd() + network.constantUsd(),
                    totalUsd)));
        }
        return new Proof(optimal ? totalUsd : boundUsd + network.constantUsd(), optimal, rotations, notes);
    }
}
