package org.feedernet.forecasting.weekly;

import java.util.List;

/**
 * All that a forecast of one series needs, as it was known at one origin.
 *
 * @param weeksSinceLast between its last figure and the origin
 * @param levels in the order of {@link Mix#LEVELS}
 * @param growth the logarithm of a week's level over the last
 * @param owed the part of its level that the week after its last figure gives back
 * @param peak its fullest week so far, over that week's level
 * @param outOfSeason by the weeks after the origin, modulo 52
 */
record State(
        boolean closed,
        int figures,
        int weeksSinceLast,
        List<Level> levels,
        double growth,
        double noise,
        double owed,
        double baselineWeight,
        double dayWeight,
        double[] coefficients,
        double peak,
        boolean[] outOfSeason) {
    /** Each week keeps this part of the last one's trend. */
    private static final double DAMPING = 0.99;
    /** Season and holidays can add up by chance in a wild series. They lift no week further above its fullest than this. */
    private static final double BEYOND_PEAK = 1.2;

    /** A week as a multiple of the level: its season, holidays and whatever the baseline lends. */
    double shape(Row row, Weeks weeks, int origin, int week) {
        if (outOfSeason[Math.floorMod(week - origin, 52)]) {
            return 0;
        }
        double lent = row.baselineIsOutOfSeason(week) ? row.baselineLog(week) : baselineWeight * row.baselineLog(week);
        return (week == origin - weeksSinceLast ? 1 - owed : 1)
                * Math.exp(lent
                        + dayWeight * row.dayLog(week)
                        + Math.min(Math.log(BEYOND_PEAK * peak), Seasons.logFactor(coefficients, weeks.terms(week))));
    }

    /** The weeks from its last figure to the week that is {@code ahead} after the origin, counted from 0. */
    double lead(double ahead) {
        return weeksSinceLast + ahead + 1;
    }

    /** The level so many weeks after its last figure. */
    double level(Mix mix, double lead) {
        double value = 0;
        double age = 0;
        for (int model = 0; model < levels.size(); model++) {
            value += mix.shares()[model] * levels.get(model).value();
            age += mix.shares()[model] * levels.get(model).age();
        }
        return closed ? 0 : growth == 0 ? value : value * Math.exp(mix.trend() * growth * (age + trendWeeks(lead)));
    }

    private static double trendWeeks(double lead) {
        return lead <= 0 ? lead : (1 - Math.exp(Math.log(DAMPING) * lead)) / (1 - DAMPING);
    }
}
