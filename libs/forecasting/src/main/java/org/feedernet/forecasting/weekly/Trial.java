package org.feedernet.forecasting.weekly;

import java.util.ArrayList;
import java.util.List;

/**
 * One series' forecast from a past origin, beside the weeks that followed.
 *
 * @param shapes the forecast of each week over its level
 * @param actuals NaN for a week that does not count
 * @param weight less for an old origin, and for one that knew much less than is known now
 */
record Trial(int origin, State state, double[] shapes, double[] actuals, double weight, List<Span> spans) {
    static final int WEEKS = 52;
    /** The spans are the first month, the rest of the first quarter, and the quarters after it. */
    static final int[] SPAN_BOUNDS = {0, 4, 13, 26, 39, WEEKS};

    private static final double HALF_LIFE_WEEKS = 104;
    private static final double WITHOUT_A_SEASON = 0.25;

    /**
     * Some weeks of a trial, summed.
     *
     * @param index its place among the {@link #SPAN_BOUNDS}
     * @param level the one that would have forecast their sum exactly
     * @param weight the trial's, and less where trials overlap
     */
    record Span(int index, double lead, int weeks, double level, double weight) {}

    /** @param spacing the weeks to the next origin */
    static Trial of(Track now, State state, Weeks weeks, int origin, int spacing) {
        int length = Math.min(WEEKS, weeks.count() - origin);
        double[] shapes = new double[length];
        double[] actuals = new double[length];
        for (int ahead = 0; ahead < length; ahead++) {
            shapes[ahead] = state.shape(now.row, weeks, origin, origin + ahead);
            actuals[ahead] =
                    now.counts(origin + ahead) && shapes[ahead] > 0 ? now.row.values[origin + ahead] : Double.NaN;
        }
        boolean outgrown = state.figures() < Band.WEEKS_FOR_A_SEASON && now.size() >= Band.WEEKS_FOR_A_SEASON;
        double weight = Math.pow(0.5, (weeks.count() - origin) / HALF_LIFE_WEEKS) * (outgrown ? WITHOUT_A_SEASON : 1);
        List<Span> spans = new ArrayList<>();
        for (int span = 0; span + 1 < SPAN_BOUNDS.length; span++) {
            int count = 0;
            double aheads = 0;
            double shape = 0;
            double actual = 0;
            for (int ahead = SPAN_BOUNDS[span]; ahead < Math.min(length, SPAN_BOUNDS[span + 1]); ahead++) {
                if (!Double.isNaN(actuals[ahead])) {
                    count++;
                    aheads += ahead;
                    shape += shapes[ahead];
                    actual += actuals[ahead];
                }
            }
            // One or two weeks may be a freak, which must not move the choice of models.
            if (count >= 3) {
                double alone = Math.min(1, (double) spacing / SPAN_BOUNDS[span + 1]);
                spans.add(new Span(span, state.lead(aheads / count), count, actual / shape, weight * alone));
            }
        }
        return new Trial(origin, state, shapes, actuals, weight, spans);
    }
}
