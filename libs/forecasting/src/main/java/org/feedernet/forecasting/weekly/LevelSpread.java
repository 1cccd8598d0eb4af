package org.feedernet.forecasting.weekly;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The standard deviation of the logarithmic error of a series' level: a part that is there at once, and a drift that grows
 * with the lead. Both start from what is usual, and are scaled to the line's back-test errors and then to the series' own.
 *
 * @param nearScale multiplies the usual error at once
 * @param driftScale multiplies the usual drift
 */
record LevelSpread(Row row, double noise, double nearScale, double driftScale) {
    /** The correlation of the level's error in one week with that in the next. */
    static final double PERSISTENCE = 0.97;

    private static final double WIDEST = 1;
    /** What a season that has not been seen adds, from a quarter ahead. */
    private static final double UNKNOWN_SEASON = 0.09;
    /** The logarithms of the scales that are tried. */
    private static final double[] LOG_SCALES = {-2, -1.4, -0.9, -0.45, 0, 0.45, 0.9};
    /** How far the logarithm of the line's scales is expected to lie from 0, and of a series' from the line's. */
    private static final double LINE_DOUBT = 0.5;

    private static final double OWN_DOUBT = 0.35;
    /** Errors follow Student's t with so many degrees of freedom, so that one shock does not widen every range. */
    private static final double TAILS = 5;
    /** The 90th percentile of that distribution, over the normal's. */
    private static final double TAIL_WIDENING = 1.476 / 1.2816;

    static List<LevelSpread> fit(List<Row> rows, List<Errors> errors) {
        List<double[]> own = IntStream.range(0, rows.size())
                .parallel()
                .mapToObj(i -> logLikelihoods(rows.get(i), errors.get(i)))
                .toList();
        double worth = 1
                / Math.sqrt(Math.max(
                        1, errors.stream().filter(each -> !each.spans.isEmpty()).count()));
        double[] line = logPrior(0, 0, LINE_DOUBT);
        own.forEach(series -> Arrays.setAll(line, pair -> line[pair] + worth * series[pair]));
        double[] lineScales = meanLogScales(line);
        List<LevelSpread> spreads = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            double[] logs = logPrior(lineScales[0], lineScales[1], OWN_DOUBT);
            double[] series = own.get(i);
            Arrays.setAll(logs, pair -> logs[pair] + series[pair]);
            double[] scales = meanLogScales(logs);
            spreads.add(new LevelSpread(rows.get(i), errors.get(i).noise, Math.exp(scales[0]), Math.exp(scales[1])));
        }
        return spreads;
    }

    double at(State state, double lead) {
        double variance =
                unsettled(state) + nearScale * nearScale * near() + driftScale * driftScale * drift(state, lead);
        return Math.min(WIDEST, Math.sqrt(variance));
    }

    /** The part of the level's variance that the mean of so many weeks keeps. */
    static double kept(int weeks) {
        return 1 - (1 - PERSISTENCE) * (weeks - 1) / 3;
    }

    /** The variance that comes of having seen few weeks at this level. */
    private double unsettled(State state) {
        double weeks = state.levels().get(1).weeks();
        double assumed = row.baseline == null ? 0.15 : row.baseline.nearSpread();
        // Until a third week has confirmed them, the level is mostly the baseline's, and no less sure than that.
        return state.figures() < 3 ? Math.max(0, assumed * assumed - near()) : 0.7 * noise * noise / weeks;
    }

    private double near() {
        return Math.pow(
                Math.max(
                        0.04 + 0.1 * noise,
                        row.baseline != null && row.baselineHasShape() ? 0.8 * row.baseline.nearSpread() : 0),
                2);
    }

    private double drift(State state, double lead) {
        double usual = 0.12 + 0.2 * noise;
        double year = row.baseline != null && row.baselineHasShape()
                ? Math.max(usual / 2, 0.9 * row.baseline.yearSpread())
                : usual;
        boolean seasonKnown = state.figures() >= Band.WEEKS_FOR_A_SEASON || row.baselineHasShape();
        double season = seasonKnown ? 0 : UNKNOWN_SEASON * Math.min(1, Math.max(1, lead) / 13);
        return year * year * Math.pow(Math.max(1, lead) / 52, 0.9) + season * season;
    }

    private static double[] logLikelihoods(Row row, Errors errors) {
        LevelSpread usual = new LevelSpread(row, errors.noise, 1, 1);
        double[] squares =
                Arrays.stream(LOG_SCALES).map(log -> Math.exp(2 * log)).toArray();
        double[] logs = new double[squares.length * squares.length];
        for (Errors.SpanError each : errors.spans) {
            Trial.Span span = each.span();
            double kept = kept(span.weeks());
            double fixed = errors.noise * errors.noise / span.weeks()
                    + kept * usual.unsettled(each.trial().state());
            double near = kept * usual.near();
            double drift = kept * usual.drift(each.trial().state(), span.lead());
            double square = Math.pow(TAIL_WIDENING * each.error(), 2);
            for (int pair = 0; pair < logs.length; pair++) {
                double variance =
                        fixed + near * squares[pair / squares.length] + drift * squares[pair % squares.length];
                double tail = 1 + square / (TAILS * variance);
                double cube = tail * tail * tail;
                // The density's power of the tail, TAILS + 1, is taken inside the one logarithm.
                logs[pair] -= span.weight() * Math.log(variance * cube * cube) / 2;
            }
        }
        return logs;
    }

    private static double[] logPrior(double near, double drift, double doubt) {
        double[] logs = new double[LOG_SCALES.length * LOG_SCALES.length];
        Arrays.setAll(
                logs,
                pair -> -(Math.pow(LOG_SCALES[pair / LOG_SCALES.length] - near, 2)
                                + Math.pow(LOG_SCALES[pair % LOG_SCALES.length] - drift, 2))
                        / (2 * doubt * doubt));
        return logs;
    }

    private static double[] meanLogScales(double[] logs) {
        double[] shares = Statistics.shares(logs);
        double[] mean = new double[2];
        for (int pair = 0; pair < shares.length; pair++) {
            mean[0] += shares[pair] * LOG_SCALES[pair / LOG_SCALES.length];
            mean[1] += shares[pair] * LOG_SCALES[pair % LOG_SCALES.length];
        }
        return mean;
    }
}
