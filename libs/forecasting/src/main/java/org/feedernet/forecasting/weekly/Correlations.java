package org.feedernet.forecasting.weekly;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** How the back-test errors of two series go together, for their levels and for their weekly noise. */
public record Correlations(
        Correlation levelBetweenPlaces,
        Correlation levelWithinPlace,
        Correlation noiseBetweenPlaces,
        Correlation noiseWithinPlace) {
    /** The correlation of a level's error in one week with that in the next. */
    public static final double PERSISTENCE = LevelSpread.PERSISTENCE;

    private static final double ASSUMED_WORTH_WEEKS = 8;
    private static final double ASSUMED_WORTH_SPANS = 2;
    private static final double FURTHEST = 3;

    /** Sums the products of errors that fall in the same slot, beside the most that those products could average. */
    private static final class Products {
        /** By slot: the sum of the errors, of their shares, and its weight. */
        private final Map<Integer, double[]> line = new HashMap<>();

        private final Map<Long, double[]> places = new HashMap<>();
        private final double[] all = new double[2];
        private final double[] within = new double[2];

        /** @param share the part of the error's standard deviation whose correlation is sought */
        void add(int slot, int place, double error, double share, double weight) {
            double clamped = Statistics.clamp(error, -FURTHEST, FURTHEST);
            add(line.computeIfAbsent(slot, key -> new double[3]), all, clamped, share, weight);
            add(
                    places.computeIfAbsent(1_000_003L * place + slot, key -> new double[3]),
                    within,
                    clamped,
                    share,
                    weight);
        }

        private static void add(double[] slot, double[] totals, double error, double share, double weight) {
            totals[0] += weight * error * slot[0];
            totals[1] += weight * share * slot[1];
            slot[0] += error;
            slot[1] += share;
            slot[2] = Math.max(slot[2], weight);
        }

        Correlation betweenPlaces(double assumedWorth) {
            return correlation(all[0] - within[0], all[1] - within[1], assumedWorth);
        }

        Correlation withinPlace(double assumedWorth) {
            return correlation(within[0], within[1], assumedWorth);
        }

        private Correlation correlation(double products, double shares, double assumedWorth) {
            double slots = line.values().stream().mapToDouble(slot -> slot[2]).sum();
            return shares < 1e-9
                    ? new Correlation(0, 0)
                    : new Correlation(Statistics.clamp(products / shares, -0.2, 1), slots / assumedWorth);
        }
    }

    static Correlations measure(List<Errors> errors, List<LevelSpread> spreads) {
        Products noise = new Products();
        Products levels = new Products();
        for (int i = 0; i < errors.size(); i++) {
            Errors series = errors.get(i);
            int place = spreads.get(i).row().place;
            for (int week = Math.max(0, series.weekly.length - 104); week < series.weekly.length; week++) {
                if (!Double.isNaN(series.weekly[week])) {
                    noise.add(week, place, series.weekly[week] / series.noise, 1, 1);
                }
            }
            for (Errors.SpanError each : series.spans) {
                Trial.Span span = each.span();
                double level = spreads.get(i).at(each.trial().state(), span.lead())
                        * Math.sqrt(LevelSpread.kept(span.weeks()));
                double whole = Math.sqrt(level * level + series.noise * series.noise / span.weeks());
                if (span.index() >= 1) {
                    levels.add(
                            each.trial().origin() * Trial.SPAN_BOUNDS.length + span.index(),
                            place,
                            each.error() / whole,
                            level / whole,
                            span.weight());
                }
            }
        }
        return new Correlations(
                levels.betweenPlaces(ASSUMED_WORTH_SPANS),
                levels.withinPlace(ASSUMED_WORTH_SPANS),
                noise.betweenPlaces(ASSUMED_WORTH_WEEKS),
                noise.withinPlace(ASSUMED_WORTH_WEEKS));
    }
}
