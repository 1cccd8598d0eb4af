package org.feedernet.forecasting.models;

/** A sum of logarithms kept as a product, because a logarithm for each observation would cost more than the filter. */
final class LogSum {
    private double sum;
    private double product = 1;

    void add(double positive) {
        product *= positive;
        if (product > 1e100 || product < 1e-100) {
            sum += Math.log(product);
            product = 1;
        }
    }

    double value() {
        return sum + Math.log(product);
    }
}
