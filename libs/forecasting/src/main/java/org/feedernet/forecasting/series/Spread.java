package org.feedernet.forecasting.series;

/**
 * The standard deviation of a forecast's logarithmic error, from the signs that a series gives of it. Each sign is a
 * typical logarithmic difference. No one of them is trusted alone: a back-test has few independent errors, so a series
 * that it found calm is often less so afterwards, and a wild one calmer.
 *
 * @param nearError of the back-test, up to a quarter ahead
 * @param farError of the back-test, over a year ahead
 * @param yearlyChange of a step against the year before, over the whole history
 * @param disagreement of the models with their combination, over the next two years
 * @param period the steps in a year
 * @param usualSize the mean forecast of the back-test; 0 where there was none
 */
public record Spread(
        double nearError,
        double farError,
        double yearlyChange,
        double disagreement,
        double historyYears,
        int period,
        double usualSize) {
    /** The 90th percentile of the standard normal distribution. */
    public static final double P90 = 1.2815515655446004;
    /** Assumed where there is nothing to measure: about 10% at once, and 20% a year ahead. */
    public static final Spread UNTESTED = new Spread(0.11, 0.44, 0.155, 0.075, 10, 12, 0);

    /** One for each of the {@link #terms}, as {@code benchmarks/run forecast FOLDER --parts calibrate} prints them. */
    private static final double[] WEIGHTS = {0.542, 0.374, 0.250, 0.245, -0.097, 0.016, 0.191, 0.202, -0.082};

    private static final double WIDEST = 1.2;
    /** Keeps the logarithm of an exact series finite. */
    private static final double LEAST_SIGN = 0.003;

    // The lengths of history that the weights were fitted on.
    private static final double SHORTEST_YEARS = 4;
    private static final double LONGEST_YEARS = 24;

    /** The spread of a step that is forecast at {@code size}. */
    public double at(double leadYears, double size) {
        double[] terms = terms(leadYears, size);
        double logHalfWidth = 0;
        for (int i = 0; i < terms.length; i++) {
            logHalfWidth += WEIGHTS[i] * terms[i];
        }
        return Math.min(WIDEST, Math.exp(logHalfWidth) / P90);
    }

    /** What the logarithm of the range's half width is a weighted sum of. */
    public double[] terms(double leadYears, double size) {
        double steps = Math.max(1, leadYears * period);
        // Counted in six times the near errors' mean lead, which for a monthly series is a year.
        double lead = Math.log(steps / (3 * (1 + nearSteps(period))));
        return new double[] {
            1,
            log(nearError),
            log(yearlyChange),
            log(disagreement),
            Math.log(Math.max(SHORTEST_YEARS, Math.min(LONGEST_YEARS, historyYears)) / 10),
            lead,
            lead * Math.max(0, log(farError) - log(nearError)),
            // A season's own error is made once more in each further year.
            Math.log(Math.ceil(steps / period)),
            usualSize == 0 ? 0 : Math.log(Math.max(0.01, size / usualSize))
        };
    }

    /** The longest lead that counts as near. */
    static int nearSteps(int period) {
        return Math.max(1, period / 4);
    }

    /** The logarithm of actual over forecast, kept finite where either is zero. */
    public static double logError(double forecast, double actual) {
        double least = 0.05 * Math.max(forecast, actual);
        return least == 0 ? 0 : Math.log(Math.max(least, actual) / Math.max(least, forecast));
    }

    private static double log(double sign) {
        return Math.log(sign + LEAST_SIGN);
    }
}
