package org.feedernet.benchmarks.forecast;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.feedernet.forecasting.CaseForecast;
import org.feedernet.forecasting.CaseForecaster;
import org.feedernet.forecasting.Direction;
import org.feedernet.forecasting.series.SeriesForecast;
import org.feedernet.model.demand.WeeklyDemand;
import org.feedernet.model.demand.WeeklyVolume;

/** Sums the errors of weekly forecasts beside three plain ones, and how often their ranges held. */
final class WeeklyScore {
    static final int WEEKS = 26;

    private static final int QUARTER = 13;
    private static final int PATHS = 300;
    /** A service is taken to call at so many neighbours in the list of terminals. */
    private static final int TERMINALS_OF_A_SERVICE = 3;

    /** By series: the absolute errors of the forecast, the 26-week mean and seasonal naive; the actuals; the error of the blend; the forecasts. */
    private final Map<String, double[]> errors = new LinkedHashMap<>();
    /** By what was summed: the outcomes within their range, and all. */
    private final Map<String, int[]> held = new LinkedHashMap<>();

    private final CaseForecaster forecaster = new CaseForecaster();

    /** Forecasts the weeks from the origin on, with the earlier ones as the case's actuals. */
    void add(WeeklyCase line, LocalDate origin) {
        CaseForecast forecast = forecaster.forecast(line.feederCase(), line.before(origin), origin, WEEKS);
        Map<String, Map<LocalDate, WeeklyVolume>> rows = new HashMap<>();
        line.rows()
                .forEach(row -> rows.computeIfAbsent(row.terminal(), name -> new HashMap<>())
                        .put(row.weekStart(), row));
        List<WeeklyDemand> paths = forecast.outlook().samplePaths(PATHS);
        List<SeriesForecast> series = forecast.series();
        List<Outcomes> terminals = new ArrayList<>();
        for (WeeklyDemand.TerminalWeeks terminal : forecast.outlook().expected().terminals()) {
            int place = terminals.size();
            Outcomes both = Outcomes.NONE;
            for (Direction direction : Direction.values()) {
                Map<LocalDate, WeeklyVolume> weeks = rows.getOrDefault(terminal.terminal(), Map.of());
                IntToDoubleFunction actual = week -> {
                    WeeklyVolume row = weeks.get(origin.plusWeeks(week));
                    return row == null ? Double.NaN : direction.of(row);
                };
                if (weeks.values().stream().anyMatch(row -> direction.of(row) > 0)) {
                    Outcomes outcomes = Outcomes.of(actual, paths, place, direction);
                    score(series.get(2 * place + direction.ordinal()), actual);
                    count("a series' week", "a series' quarter", outcomes);
                    both = both.plus(outcomes);
                }
            }
            terminals.add(both);
            count("a terminal's week", "a terminal's quarter", both);
        }
        for (int first = 0; first + TERMINALS_OF_A_SERVICE <= terminals.size(); first++) {
            count(
                    "three terminals' week",
                    "three terminals' quarter",
                    terminals.subList(first, first + TERMINALS_OF_A_SERVICE).stream()
                            .reduce(Outcomes.NONE, Outcomes::plus));
        }
        count("the line's week", "the line's quarter", terminals.stream().reduce(Outcomes.NONE, Outcomes::plus));
    }

    /** What came in each week, and what each sample path drew for it. */
    private record Outcomes(double[] actual, double[][] drawn) {
        static final Outcomes NONE = new Outcomes(new double[WEEKS], new double[PATHS][WEEKS]);

        static Outcomes of(IntToDoubleFunction actual, List<WeeklyDemand> paths, int place, Direction direction) {
            return new Outcomes(
                    IntStream.range(0, WEEKS).mapToDouble(actual).toArray(),
                    paths.stream()
                            .map(path -> path.terminals().get(place))
                            .map(row -> direction == Direction.IMPORT ? row.importTeu() : row.exportTeu())
                            .map(weeks -> weeks.stream()
                                    .mapToDouble(Double::doubleValue)
                                    .toArray())
                            .toArray(double[][]::new));
        }

        Outcomes plus(Outcomes other) {
            return new Outcomes(
                    sum(actual, other.actual),
                    IntStream.range(0, PATHS)
                            .mapToObj(path -> sum(drawn[path], other.drawn[path]))
                            .toArray(double[][]::new));
        }

