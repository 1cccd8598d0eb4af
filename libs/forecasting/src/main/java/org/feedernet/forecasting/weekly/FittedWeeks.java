package org.feedernet.forecasting.weekly;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.feedernet.forecasting.series.Accuracy;
import org.feedernet.forecasting.series.Mark;
import org.feedernet.forecasting.series.SeriesForecast;
import org.feedernet.forecasting.series.Spread;
import org.feedernet.model.demand.WeeklyNoise;

/** A weekly series with its models fitted and back-tested. It forecasts any week at once. */
public final class FittedWeeks {
    private final Weeks weeks;
    private final State state;
    private final Blend blend;
    private final LevelSpread spread;
    private final Accuracy accuracy;
    private final List<Mark> marks;

    FittedWeeks(Weeks weeks, State state, Blend blend, LevelSpread spread, Accuracy accuracy, List<Mark> marks) {
        this.weeks = weeks;
        this.state = state;
        this.blend = blend;
        this.spread = spread;
        this.accuracy = accuracy;
        this.marks = marks;
    }

    /** The expected figure of the week that starts on that day. */
    public double mean(LocalDate weekStart) {
        int week = weeks.indexOf(weekStart);
        return blend.level(state, Math.max(0, state.lead(week - weeks.count())))
                * state.shape(spread.row(), weeks, weeks.count(), week);
    }

    /** The standard deviation of the logarithm of that week's level, without its noise. */
    public double levelSpread(LocalDate weekStart) {
        return spread.at(state, state.lead(weeks.indexOf(weekStart) - weeks.count()));
    }

    /** The standard deviation of a week about its level, as a part of it. */
    public double noise() {
        return spread.noise();
    }

    public Accuracy accuracy() {
        return accuracy;
    }

    public List<Mark> marks() {
        return marks;
    }

    public SeriesForecast forecast(LocalDate firstWeek, int horizon) {
        List<SeriesForecast.Point> points = new ArrayList<>();
        for (int ahead = 0; ahead < horizon; ahead++) {
            LocalDate date = firstWeek.plusWeeks(ahead);
            points.add(point(date, mean(date), levelSpread(date), noise()));
        }
        return new SeriesForecast(accuracy.name(), accuracy.model(), points);
    }

    /** The range of a log-normal level times a week's noise: each takes its share of the way to the percentile. */
    public static SeriesForecast.Point point(LocalDate date, double mean, double levelSpread, double noise) {
        return new SeriesForecast.Point(
                date,
                mean,
                mean * Math.min(1, percentile(levelSpread, noise, -Spread.P90)),
                mean * Math.max(1, percentile(levelSpread, noise, Spread.P90)));
    }

    private static double percentile(double levelSpread, double noise, double normal) {
        double whole = Math.hypot(levelSpread, noise);
        return whole == 0
                ? 1
                : Math.exp(levelSpread * (normal * levelSpread / whole - levelSpread / 2))
                        * WeeklyNoise.factor(noise, normal * noise / whole);
    }
}
