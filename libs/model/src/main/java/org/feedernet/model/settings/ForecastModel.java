package org.feedernet.model.settings;

/** The model that forecasts each series; {@code AUTO} decides by back-test. */
public enum ForecastModel {
    AUTO,
    NEURAL,
    SEASONAL_NAIVE,
    ETS,
    THETA,
    ARIMA
}
