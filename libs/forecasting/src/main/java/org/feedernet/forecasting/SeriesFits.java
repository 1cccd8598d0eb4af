package org.feedernet.forecasting;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.feedernet.forecasting.series.FittedSeries;
import org.feedernet.forecasting.series.TimeSeries;
import org.feedernet.model.settings.ForecastModel;

/** Fits single series, and remembers the latest fits. It is safe to share between threads. */
final class SeriesFits {
    private static final int REMEMBERED_SERIES = 4000;

    private record Fit(TimeSeries series, ForecastModel model, int originSpacing) {}

    private final Map<Fit, FittedSeries> fits = Collections.synchronizedMap(new LinkedHashMap<>(16, 0.75f, true) {
        private static final long serialVersionUID = 1;

        @Override
        protected boolean removeEldestEntry(Map.Entry<Fit, FittedSeries> eldest) {
            return size() > REMEMBERED_SERIES;
        }
    });

    FittedSeries of(TimeSeries series, ForecastModel model, int originSpacing) {
        Fit fit = new Fit(series, model, originSpacing);
        // Not computeIfAbsent, which would hold the lock during the fit.
        FittedSeries fitted = fits.get(fit);
        if (fitted == null) {
            fitted = FittedSeries.fit(series, model, originSpacing);
            fits.put(fit, fitted);
        }
        return fitted;
    }
}