        boolean holds(int from, int to) {
            double[] sums = Arrays.stream(drawn)
                    .mapToDouble(path -> Arrays.stream(path, from, to).sum())
                    .sorted()
                    .toArray();
            double outcome = Arrays.stream(actual, from, to).sum();
            return sums[PATHS / 10] <= outcome && outcome <= sums[PATHS - 1 - PATHS / 10];
        }

        private static double[] sum(double[] one, double[] other) {
            return IntStream.range(0, one.length)
                    .mapToDouble(i -> one[i] + other[i])
                    .toArray();
        }
    }

    private void score(SeriesForecast forecast, IntToDoubleFunction actual) {
        double mean = IntStream.range(-WEEKS, 0)
                .mapToDouble(actual)
                .filter(Double::isFinite)
                .average()
                .orElseThrow();
        double blend = (smoothed(actual, 0.15) + smoothed(actual, 0.03)) / 2;
        double[] sums = errors.computeIfAbsent(forecast.name(), name -> new double[6]);
        for (int week = 0; week < WEEKS; week++) {
            SeriesForecast.Point point = forecast.points().get(week);
            double outcome = actual.applyAsDouble(week);
            sums[0] += Math.abs(point.mean() - outcome);
            sums[1] += Math.abs(mean - outcome);
            double lastYear = actual.applyAsDouble(week - 52);
            sums[2] += Math.abs((Double.isNaN(lastYear) ? mean : lastYear) - outcome);
            sums[3] += outcome;
            sums[4] += Math.abs(blend - outcome);
            sums[5] += point.mean();
            count("p10 to p90", point.p10() <= outcome && outcome <= point.p90());
        }
    }

    /** Simple exponential smoothing of the last five years. */
    private static double smoothed(IntToDoubleFunction actual, double gain) {
        int[] ages = IntStream.rangeClosed(1, 260)
                .filter(age -> !Double.isNaN(actual.applyAsDouble(-age)))
                .toArray();
        return Arrays.stream(ages)
                        .mapToDouble(age -> Math.pow(1 - gain, age) * actual.applyAsDouble(-age))
                        .sum()
                / Arrays.stream(ages)
                        .mapToDouble(age -> Math.pow(1 - gain, age))
                        .sum();
    }

    private void count(String week, String quarter, Outcomes outcomes) {
        IntStream.range(0, WEEKS).forEach(from -> count(week, outcomes.holds(from, from + 1)));
        IntStream.of(0, QUARTER).forEach(from -> count(quarter, outcomes.holds(from, from + QUARTER)));
    }

    private void count(String what, boolean inRange) {
        int[] counts = held.computeIfAbsent(what, key -> new int[2]);
        counts[0] += inRange ? 1 : 0;
        counts[1]++;
    }

    void print() {
        System.out.printf(
                Locale.ROOT,
                "  absolute error %.1f%% of the cargo: %.3f of the 26-week mean's, %.3f of seasonal naive's%n  each series counting alike: %.3f and %.3f; better than the mean in %d of %d%n",
                100 * sum(each -> each[0]) / sum(each -> each[3]),
                sum(each -> each[0]) / sum(each -> each[1]),
                sum(each -> each[0]) / sum(each -> each[2]),
                sum(each -> each[0] / each[1]) / errors.size(),
                sum(each -> each[0] / each[2]) / errors.size(),
                errors.values().stream().filter(each -> each[0] < each[1]).count(),
                errors.size());
        System.out.printf(
                Locale.ROOT,
                "  a blend of two exponential smoothings: %.3f of the mean's, and %.3f with each series counting alike%n  the forecast's bias: %+.1f%%%n",
                sum(each -> each[4]) / sum(each -> each[1]),
                sum(each -> each[4] / each[1]) / errors.size(),
                100 * (sum(each -> each[5]) / sum(each -> each[3]) - 1));
        StringBuilder ranges = new StringBuilder("  the 80% range holds");
        held.forEach((what, counts) -> ranges.append(String.format(
                Locale.ROOT,
                "%s %.1f%% (%s, of %d)",
                what.endsWith("week") ? "\n    paths:" : "",
                100.0 * counts[0] / counts[1],
                what,
                counts[1])));
        System.out.println(ranges);
    }

    private double sum(ToDoubleFunction<double[]> figure) {
        return errors.values().stream().mapToDouble(figure).sum();
    }
}
