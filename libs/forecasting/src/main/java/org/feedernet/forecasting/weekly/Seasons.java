package org.feedernet.forecasting.weekly;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Learns the calendar's effects, a {@link Band} at a time: first what the line's series share, then how each differs. An
 * effect is kept as far as it recurs, which is as far as the other years would have forecast each year's.
 */
final class Seasons {
    private static final int HALF_YEAR = 26;
    /** A level that lasted less tells nothing of the season. */
    private static final int SHORTEST_LEVEL = 8;
    /** The shock that all series may share in a week; it is all that an effect seen only once can be tested against. */
    private static final double SHARED_SHOCK = 0.04;

    /** One series' own effect must stand further above its noise than the line's, as there are many to be lucky. */
    private static final double OWN_CAUTION = 2.5;

    /** No holiday takes so large a part of the cargo for so many weeks. */
    private static final double STOPPED = -0.65;

    private static final int STOPPAGE_WEEKS = 3;

    private final List<Track> tracks;
    private final Weeks weeks;
    private final int end;

    Seasons(List<Track> tracks, Weeks weeks, int end) {
        this.tracks = tracks;
        this.weeks = weeks;
        this.end = end;
    }

    /** One series' weeks beside what the fit so far expects of them; NaN for a week that does not count. */
    private record Residuals(Track track, double[] values) {}

    /**
     * Improves every series' coefficients by one round, and adjusts its figures for them.
     *
     * @param limit a week counts as no further off than this part of its level, or three times its noise
     */
    void refine(double limit) {
        List<Residuals> all = tracks.stream()
                .filter(track -> track.size() >= HALF_YEAR)
                .map(track -> residuals(track, limit))
                .toList();
        for (Band band : Band.ALL) {
            List<Residuals> members = all.stream()
                    .filter(each -> each.track.span() >= band.fewestWeeks()
                            && (band.holiday() == null || each.track.row.holidays.contains(band.holiday())))
                    .toList();
            if (!members.isEmpty()) {
                lend(band, refine(band, members), members);
            }
        }
        tracks.forEach(this::adjust);
    }

    /** Returns the coefficients that the line shares. */
    private double[] refine(Band band, List<Residuals> members) {
        List<BandSums> sums = new ArrayList<>();
        members.forEach(each -> sums.add(BandSums.of(band, each.track, each.values, weeks, end)));
        BandSums pooled = BandSums.pooled(sums);
        double[] line = pooled.estimate();
        double[] none = new double[band.size()];
        double variance = Math.max(pooled.variance(SHARED_SHOCK), pooled.varianceBetween(sums));
        double share = Statistics.signalShare(pooled.square(none), caution(pooled.freedom()) * variance);
        Arrays.setAll(line, term -> share * line[term]);

        double[] squares = sums.stream().mapToDouble(each -> each.square(line)).toArray();
        double[] variances =
                sums.stream().mapToDouble(each -> each.variance(SHARED_SHOCK)).toArray();
        double squareShares = 0;
        double varianceShares = 0;
        double freedom = 0;
        for (int i = 0; i < squares.length; i++) {
            if (variances[i] > 0) {
                squareShares += Math.min(3, squares[i] / variances[i]);
                varianceShares++;
                freedom += sums.get(i).freedom();
            }
        }
        // Where many series differ from the line a little, each one's difference is in part real.
        double usual = Statistics.signalShare(squareShares, caution(freedom / 4) * varianceShares);
        for (int i = 0; i < squares.length; i++) {
            double own = Statistics.signalShare(
                    squares[i], OWN_CAUTION * caution(sums.get(i).freedom()) * variances[i]);
            double kept = members.size() == 1 ? 0 : Math.max(usual, own);
            double[] coefficients = sums.get(i).estimateOr(line);
            Arrays.setAll(coefficients, term -> line[term] + kept * (coefficients[term] - line[term]));
            set(band, members.get(i), coefficients);
        }
        return line;
    }

