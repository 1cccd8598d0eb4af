package org.feedernet.forecasting.weekly;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.feedernet.forecasting.series.Accuracy;
import org.feedernet.forecasting.series.Frequency;
import org.jspecify.annotations.Nullable;

/** Sums one series' trials up as its {@link Accuracy}. */
record Scores(Track track, Weeks weeks, List<Trial> trials, Blend blend) {
    private static final int WEEKS_SHOWN = 104;

    /** Sums over the weeks of all trials. */
    private record Totals(int weeks, double error, double forecast, double actual) {}

    Accuracy accuracy(State now) {
        if (now.closed() || trials.isEmpty()) {
            return Accuracy.untested(track.row.name, now.closed() ? "closed" : "recent-level");
        }
        double scale = yearlyChange();
        Mix mean = Mix.mean(List.of(blend.near(), blend.far()), 0.25, 0.75);
        List<Accuracy.ModelScore> models = IntStream.range(0, Mix.LEVELS.size())
                .mapToObj(model -> {
                    Mix alone = Mix.only(model, mean.trend());
                    return new Accuracy.ModelScore(
                            Mix.LEVELS.get(model),
                            mean.shares()[model],
                            mase(totals((state, lead) -> state.level(alone, lead)), scale));
                })
                .sorted(Comparator.comparingDouble(Accuracy.ModelScore::weight).reversed())
                .toList();
        Totals totals = totals(blend::level);
        return new Accuracy(
                track.row.name,
                "weekly",
                mase(totals, scale),
                totals.actual == 0 ? null : 100 * (totals.forecast / totals.actual - 1),
                models,
                pastForecasts(),
                Frequency.WEEKLY);
    }

    private static @Nullable Double mase(Totals totals, double scale) {
        return totals.weeks == 0 || scale == 0 ? null : totals.error / totals.weeks / scale;
    }

    private Totals totals(ToDoubleBiFunction<State, Double> levelByLead) {
        int count = 0;
        double error = 0;
        double forecasts = 0;
        double actuals = 0;
        for (Trial trial : trials) {
            for (Trial.Span span : trial.spans()) {
                double level = levelByLead.applyAsDouble(trial.state(), span.lead());
                int end = Math.min(trial.actuals().length, Trial.SPAN_BOUNDS[span.index() + 1]);
                for (int ahead = Trial.SPAN_BOUNDS[span.index()]; ahead < end; ahead++) {
                    double actual = trial.actuals()[ahead];
                    if (!Double.isNaN(actual)) {
                        count++;
                        error += Math.abs(level * trial.shapes()[ahead] - actual);
                        forecasts += level * trial.shapes()[ahead];
                        actuals += actual;
                    }
                }
            }
        }
        return new Totals(count, error, forecasts, actuals);
    }

    /** The mean change from one year to the next; in a shorter history, from one week to the next. */
    private double yearlyChange() {
        int lag = track.span() > 60 ? 52 : 1;
        double[] values = track.row.values;
        return IntStream.range(lag, values.length)
                .filter(week -> track.counts(week) && track.counts(week - lag))
                .mapToDouble(week -> Math.abs(values[week] - values[week - lag]))
                .average()
                .orElse(0);
    }

    /** Each week as it was forecast from the last origin before it. */
    private List<Accuracy.PastForecast> pastForecasts() {
        List<Accuracy.PastForecast> past = new ArrayList<>();
        for (int i = 0; i < trials.size(); i++) {
            Trial trial = trials.get(i);
            int until = Math.min(
                    trial.origin() + trial.actuals().length,
                    i + 1 < trials.size() ? trials.get(i + 1).origin() : weeks.count());
            double average = movingAverage(trial.origin());
            for (int week = Math.max(trial.origin(), weeks.count() - WEEKS_SHOWN); week < until; week++) {
                int ahead = week - trial.origin();
                if (!Double.isNaN(trial.actuals()[ahead])) {
                    double forecast = blend.level(trial.state(), trial.state().lead(ahead)) * trial.shapes()[ahead];
                    past.add(new Accuracy.PastForecast(
                            weeks.dateOf(trial.origin()),
                            weeks.dateOf(week),
                            forecast,
                            trial.actuals()[ahead],
                            average));
                }
            }
        }
        return past;
    }

    private double movingAverage(int origin) {
        return IntStream.iterate(origin - 1, week -> week >= 0, week -> week - 1)
                .filter(track::counts)
                .limit(Accuracy.MOVING_AVERAGE_WEEKS)
                .mapToDouble(week -> track.row.values[week])
                .average()
                .orElse(0);
    }
}
