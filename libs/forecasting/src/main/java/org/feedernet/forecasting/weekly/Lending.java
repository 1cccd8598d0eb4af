package org.feedernet.forecasting.weekly;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Decides how much of its baseline's shape a series keeps: the months' season, and the pattern within a month. Both start
 * whole, and shrink where the weeks' changes do not follow them.
 */
final class Lending {
    /** Changes over two weeks show a pattern within the month best; over a whole month they are nearly free of it. */
    private static final int DAY_LAG = 2;

    private static final int SEASON_LAG = 4;

    /** How far the line's weight is expected to lie from 1, and a series' from the line's. */
    private static final double LINE_DOUBT = 0.4;

    private static final double OWN_DOUBT = 0.2;
    /** The pattern within the month is assumed, not measured, so the line's first weeks may overturn it. */
    private static final double DAYS_DOUBT = 1;

    private Lending() {}

    /** An estimate of how far the weight lies above 1, as its product with its precision, and that precision. */
    private record Evidence(double product, double precision) {
        static final Evidence NONE = new Evidence(0, 0);

        Evidence plus(Evidence other) {
            return new Evidence(product + other.product, precision + other.precision);
        }
    }

    static void weigh(List<Track> tracks) {
        List<Track> lent =
                tracks.stream().filter(track -> track.row.baseline != null).toList();
        double[] days = weights(
                lent.stream()
                        .map(track -> evidence(track, track.row::dayLog, DAY_LAG))
                        .toList(),
                DAYS_DOUBT);
        for (int i = 0; i < days.length; i++) {
            lent.get(i).borrow(1, days[i]);
        }
        double[] seasons = weights(
                lent.stream()
                        .map(track -> evidence(track, track.row::baselineLog, SEASON_LAG))
                        .toList(),
                LINE_DOUBT);
        for (int i = 0; i < days.length; i++) {
            lent.get(i).borrow(seasons[i], days[i]);
        }
    }

    private static double[] weights(List<Evidence> series, double lineDoubt) {
        Evidence all = series.stream().reduce(Evidence.NONE, Evidence::plus);
        // The series share their weeks' shocks, so many of them are worth fewer independent ones.
        double worth = 1 / Math.sqrt(Math.max(1, series.size()));
        double line = worth * all.product / (worth * all.precision + 1 / (lineDoubt * lineDoubt));
        double ownPrior = 1 / (OWN_DOUBT * OWN_DOUBT);
        return series.stream()
                .mapToDouble(own -> 1 + (own.product + ownPrior * line) / (own.precision + ownPrior))
                .map(weight -> weight < 0.1 ? 0 : Math.min(1, weight))
                .toArray();
    }

    /** Regresses what the changes have left over on the changes of a shape. Steps and one-offs are cut down to size. */
    private static Evidence evidence(Track track, IntToDoubleFunction shape, int lag) {
        int[] ends = IntStream.range(lag, track.size())
                .filter(i -> track.given[i] > 0 && track.given[i - lag] > 0)
                .toArray();
        if (ends.length == 0) {
            return Evidence.NONE;
        }
        double[] moves = Arrays.stream(ends)
                .mapToDouble(i -> shape.applyAsDouble(track.weeks[i]) - shape.applyAsDouble(track.weeks[i - lag]))
                .toArray();
        double[] changes = Arrays.stream(ends)
                .mapToDouble(i -> Math.log(track.given[i] / track.given[i - lag]))
                .toArray();
        double limit =
                5 * Statistics.median(Arrays.stream(changes).map(Math::abs).toArray());
        double products = 0;
        double squares = 0;
        double total = 0;
        for (int i = 0; i < ends.length; i++) {
            double change = Statistics.clamp(changes[i], -limit, limit);
            products += moves[i] * change;
            squares += moves[i] * moves[i];
            total += change * change;
        }
        if (squares < 1e-9) {
            return Evidence.NONE;
        }
        // Each week is in two changes, which doubles the variance; the constant keeps a few lucky weeks from deciding.
        double variance = 2 * (Math.max(0, total - products * products / squares) + 0.01) / ends.length;
        return new Evidence(products / variance, squares / variance);
    }
}