    /** A series too short for a band takes the line's, as far as no baseline lends it a season already. */
    private void lend(Band band, double[] line, List<Residuals> members) {
        for (Track track : members.size() < 2 ? List.<Track>of() : tracks) {
            boolean tooShort = track.size() < HALF_YEAR || track.span() < band.fewestWeeks();
            if (tooShort && (band.holiday() == null || track.row.holidays.contains(band.holiday()))) {
                boolean lent = band.holiday() == null && track.row.baselineHasShape();
                for (int term = 0; term < band.size(); term++) {
                    track.coefficients[band.first() + term] =
                            lent ? (1 - track.baselineWeight) * line[term] : line[term];
                }
            }
        }
    }

    /** An estimate must stand further above its variance where that variance is itself uncertain. */
    private static double caution(double freedom) {
        return 1 + 2 / Math.sqrt(Math.max(1, freedom));
    }

    private void set(Band band, Residuals series, double[] coefficients) {
        Track track = series.track;
        for (int term = 0; term < band.size(); term++) {
            int column = band.first() + term;
            double change = coefficients[term] - track.coefficients[column];
            track.coefficients[column] = coefficients[term];
            for (int i = 0; change != 0 && i < track.size(); i++) {
                series.values[i] -= change * weeks.terms(track.weeks[i])[column];
            }
        }
    }

    private void adjust(Track track) {
        for (int i = 0; i < track.size(); i++) {
            track.adjusted[i] = track.given[i] / Math.exp(logFactor(track.coefficients, weeks.terms(track.weeks[i])));
        }
    }

    static double logFactor(double[] coefficients, double[] terms) {
        double log = 0;
        for (int term = 0; term < terms.length; term++) {
            log += coefficients[term] * terms[term];
        }
        return log;
    }

    /** Against the mean of the year around each week, as far as no step cuts it short. */
    private static Residuals residuals(Track track, double limit) {
        double[] values = new double[track.size()];
        double[] trend = new double[track.size()];
        double[] sums = new double[track.size() + 1];
        for (int i = 0; i < values.length; i++) {
            trend[i] = track.growth == 0 ? 1 : Math.exp(track.growth * (track.weeks[i] - track.weeks[0]));
            sums[i + 1] = sums[i] + track.clean[i] / trend[i];
        }
        double widest = Math.max(limit, 3 * track.noise);
        for (int level = 0; level + 1 < track.bounds.length; level++) {
            int start = track.bounds[level];
            int stop = track.bounds[level + 1];
            for (int i = start; i < stop; i++) {
                int from = Math.max(start, Math.min(i - HALF_YEAR, stop - 2 * HALF_YEAR));
                int to = Math.min(stop, from + 2 * HALF_YEAR);
                double expected = trend[i] * (sums[to] - sums[from]) / (to - from);
                values[i] =
                        stop - start < SHORTEST_LEVEL || expected <= 0 ? Double.NaN : track.adjusted[i] / expected - 1;
            }
        }
        boolean[] stopped = loneStoppages(track, values);
        Arrays.setAll(values, i -> stopped[i] ? Double.NaN : Statistics.clamp(values[i], -widest, widest));
        // Cutting the fullest weeks down must not leave the rest looking low, which every holiday would learn.
        double mean = Arrays.stream(values).filter(Double::isFinite).average().orElse(0);
        Arrays.setAll(values, i -> values[i] - mean);
        return new Residuals(track, values);
    }

    /** Some nearly empty weeks in a row that are ordinary in the years around: a strike, whatever holiday it fell on. */
    private static boolean[] loneStoppages(Track track, double[] residuals) {
        boolean[] stopped = new boolean[residuals.length];
        int run = 0;
        for (int i = 0; i < residuals.length && track.noise < OneOffs.NOISY; i++) {
            boolean lone = residuals[i] < STOPPED
                    && IntStream.of(track.weeks[i] - 52, track.weeks[i] + 52)
                            .map(week -> Arrays.binarySearch(track.weeks, week))
                            .noneMatch(other -> other >= 0 && residuals[other] < STOPPED / 2);
            run = lone ? run + 1 : 0;
            if (run >= STOPPAGE_WEEKS) {
                Arrays.fill(stopped, i + 1 - run, i + 1, true);
            }
        }
        return stopped;
    }
}
