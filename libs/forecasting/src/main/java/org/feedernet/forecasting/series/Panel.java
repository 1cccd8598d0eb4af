package org.feedernet.forecasting.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.feedernet.forecasting.models.Model;
import org.feedernet.model.settings.ForecastModel;

/** Several models fitted to the same history, with the guards that every forecast passes. */
final class Panel {
    /** Beyond this many years no trend is believed, and the last forecast year repeats. */
    private static final int TREND_YEARS = 3;
    /** No forecast exceeds the largest value ever seen by more than this factor. */
    private static final double CEILING = 4;

    private final List<ForecastModel> names;
    private final List<Model.Fitted> fitted = new ArrayList<>();
    private final int period;
    private final boolean wholeYears;
    private final int fittedLength;

    Panel(List<ForecastModel> names, double[] history, int period, boolean wholeYears) {
        this.wholeYears = wholeYears;
        this.names = names;
        this.period = period;
        fittedLength = history.length;
        double[] calm = Mended.of(history, period, wholeYears).calm();
        names.forEach(name -> fitted.add(Model.of(name).fit(calm, period)));
    }

    int fittedLength() {
        return fittedLength;
    }

    /** Each model's forecast after {@code history}, which continues the history of the fit. */
    double[][] forecast(double[] history, int horizon) {
        Mended mended = Mended.of(history, period, wholeYears);
        double[] filled = mended.filled();
        // Alone, seasonal naive is the yardstick, and repeats what really happened.
        double[] repeated = names.size() == 1 || wholeYears ? filled : mended.calm();
        double ceiling = CEILING * Arrays.stream(filled).max().orElse(0);
        int modelled = Math.min(horizon, Math.max(10, TREND_YEARS * period));
        double[][] forecasts = new double[names.size()][horizon];
        for (int model = 0; model < forecasts.length; model++) {
            double[] raw = fitted.get(model)
                    .forecast(names.get(model) == ForecastModel.SEASONAL_NAIVE ? repeated : mended.calm(), modelled);
            for (int step = 0; step < horizon; step++) {
                double value = step < modelled ? raw[step] : forecasts[model][step - period];
                forecasts[model][step] =
                        Double.isNaN(value) ? filled[filled.length - 1] : Math.max(0, Math.min(ceiling, value));
            }
        }
        return forecasts;
    }

    static double[] combine(double[][] forecasts, double[] weights) {
        double[] combined = new double[forecasts[0].length];
        for (int model = 0; model < weights.length; model++) {
            for (int step = 0; step < combined.length; step++) {
                combined[step] += weights[model] * forecasts[model][step];
            }
        }
        return combined;
    }
}
