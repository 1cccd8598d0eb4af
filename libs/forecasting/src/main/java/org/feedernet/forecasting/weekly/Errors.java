package org.feedernet.forecasting.weekly;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.feedernet.model.demand.WeeklyNoise;

/**
 * One series' back-test errors, in two parts: the noise of single weeks, which cancels over a quarter, and the error of
 * the level, which does not.
 */
final class Errors {
    /** The noise measured in the fit counts for this many weeks of the back-test. */
    private static final double FITTED_NOISE_WORTH = 6;

    private static final double NOISE_HALF_LIFE_WEEKS = 52;
    private static final int QUARTER = 13;
    private static final double LEAST_NOISE = 0.005;

    /** The error of a span's sum, as twice the difference over the sum of actual and forecast. */
    record SpanError(Trial trial, Trial.Span span, double error) {}

    /** By week, the actual over what the level of its quarter would give, less 1; NaN where there is none. */
    final double[] weekly;

    final List<SpanError> spans = new ArrayList<>();
    final double noise;

    Errors(State now, List<Trial> trials, Blend blend, int weeks) {
        weekly = new double[weeks];
        Arrays.fill(weekly, Double.NaN);
        double[] weights = new double[weeks];
        for (Trial trial : trials) {
            for (Trial.Span span : trial.spans()) {
                double forecast = blend.level(trial.state(), span.lead());
                if (forecast > 0) {
                    spans.add(new SpanError(trial, span, 2 * (span.level() - forecast) / (span.level() + forecast)));
                }
            }
            scatter(trial, weights);
        }
        double sum = 0;
        double total = 0;
        double limit = 5 * Math.max(now.noise(), 0.03);
        for (int week = 0; week < weeks; week++) {
            if (!Double.isNaN(weekly[week])) {
                double weight = weights[week] * Math.pow(0.5, (weeks - week) / NOISE_HALF_LIFE_WEEKS);
                weekly[week] = Statistics.clamp(weekly[week], -limit, limit);
                sum += weight * Math.abs(weekly[week]);
                total += weight;
            }
        }
        double measured = (Statistics.DEVIATIONS_PER_ABSOLUTE * sum + FITTED_NOISE_WORTH * now.noise())
                / (total + FITTED_NOISE_WORTH);
        noise = Statistics.clamp(measured, LEAST_NOISE, WeeklyNoise.WIDEST);
    }

    /** Sets the weeks of a trial's first quarter beside that quarter's own level. */
    private void scatter(Trial trial, double[] weights) {
        int[] known = IntStream.range(0, Math.min(QUARTER, trial.actuals().length))
                .filter(ahead -> !Double.isNaN(trial.actuals()[ahead]))
                .toArray();
        double level = Arrays.stream(known)
                .mapToDouble(ahead -> trial.actuals()[ahead] / trial.shapes()[ahead])
                .average()
                .orElse(0);
        // Weeks lie nearer to their own mean than to the true level.
        double widening = Math.sqrt(known.length / (known.length - 1.0));
        for (int ahead : known.length >= 3 && level > 0 ? known : new int[0]) {
            int week = trial.origin() + ahead;
            if (Double.isNaN(weekly[week]) || known.length == QUARTER) {
                weekly[week] = widening * (trial.actuals()[ahead] / (trial.shapes()[ahead] * level) - 1);
                weights[week] = trial.weight();
            }
        }
    }
}
