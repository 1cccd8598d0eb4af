package org.feedernet.forecasting.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.feedernet.model.settings.ForecastModel;
import org.jspecify.annotations.Nullable;

/** Forecasts from rolling origins within a history, each made only from what came before its origin. */
final class Backtest {
    private static final int YEARS = 6;
    /** Parameters are estimated again once the history has grown by this factor; states are updated at every origin. */
    private static final double REFIT_GROWTH = 1.3;
    /** A model's weight falls with this power of its error. */
    private static final double SHARPNESS = 2;

    /** What a forecast from {@code origin} said of a later step, whose value is known. */
    record Trial(int origin, int step, double forecast, double actual) {
        int lead() {
            return step - origin + 1;
        }
    }

    private final double[] history;
    private final int period;
    private final int models;
    private final NavigableMap<Integer, double[][]> forecastsByOrigin = new TreeMap<>();

    Backtest(List<ForecastModel> names, double[] history, int period, int originSpacing, boolean wholeYears) {
        this.history = history;
        this.period = period;
        models = names.size();
        int shortest =
                history.length >= 3 * period ? 2 * period : history.length > period + 3 ? period : history.length / 2;
        int earliest = Math.max(Math.max(2, shortest), history.length - Math.max(12, YEARS * period));
        int reach = Math.max(4, 2 * period);
        Panel panel = null;
        for (int origin = history.length - (history.length - earliest) / originSpacing * originSpacing;
                origin < history.length;
                origin += originSpacing) {
            if (origin < earliest || Double.isNaN(history[origin - 1])) {
                continue;
            }
            double[] known = Arrays.copyOf(history, origin);
            if (panel == null || origin >= REFIT_GROWTH * panel.fittedLength()) {
                panel = new Panel(names, known, period, wholeYears);
            }
            forecastsByOrigin.put(origin, panel.forecast(known, Math.min(reach, history.length - origin)));
        }
    }

    List<Trial> trials(double[] weights) {
        List<Trial> trials = new ArrayList<>();
        forecastsByOrigin.forEach((origin, forecasts) -> {
            double[] combined = Panel.combine(forecasts, weights);
            for (int ahead = 0; ahead < combined.length; ahead++) {
                if (!Double.isNaN(history[origin + ahead])) {
                    trials.add(new Trial(origin, origin + ahead, combined[ahead], history[origin + ahead]));
                }
            }
        });
        return trials;
    }

    /** The trials of one model on its own. */
    List<Trial> trials(int model) {
        double[] weights = new double[models];
        weights[model] = 1;
        return trials(weights);
    }

    /** Weights that add up to 1 and favour the models that erred least; equal where nothing could be tested. */
    double[] weights() {
        double exact = 1e-9
                * Arrays.stream(history).filter(value -> value > 0).average().orElse(1);
        double[] weights = new double[models];
        Arrays.setAll(weights, model -> Math.pow(1 + meanError(trials(model)) / exact, -SHARPNESS));
        double total = Arrays.stream(weights).sum();
        Arrays.setAll(weights, model -> weights[model] / total);
        return weights;
    }

    /** The mean absolute scaled error of trials up to a year ahead; null without trials, or where every year is alike. */
    @Nullable
    Double mase(List<Trial> trials) {
        int lag = history.length > period ? period : 1;
        double scale = IntStream.range(lag, history.length)
                .mapToDouble(t -> Math.abs(history[t] - history[t - lag]))
                .filter(Double::isFinite)
                .average()
                .orElse(0);
        return trials.isEmpty() || scale == 0 ? null : meanError(withinAYear(trials)) / scale;
    }

    /** By how many percent the forecasts up to a year ahead were too high in all; null where nothing was carried. */
    @Nullable
    Double biasPercent(List<Trial> trials) {
        double actual = withinAYear(trials).stream().mapToDouble(Trial::actual).sum();
        return actual == 0
                ? null
                : 100
                        * (withinAYear(trials).stream()
                                                .mapToDouble(Trial::forecast)
                                                .sum()
                                        / actual
                                - 1);
    }

    /** One trial for each step: those from the origins a whole number of years before the end, or else the earliest. */
    List<Trial> yearByYear(List<Trial> trials) {
        Map<Integer, Trial> byStep = new TreeMap<>();
        for (Trial trial : withinAYear(trials)) {
            if ((history.length - trial.origin()) % period == 0) {
                byStep.put(trial.step(), trial);
            } else {
                byStep.putIfAbsent(trial.step(), trial);
            }
        }
        return List.copyOf(byStep.values());
    }

    private List<Trial> withinAYear(List<Trial> trials) {
        return trials.stream().filter(trial -> trial.lead() <= period).toList();
    }

    private static double meanError(List<Trial> trials) {
        return trials.stream()
                .mapToDouble(trial -> Math.abs(trial.forecast() - trial.actual()))
                .average()
                .orElse(0);
    }
}
