package org.feedernet.lanes;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * How often each kind of move is drawn. A kind's usual weight is raised or lowered by what it has lately gained for its
 * work: on a large network, some kinds take a hundred times as long as others.
 */
final class MoveOdds {
    /** A weight stays within this factor of the usual one, so that no kind dies out. */
    private static final double MOST_FACTOR = 5;
    /** The work of a move that touches no cargo, in changes of a flow. */
    private static final double LEAST_WORK = 20;
    /** The odds are set anew after so many moves, and the record then counts for less. */
    private static final int MOVES_PER_REVIEW = 500;

    private static final double KEPT_AT_REVIEW = 0.9;

    private final int[] usual;
    private final double[] gain;
    private final double[] work;
    private final double[] cumulative;
    private int drawn;
    private int moves;

    MoveOdds(int[] usual) {
        this.usual = usual;
        gain = new double[usual.length];
        work = new double[usual.length];
        cumulative = new double[usual.length];
        review();
    }

    int draw(SplittableRandom random) {
        double at = random.nextDouble(cumulative[cumulative.length - 1]);
        drawn = 0;
        while (cumulative[drawn] <= at) {
            drawn++;
        }
        return drawn;
    }

    /** Records the outcome of the kind last drawn. The root keeps one lucky move from deciding the odds. */
    void record(double gainUsd, long changes) {
        gain[drawn] += Math.sqrt(Math.max(0, gainUsd));
        work[drawn] += LEAST_WORK + changes;
        if (++moves % MOVES_PER_REVIEW == 0) {
            review();
        }
    }

    private void review() {
        double meanYield = Arrays.stream(gain).sum() / Arrays.stream(work).sum();
        double sum = 0;
        for (int kind = 0; kind < usual.length; kind++) {
            double factor = meanYield > 0 && work[kind] > 0
                    ? Math.pow(gain[kind] / work[kind] / meanYield, Tuning.ADAPTATION)
                    : 1;
            sum += usual[kind] * Math.max(1 / MOST_FACTOR, Math.min(MOST_FACTOR, factor));
            cumulative[kind] = sum;
            gain[kind] *= KEPT_AT_REVIEW;
            work[kind] *= KEPT_AT_REVIEW;
        }
    }
}
