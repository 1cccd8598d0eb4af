package org.feedernet.model.demand;

/**
 * How a terminal's weeks scatter about their level, each week afresh. A deviation is a part of the level: 0.1 is 10%.
 *
 * @param marketCorrelation the correlation of its noise with the noise that all terminals share
 * @param directionCorrelation how closely its own noise in imports and exports goes together
 */
public record WeeklyNoise(
        double importDeviation, double exportDeviation, double marketCorrelation, double directionCorrelation) {
    /** The largest deviation, at which over a third of the weeks are empty. */
    public static final double WIDEST = 1.5;

    /** Below this deviation no week is empty, to speak of. */
    private static final double NEVER_EMPTY = 0.35;

    /**
     * A week as a multiple of its level, for a standard normal draw; the multiples average 1. They are skewed like the sum
     * of a random number of shipments: nearly normal for a steady terminal, and empty one week in six at a deviation of 1.
     */
    public static double factor(double deviation, double normal) {
        double empty = 1 - 2 / deviation;
        if (normal <= empty) {
            return 0;
        }
        double factor = 1 + deviation * normal + deviation * deviation / 4 * (normal * normal - 1);
        return deviation < NEVER_EMPTY ? factor : factor / meanAbove(empty, deviation);
    }

    /** The mean of the factor before scaling, which cutting it off at 0 has raised. */
    private static double meanAbove(double empty, double deviation) {
        double density = Math.exp(-empty * empty / 2) / Math.sqrt(2 * Math.PI);
        // The normal distribution's upper tail, to within 0.0002.
        double tail = 1 / (1 + Math.exp(1.5976 * empty + 0.070566 * empty * empty * empty));
        return tail + density * deviation * (1 + deviation * empty / 4);
    }
}
