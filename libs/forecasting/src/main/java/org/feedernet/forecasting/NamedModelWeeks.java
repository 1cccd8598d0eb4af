package org.feedernet.forecasting;

import java.time.LocalDate;
import java.util.List;
import org.feedernet.forecasting.series.Accuracy;
import org.feedernet.forecasting.series.FittedSeries;
import org.feedernet.forecasting.series.Frequency;
import org.feedernet.forecasting.series.Mark;

/**
 * A series as the one model that a case names forecasts it from its weeks.
 *
 * @param noise as the weekly models measured it; the rest of the model's spread is the level's
 */
record NamedModelWeeks(FittedSeries fitted, LocalDate lastWeek, double noise) implements SeriesOutlook {
    @Override
    public double teu(LocalDate weekStart) {
        return fitted.mean(Frequency.WEEKLY.stepsBetween(lastWeek, weekStart));
    }

    @Override
    public double spread(LocalDate weekStart) {
        double whole = fitted.spread().at(Frequency.WEEKLY.stepsBetween(lastWeek, weekStart) / 52.0, teu(weekStart));
        return Math.sqrt(Math.max(whole * whole / 4, whole * whole - noise * noise));
    }

    @Override
    public Accuracy accuracy() {
        return fitted.accuracy();
    }

    @Override
    public List<Mark> marks() {
        return fitted.marks();
    }
}
