package org.feedernet.forecasting.weekly;

import java.util.List;

/** The regression of one series, or of the line, on each term of a band, kept by cycle to show how well cycles agree. */
final class BandSums {
    /** A term that has had less than half a week to act is not estimated. */
    private static final double LEAST_SQUARES = 0.2;

    private final int size;
    /** By cycle and term: the term times what it has to explain, and times itself. */
    private final double[][] products;

    private final double[][] squares;
    private final double[] productTotals;
    private final double[] squareTotals;
    /** The variance that weekly noise alone gives to each term's total product. */
    private final double[] noise;

    private final double weight;

    private BandSums(int cycles, int size, double weight) {
        this.size = size;
        this.weight = weight;
        products = new double[cycles][size];
        squares = new double[cycles][size];
        productTotals = new double[size];
        squareTotals = new double[size];
        noise = new double[size];
    }

    static BandSums of(Band band, Track track, double[] residuals, Weeks weeks, int end) {
        BandSums sums = new BandSums(Track.LONGEST_WEEKS / band.cycleWeeks() + 2, band.size(), track.weight());
        // A holiday's cycles run from July to July, so that none is cut in two; others are counted back from the end.
        int last = band.holiday() == null
                ? end - 1
                : end - 1 + Math.floorMod(26 - weeks.dateOf(end - 1).getDayOfYear() / 7, 52);
        int first = band.first();
        for (int i = 0; i < residuals.length; i++) {
            if (!Double.isNaN(residuals[i])) {
                double[] terms = weeks.terms(track.weeks[i]);
                int cycle = (last - track.weeks[i]) / band.cycleWeeks();
                double[] products = sums.products[cycle];
                double[] squares = sums.squares[cycle];
                for (int term = 0; term < products.length; term++) {
                    products[term] += terms[first + term] * residuals[i];
                    squares[term] += terms[first + term] * terms[first + term];
                }
            }
        }
        for (int term = 0; term < band.size(); term++) {
            for (int cycle = 0; cycle < sums.products.length; cycle++) {
                sums.products[cycle][term] += track.coefficients[first + term] * sums.squares[cycle][term];
                sums.productTotals[term] += sums.products[cycle][term];
                sums.squareTotals[term] += sums.squares[cycle][term];
            }
            sums.noise[term] = track.noise * track.noise * sums.squareTotals[term];
        }
        return sums;
    }

    /** The weighted mean of the series. */
    static BandSums pooled(List<BandSums> series) {
        double total = series.stream().mapToDouble(each -> each.weight).sum();
        BandSums line = new BandSums(series.get(0).products.length, series.get(0).size, total);
        for (BandSums each : series) {
            double share = each.weight / total;
            for (int term = 0; term < line.size; term++) {
                for (int cycle = 0; cycle < line.products.length; cycle++) {
                    line.products[cycle][term] += share * each.products[cycle][term];
                    line.squares[cycle][term] += share * each.squares[cycle][term];
                }
                line.productTotals[term] += share * each.productTotals[term];
                line.squareTotals[term] += share * each.squareTotals[term];
                line.noise[term] += share * share * each.noise[term];
            }
        }
        return line;
    }

    double[] estimate() {
        return estimateOr(new double[size]);
    }

    /** The least-squares coefficients, or those given for the terms that the weeks do not show. */
    double[] estimateOr(double[] fallback) {
        double[] estimate = fallback.clone();
        for (int term = 0; term < size; term++) {
            if (seen(term)) {
                estimate[term] = productTotals[term] / squareTotals[term];
            }
        }
        return estimate;
    }

    /** The sum of squares that the estimate explains and the given coefficients do not. */
    double square(double[] coefficients) {
        double sum = 0;
        for (int term = 0; term < size; term++) {
            sum += seen(term)
                    ? square(productTotals[term] - coefficients[term] * squareTotals[term]) / squareTotals[term]
                    : 0;
        }
        return sum;
    }

    /** What {@link #square} would come to by chance: by how the cycles differ, and at least by the weekly noise. */
    double variance(double shock) {
        double byCycles = 0;
        double byNoise = 0;
        for (int term = 0; term < size; term++) {
            if (seen(term)) {
                double estimate = productTotals[term] / squareTotals[term];
                double scatter = 0;
                for (int cycle = 0; cycle < products.length; cycle++) {
                    scatter += square(products[cycle][term] - estimate * squares[cycle][term]);
                }
                double repeated = repeated(term);
                byCycles += repeated < 0.1 ? 0 : scatter / squareTotals[term] / repeated;
                byNoise += noise[term] / squareTotals[term]
                        + (repeated < 0.1 ? noise[term] / squareTotals[term] + shock * shock : 0);
            }
        }
        return Math.max(byCycles, byNoise);
    }

    /** The same for the line, by how its series differ: one series' season is not the line's. */
    double varianceBetween(List<BandSums> series) {
        double sum = 0;
        for (int term = 0; series.size() > 1 && term < size; term++) {
            for (BandSums each : seen(term) ? series : List.<BandSums>of()) {
                double off =
                        each.productTotals[term] - productTotals[term] / squareTotals[term] * each.squareTotals[term];
                sum += square(each.weight / weight * off) / squareTotals[term] * series.size() / (series.size() - 1);
            }
        }
        return sum;
    }

    /** How many independent differences between cycles the variance rests on. */
    double freedom() {
        double freedom = 0;
        for (int term = 0; term < size; term++) {
            freedom += seen(term) ? 1 / (1 - repeated(term)) - 1 : 0;
        }
        return freedom;
    }

    /** The chance that two of a term's weeks lie in different cycles. */
    private double repeated(int term) {
        double same = 0;
        for (double[] cycle : squares) {
            same += square(cycle[term] / squareTotals[term]);
        }
        return 1 - same;
    }

    private boolean seen(int term) {
        return squareTotals[term] >= LEAST_SQUARES;
    }

    private static double square(double value) {
        return value * value;
    }
}
