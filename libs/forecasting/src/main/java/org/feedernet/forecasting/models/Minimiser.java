package org.feedernet.forecasting.models;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleValueChecker;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;

/** Nelder-Mead over parameters that each lie between 0 and 1. */
final class Minimiser {
    /** A difference in -2 log likelihood that changes no forecast. */
    private static final double TOLERANCE = 0.05;

    private static final int ITERATIONS_PER_PARAMETER = 30;

    private Minimiser() {}

    static double[] minimise(ToDoubleFunction<double[]> deviance, double... start) {
        double[] logits =
                Arrays.stream(start).map(share -> Math.log(share / (1 - share))).toArray();
        return shares(new SimplexOptimizer(
                        new SimpleValueChecker(0, TOLERANCE, ITERATIONS_PER_PARAMETER * start.length))
                .optimize(
                        MaxEval.unlimited(),
                        new ObjectiveFunction(point -> {
                            double value = deviance.applyAsDouble(shares(point));
                            return Double.isFinite(value) ? value : Double.MAX_VALUE;
                        }),
                        GoalType.MINIMIZE,
                        new InitialGuess(logits),
                        new NelderMeadSimplex(start.length, 1.0))
                .getPoint());
    }

    private static double[] shares(double[] logits) {
        double[] shares = new double[logits.length];
        for (int i = 0; i < shares.length; i++) {
            shares[i] = 1 / (1 + Math.exp(-logits[i]));
        }
        return shares;
    }
}
