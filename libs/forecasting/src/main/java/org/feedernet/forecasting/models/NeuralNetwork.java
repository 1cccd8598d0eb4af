package org.feedernet.forecasting.models;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * The estimator of Polat (2013): a feed-forward network with one hidden layer, trained by back-propagation with momentum.
 * It sees recent values and those of a year before, each against the last year's mean, and forecasts a step at a time.
 */
final class NeuralNetwork {
    private static final int HIDDEN = 5;
    private static final int UPDATES = 6000;
    private static final double LEARNING_RATE = 0.01;
    private static final double MOMENTUM = 0.8;
    private static final double WEIGHT_DECAY = 1e-3;
    private static final int FEWEST_EXAMPLES = 6;

    private final int[] lags;
    private final int window;
    private final double offset;
    /** For each hidden unit its input weights, bias and output weight; last, the output's bias. */
    private final double[] weights;

    private final double[] activations = new double[HIDDEN];
    private double deviation = 1;

    private NeuralNetwork(double[] series, int period) {
        window = period > 1 && series.length >= period + FEWEST_EXAMPLES ? period : 3;
        lags = IntStream.of(1, 2, 3, window - 1, window)
                .filter(lag -> lag <= window)
                .distinct()
                .toArray();
        offset = 0.02 * Arrays.stream(series).average().orElse(0) + 1e-9;
        weights = new SplittableRandom(1)
                .doubles(HIDDEN * (lags.length + 2) + 1, -0.3, 0.3)
                .toArray();
    }

    static Model.Fitted fit(double[] series, int period) {
        NeuralNetwork network = new NeuralNetwork(series, period);
        if (series.length < network.window + FEWEST_EXAMPLES) {
            return SeasonalNaive.fit(series, period);
        }
        network.train(network.logarithms(series, 0));
        return network::forecast;
    }

    private void train(double[] path) {
        double[] targets = new double[path.length - window];
        Arrays.setAll(targets, i -> path[i + window] - recentMean(path, i + window));
        deviation = 1e-9
                + 2
                        * Math.sqrt(Arrays.stream(targets)
                                .map(target -> target * target)
                                .average()
                                .orElse(0));
        double[][] examples = new double[targets.length][];
        Arrays.setAll(examples, i -> inputs(path, i + window));
        double[] velocity = new double[weights.length];
        SplittableRandom random = new SplittableRandom(2);
        for (int update = 0; update < UPDATES; update++) {
            int example = random.nextInt(examples.length);
            double[] inputs = examples[example];
            // A bounded error keeps one crisis from dominating the training.
            double error = Math.max(-0.5, Math.min(0.5, output(inputs) - targets[example] / deviation));
            double rate = 3 * LEARNING_RATE * (1 - (double) update / UPDATES);
            int at = 0;
            for (int unit = 0; unit < HIDDEN; unit++) {
                double slope = 1 - Math.abs(activations[unit]);
                double blame = error * weights[at + inputs.length + 1] * slope * slope;
                for (double input : inputs) {
                    descend(velocity, at++, blame * input, rate);
                }
                descend(velocity, at++, blame, rate);
                descend(velocity, at++, error * activations[unit], rate);
            }
            descend(velocity, at, error, rate);
        }
    }

    private void descend(double[] velocity, int at, double gradient, double rate) {
        velocity[at] = MOMENTUM * velocity[at] - rate * (gradient + WEIGHT_DECAY * weights[at]);
        weights[at] += velocity[at];
    }

    private double output(double[] inputs) {
        double output = 0;
        int at = 0;
        for (int unit = 0; unit < HIDDEN; unit++) {
            double sum = 0;
            for (double input : inputs) {
                sum += weights[at++] * input;
            }
            sum += weights[at++];
            activations[unit] = sum / (1 + Math.abs(sum));
            output += weights[at++] * activations[unit];
        }
        return output + weights[at];
    }

    private double[] forecast(double[] series, int horizon) {
        double[] path = logarithms(series, horizon);
        double[] forecast = new double[horizon];
        for (int t = series.length; t < path.length; t++) {
            path[t] = recentMean(path, t) + deviation * output(inputs(path, t));
            forecast[t - series.length] = Math.exp(path[t]) - offset;
        }
        return forecast;
    }

    private double[] inputs(double[] path, int t) {
        double mean = recentMean(path, t);
        double[] inputs = new double[lags.length];
        Arrays.setAll(inputs, i -> (path[t - lags[i]] - mean) / deviation);
        return inputs;
    }

    private double recentMean(double[] path, int t) {
        double sum = 0;
        for (int i = t - window; i < t; i++) {
            sum += path[i];
        }
        return sum / window;
    }

    private double[] logarithms(double[] series, int room) {
        double[] path = new double[series.length + room];
        for (int t = 0; t < series.length; t++) {
            path[t] = Math.log(series[t] + offset);
        }
        return path;
    }
}
