package org.feedernet.forecasting;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.feedernet.forecasting.series.Accuracy;
import org.feedernet.forecasting.series.Spread;
import org.jspecify.annotations.Nullable;

/** How back-test errors go together: across terminals, between directions, and from one week to the next. */
final class ErrorCorrelations {
    /** Each estimate leans on its assumed value as much as on this many months of errors. */
    private static final double ASSUMED_WORTH_MONTHS = 12;

    private static final double ASSUMED_MARKET = 0.5;
    private static final double ASSUMED_DIRECTION = 0.5;
    private static final double ASSUMED_MONTH_TO_MONTH = 0.8;

    /** Errors are measured about zero, not their mean: being wrong all year together is the correlation that matters. */
    private static final class Pairs {
        private double products;
        private double firstSquares;
        private double secondSquares;
        private int count;

        void add(double first, @Nullable Double second) {
            if (second != null) {
                products += first * second;
                firstSquares += first * first;
                secondSquares += second * second;
                count++;
            }
        }

        double correlation(double assumed) {
            double scale = Math.sqrt(firstSquares * secondSquares);
            double measured = scale > 0 ? products / scale : assumed;
            return Math.max(
                    0,
                    Math.min(
                            0.98,
                            (count * measured + ASSUMED_WORTH_MONTHS * assumed) / (count + ASSUMED_WORTH_MONTHS)));
        }
    }

    private final Map<String, Map<LocalDate, Double>> errorsByTerminal = new HashMap<>();
    private final Map<LocalDate, Double> sumByMonth = new HashMap<>();
    private final Map<LocalDate, Integer> countByMonth = new HashMap<>();
    private final Pairs directions = new Pairs();
    private final Pairs months = new Pairs();

    void add(String terminal, Accuracy imports, Accuracy exports) {
        Map<LocalDate, Double> importErrors = standardised(imports);
        Map<LocalDate, Double> exportErrors = standardised(exports);
        Map<LocalDate, Double> errors = new TreeMap<>(exportErrors);
        importErrors.forEach((month, error) -> {
            directions.add(error, exportErrors.get(month));
            errors.merge(month, error, (first, second) -> (first + second) / 2);
        });
        errors.forEach((month, error) -> {
            months.add(error, errors.get(month.plusMonths(1)));
            sumByMonth.merge(month, error, Double::sum);
            countByMonth.merge(month, 1, Integer::sum);
        });
        errorsByTerminal.put(terminal, errors);
    }

    /** The correlation of the terminal's errors with the mean error of all the others. */
    double market(String terminal) {
        Pairs pairs = new Pairs();
        errorsByTerminal.getOrDefault(terminal, Map.of()).forEach((month, error) -> {
            int others = countByMonth.getOrDefault(month, 1) - 1;
            pairs.add(error, others == 0 ? null : (sumByMonth.getOrDefault(month, 0.0) - error) / others);
        });
        return pairs.correlation(ASSUMED_MARKET);
    }

    /** The correlation between a terminal's two directions that the market does not already explain. */
    double direction() {
        double explained = errorsByTerminal.keySet().stream()
                .sorted()
                .mapToDouble(terminal -> Math.pow(market(terminal), 2))
                .average()
                .orElse(0);
        return Math.max(0, (directions.correlation(ASSUMED_DIRECTION) - explained) / (1 - explained));
    }

    double weekToWeek() {
        return Math.pow(months.correlation(ASSUMED_MONTH_TO_MONTH), 1 / WeeklySeries.WEEKS_PER_MONTH);
    }

    private static Map<LocalDate, Double> standardised(Accuracy accuracy) {
        Map<LocalDate, Double> errors = new TreeMap<>();
        accuracy.pastForecasts()
                .forEach(past -> errors.put(past.date(), Spread.logError(past.forecast(), past.actual())));
        double size = Math.sqrt(errors.values().stream()
                .mapToDouble(error -> error * error)
                .average()
                .orElse(0));
        errors.replaceAll((month, error) -> error / size);
        return size > 1e-6 ? errors : Map.of();
    }
}
