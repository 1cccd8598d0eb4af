package org.feedernet.forecasting.weekly;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** How one series' models are combined: one mix for the next weeks, fading into another for the months after. */
record Blend(Mix near, Mix far) {
    private static final double FADE_WEEKS = 10;
    /** The line's back-test is worth as many series' as this power of their number. */
    private static final double LINE_POWER = 0.75;

    /** Averages the candidates for each series by how likely its own trials and the line's make each to be the best. */
    static List<Blend> choose(List<List<Trial>> trials) {
        List<Mix> near = choose(trials, Mix.NEAR, span -> span.index() <= 1);
        List<Mix> far = choose(trials, Mix.FAR, span -> span.index() >= 1);
        return IntStream.range(0, trials.size())
                .mapToObj(i -> new Blend(near.get(i), far.get(i)))
                .toList();
    }

    double level(State state, double lead) {
        double nearShare = Math.exp(-Math.max(0, lead - 1) / FADE_WEEKS);
        return nearShare * state.level(near, lead) + (1 - nearShare) * state.level(far, lead);
    }

    private static List<Mix> choose(List<List<Trial>> trials, Mix expected, Predicate<Trial.Span> wanted) {
        List<double[]> own = trials.parallelStream()
                .map(series -> logLikelihoods(series, wanted))
                .toList();
        double worth = Math.pow(
                Math.max(1, trials.stream().filter(series -> !series.isEmpty()).count()), LINE_POWER - 1);
        double[] line = Mix.CANDIDATES.stream()
                .mapToDouble(mix -> mix.logPrior(expected))
                .toArray();
        own.forEach(series -> Arrays.setAll(line, mix -> line[mix] + worth * series[mix]));
        return own.stream()
                .map(series -> IntStream.range(0, line.length)
                        .mapToDouble(mix -> line[mix] + series[mix])
                        .toArray())
                .map(logs -> Mix.mean(Mix.CANDIDATES, Statistics.shares(logs)))
                .toList();
    }

    /** Of each candidate, where errors are as often small and now and then as large as a Laplace distribution's. */
    private static double[] logLikelihoods(List<Trial> trials, Predicate<Trial.Span> wanted) {
        double[] errors = new double[Mix.CANDIDATES.size()];
        double weights = 0;
        for (Trial trial : trials) {
            for (Trial.Span span : trial.spans()) {
                double scale = (span.level() + trial.state().level(Mix.FAR, 0)) / 2;
                if (wanted.test(span) && scale > 0) {
                    weights += span.weight();
                    for (int mix = 0; mix < errors.length; mix++) {
                        errors[mix] += span.weight()
                                * Math.abs(trial.state().level(Mix.CANDIDATES.get(mix), span.lead()) - span.level())
                                / scale;
                    }
                }
            }
        }
        double total = weights;
        return total == 0
                ? errors
                : Arrays.stream(errors)
                        .map(error -> -total * Math.log(error / total + 0.002))
                        .toArray();
    }
}
