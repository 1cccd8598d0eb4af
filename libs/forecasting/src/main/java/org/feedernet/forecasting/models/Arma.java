package org.feedernet.forecasting.models;

/**
 * A stationary process with one autoregressive term, and a moving-average term at lag 1 and at the seasonal lag. Its
 * exact likelihood comes from the fast Kalman recursions of Morf, Sidhu and Kailath (1974).
 */
final class Arma {
    private final double ar;
    private final double[] autocovariances;

    Arma(double ar, double ma, double seasonalMa, int period) {
        this.ar = ar;
        int[] lags = {0, 1, period, period + 1};
        double[] terms = {1, ma, seasonalMa, ma * seasonalMa};
        autocovariances = new double[period + 2];
        double[] powers = new double[2 * autocovariances.length];
        powers[0] = 1 / (1 - ar * ar);
        for (int i = 1; i < powers.length; i++) {
            powers[i] = powers[i - 1] * ar;
        }
        for (int i = 0; i < lags.length; i++) {
            for (int j = 0; j < lags.length; j++) {
                for (int lag = 0; lag < autocovariances.length; lag++) {
                    autocovariances[lag] += terms[i] * terms[j] * powers[Math.abs(lag + lags[i] - lags[j])];
                }
            }
        }
    }

    /**
     * Runs through a series of mean zero, fills {@code forecast}, and returns -2 log likelihood of the values from
     * {@code firstScored} on.
     */
    double filter(double[] series, int firstScored, double[] forecast) {
        int last = autocovariances.length - 1;
        double[] state = new double[last + 1];
        double[] gain = autocovariances.clone();
        advance(gain);
        double[] change = gain.clone();
        double variance = autocovariances[0];
        double squares = 0;
        LogSum variances = new LogSum();
        for (int t = 0; t < series.length; t++) {
            double error = series[t] - state[0];
            if (t >= firstScored) {
                squares += error * error / variance;
                variances.add(variance);
            }
            double surprise = error / variance;
            double ratio = change[0] / variance;
            variance -= change[0] * ratio;
            for (int i = 0; i <= last; i++) {
                double nextChange = i < last ? change[i + 1] : ar * change[last];
                state[i] = (i < last ? state[i + 1] : ar * state[last]) + gain[i] * surprise;
                change[i] = nextChange - gain[i] * ratio;
                gain[i] -= nextChange * ratio;
            }
        }
        for (int step = 0; step < forecast.length; step++) {
            forecast[step] = state[0];
            advance(state);
        }
        int scored = series.length - firstScored;
        return scored * Math.log(squares / scored + 1e-14) + variances.value();
    }

    private void advance(double[] vector) {
        System.arraycopy(vector, 1, vector, 0, vector.length - 1);
        vector[vector.length - 1] *= ar;
    }
}
