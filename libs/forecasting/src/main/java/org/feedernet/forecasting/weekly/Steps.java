package org.feedernet.forecasting.weekly;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;

/**
 * Finds the weeks at which a level steps, by comparing the weeks after each with those before it, the clearest step first.
 * It works on square roots, on which the noise of cargo is nearly symmetric.
 */
final class Steps {
    /** One or two weeks are never a step. */
    private static final int FEWEST_WEEKS = 3;

    private static final int SHORT = 5;
    private static final int LONG = 13;
    /** In standard errors. */
    private static final double CLEAR = 4;
    /** A smaller change of the logarithm is left to the smoothing. */
    private static final double LEAST_STEP = 0.18;
    /** How much the same step in another series of the place adds to the evidence. */
    private static final double SIBLING_WORTH = 0.6;

    private final Track track;
    private final double[] rootSums;
    private final NavigableSet<Integer> bounds = new TreeSet<>();
    /** For each figure, the standard errors by which a step there would rise; 0 where there can be none. */
    private final double[] scores;

    private Steps(Track track) {
        this.track = track;
        rootSums = new double[track.size() + 1];
        for (int i = 0; i < track.size(); i++) {
            rootSums[i + 1] = rootSums[i] + Math.sqrt(track.clean[i]);
        }
        bounds.addAll(List.of(0, track.size()));
        for (int week : track.row.knownSteps) {
            int found = Arrays.binarySearch(track.weeks, week);
            bounds.add(found >= 0 ? found : -found - 1);
        }
        scores = new double[track.size()];
        if (!track.intermittent()) {
            bounds.headSet(track.size())
                    .forEach(from -> score(from, bounds.tailSet(from, false).first()));
        }
    }

    /** Sets the bounds of the series of one place. */
    static void find(List<Track> place) {
        List<Steps> all = place.stream().map(Steps::new).toList();
        List<double[]> siblings =
                all.stream().map(steps -> steps.scoresOfSiblings(all)).toList();
        for (int i = 0; i < all.size(); i++) {
            all.get(i).split(siblings.get(i));
            all.get(i).dropEpisodes();
        }
    }

    private double[] scoresOfSiblings(List<Steps> place) {
        double[] mean = new double[scores.length];
        for (Steps other : place) {
            for (int i = 0; other != this && i < mean.length; i++) {
                int same = scores[i] == 0 ? -1 : Arrays.binarySearch(other.track.weeks, track.weeks[i]);
                mean[i] += same < 0 ? 0 : other.scores[same] / (place.size() - 1);
            }
        }
        return mean;
    }

    private void split(double[] siblings) {
        while (true) {
            int best = -1;
            double most = CLEAR * CLEAR;
            for (int i = 0; i < scores.length; i++) {
                double own = scores[i] * scores[i];
                double shared = scores[i] * siblings[i] > 0 ? Math.min(own, siblings[i] * siblings[i]) : 0;
                double evidence = own + SIBLING_WORTH * Math.max(0, shared - 2);
                if (evidence > most) {
                    most = evidence;
                    best = i;
                }
            }
            if (best < 0) {
                return;
            }
            int from = bounds.headSet(best, false).last();
            int to = bounds.tailSet(best, false).first();
            bounds.add(best);
            score(from, best);
            score(best, to);
        }
    }

    private void score(int from, int to) {
        Arrays.fill(scores, from, to, 0);
        for (int at = from + FEWEST_WEEKS; at <= to - FEWEST_WEEKS; at++) {
            int far = Math.max(from, at - LONG);
            int end = Math.min(to, at + LONG);
            scores[at] = larger(
                    score(far, at, end),
                    larger(score(far, at, Math.min(to, at + SHORT)), score(Math.max(from, at - SHORT), at, end)));
        }
    }

    private double score(int from, int at, int to) {
        double before = root(from, at);
        double scale = root(from, to) / 2;
        double step = (root(at, to) - before) / scale;
        if (!(Math.abs(step) >= LEAST_STEP)) {
            return 0;
        }
        double sign = Math.signum(step);
        double atOnce = sign * (root(at, at + FEWEST_WEEKS) - root(at - FEWEST_WEEKS, at)) / scale;
        if (atOnce < 0.7 * Math.abs(step) - track.noise) {
            // A slope, not a step.
            return 0;
        }
        // The newest weeks must each bear it out, or two odd ones would carry a third.
        for (int i = at; to == track.size() && to - at == FEWEST_WEEKS && i < to; i++) {
            if (sign * (root(i, i + 1) - before) / scale < Math.abs(step) / 3) {
                return 0;
            }
        }
        // However many weeks are compared, levels wander a little.
        double wander = 0.03 + 0.1 * track.noise;
        return step / Math.sqrt(track.noise * track.noise * (1.0 / (at - from) + 1.0 / (to - at)) + wander * wander);
    }

    /** A step that is taken back within a quarter was a long one-off, and the level before it goes on. */
    private void dropEpisodes() {
        List<Integer> kept = new ArrayList<>(bounds);
        int step = 1;
        while (step + 2 < kept.size()) {
            int start = kept.get(step);
            int end = kept.get(step + 1);
            double before = track.mean(Math.max(kept.get(step - 1), start - LONG), start);
            double during = track.mean(start, end);
            double after = track.mean(end, Math.min(kept.get(step + 2), end + LONG));
            if (end - start <= LONG && Math.abs(after - before) < 0.4 * Math.abs(during - before)) {
                Arrays.fill(track.oneOff, start, end, true);
                Arrays.fill(track.clean, start, end, (before + after) / 2);
                kept.subList(step, step + 2).clear();
            } else {
                step++;
            }
        }
        track.bounds = kept.size() < 2
                ? new int[2]
                : kept.stream().mapToInt(Integer::intValue).toArray();
    }

    private double root(int from, int to) {
        return (rootSums[to] - rootSums[from]) / (to - from);
    }

    private static double larger(double one, double other) {
        return Math.abs(one) >= Math.abs(other) ? one : other;
    }
}
