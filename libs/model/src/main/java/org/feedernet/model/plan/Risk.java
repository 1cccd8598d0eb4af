package org.feedernet.model.plan;

/**
 * What the weeks ahead come to over the forecast's sample paths. A planner's own table is its only path.
 *
 * @param p90LeftBehindTeu nine paths in ten leave no more behind
 * @param serviceLevel that of the weakest service
 */
public record Risk(
        int samplePaths,
        double meanLeftBehindTeu,
        double p90LeftBehindTeu,
        double meanOverrunWeeks,
        double serviceLevel) {
    public static final Risk NONE = new Risk(0, 0, 0, 0, 1);
}
