package org.feedernet.forecasting.series;

import java.util.List;

/**
 * A history as the models see it.
 *
 * @param filled without gaps
 * @param level that, as if it had always been at its last level
 * @param calm that, with its freaks pulled in
 */
record Mended(double[] filled, List<LevelShifts.Shift> shifts, double[] level, double[] calm) {
    /** @param wholeYears whether the steps are parts of yearly totals, which jump at every New Year and have no news between */
    static Mended of(double[] history, int period, boolean wholeYears) {
        double[] filled = Mending.filled(history, period);
        List<LevelShifts.Shift> shifts = wholeYears ? List.of() : LevelShifts.find(filled, period);
        double[] level = LevelShifts.spliced(filled, shifts);
        return new Mended(filled, shifts, level, Mending.withoutFreaks(level, period, wholeYears));
    }
}
