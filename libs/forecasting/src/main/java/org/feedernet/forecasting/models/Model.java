package org.feedernet.forecasting.models;

import org.feedernet.model.settings.ForecastModel;

/** A way to forecast a series. */
@FunctionalInterface
@Deprecated
public interface Model {
    /** A model with its parameters estimated. */
    @FunctionalInterface
    interface Fitted {
        /** The values after {@code series}, which is the series of the fit or a continuation of it. */
        double[] forecast(double[] series, int horizon);
    }

    /** Estimates parameters; {@code period} is the number of steps in a year. A model copes with any length from 1. */
    Fitted fit(double[] series, int period);

    /** The model of that name; {@code AUTO} is a combination, not a model. */
    static Model of(ForecastModel name) {
        return switch (name) {
            case NEURAL -> NeuralNetwork::fit;
            case SEASONAL_NAIVE -> SeasonalNaive::fit;
            case ETS -> Ets::fit;
            case THETA -> Theta::fit;
            case ARIMA -> Arima::fit;
            case AUTO -> throw new IllegalArgumentException("auto is not a single model");
        };
    }
}
