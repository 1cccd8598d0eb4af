package org.feedernet.forecasting.models;

import java.util.Arrays;
import java.util.List;

/** One form of a model, fitted, with its corrected Akaike criterion. */
record Candidate(Model.Fitted fitted, double aicc) {
    /** Akaike weights divide by 2. Flatter weights hedge against a form that fits well by luck. */
    private static final double TEMPER = 6;

    static Candidate of(Model.Fitted fitted, double deviance, int parameters, int observations) {
        double aicc = deviance
                + 2.0 * parameters
                + 2.0 * parameters * (parameters + 1) / Math.max(1, observations - parameters - 1);
        return new Candidate(fitted, Double.isFinite(aicc) ? aicc : Double.MAX_VALUE);
    }

    /** The candidates' forecasts, averaged by how well each fits. */
    static Model.Fitted blend(List<Candidate> candidates) {
        double best = candidates.stream().mapToDouble(Candidate::aicc).min().orElseThrow();
        double[] weights = candidates.stream()
                .mapToDouble(each -> Math.exp((best - each.aicc) / TEMPER))
                .map(weight -> weight < 0.02 ? 0 : weight)
                .toArray();
        double total = Arrays.stream(weights).sum();
        return (series, horizon) -> {
            double[] blend = new double[horizon];
            for (int i = 0; i < weights.length; i++) {
                if (weights[i] > 0) {
                    double[] forecast = candidates.get(i).fitted.forecast(series, horizon);
                    for (int step = 0; step < horizon; step++) {
                        blend[step] += forecast[step] * weights[i] / total;
                    }
                }
            }
            return blend;
        };
    }
}
