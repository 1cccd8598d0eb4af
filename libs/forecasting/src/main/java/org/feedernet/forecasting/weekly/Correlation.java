package org.feedernet.forecasting.weekly;

/**
 * A correlation as the back-test measured it.
 *
 * @param worth the number of independent errors behind it, scaled so that an assumed value is worth 1
 */
public record Correlation(double measured, double worth) {
    /** The measured value, leaning on an assumed one where there were few errors. */
    public double towards(double assumed) {
        return Statistics.clamp((worth * measured + assumed) / (worth + 1), 0, 0.95);
    }
}
