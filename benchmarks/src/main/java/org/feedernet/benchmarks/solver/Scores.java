package org.feedernet.benchmarks.solver;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.feedernet.files.output.Grid;
import org.feedernet.files.table.Column;
import org.feedernet.files.table.Reading;
import org.feedernet.files.table.Row;
import org.feedernet.files.table.Table;
import org.feedernet.files.table.Upload;
import org.jspecify.annotations.Nullable;

/** The tables of results. A gap is that of a solver's best run, to the best known cost or else to the best of this benchmark. */
final class Scores {
    /** The published costs of Dethloff's instances are in units of 10,000 of their files' distances. */
    private static final double DETHLOFF_UNIT = 10_000;

    private final Map<String, Double> bestKnown = new HashMap<>();

    Scores(@Nullable Path table) {
        if (table != null) {
            Reading reading = new Reading();
            List<Column> columns = List.of(
                    Column.text("instance"),
                    Column.positive("best_known", 1e15),
                    Column.text("set").optional());
            for (Row row : Table.read(Upload.of(table), columns, reading)) {
                bestKnown.put(
                        row.text("instance"),
                        row.number("best_known") * (row.text("set").equals("dethloff") ? DETHLOFF_UNIT : 1));
            }
            reading.finish();
        }
    }

    Grid byInstance(List<Trial> trials) {
        List<List<@Nullable Object>> rows = new ArrayList<>();
        for (List<Trial> runs : grouped(trials, trial -> List.of(trial.instance(), trial.solver()))) {
            Trial best = best(runs);
            Double bound = best.bound();
            rows.add(Grid.row(
                    best.instance(),
                    best.solver(),
                    best.valid() ? figure(best.cost(), 2) : "failed",
                    figure(
                            runs.stream()
                                    .filter(Trial::valid)
                                    .mapToDouble(Trial::cost)
                                    .average()
                                    .orElse(Double.NaN),
                            2),
                    figure(gapPercent(best, trials), 3),
                    bound == null ? null : figure(100 * (best.cost() - bound) / Math.abs(best.cost()), 3),
                    best.optimal(),
                    figure(mean(runs, Trial::solveSeconds), 2),
                    figure(mean(runs, Trial::wallSeconds), 2)));
        }
        return new Grid(
                "instances",
                List.of(
                        "instance",
                        "solver",
                        "best",
                        "mean",
                        "gap_percent",
                        "above_bound_percent",
                        "proved",
                        "solve_seconds",
                        "wall_seconds"),
                rows);
    }

    Grid bySolver(List<Trial> trials) {
        List<List<@Nullable Object>> rows = new ArrayList<>();
        for (List<Trial> own : grouped(trials, Trial::solver)) {
            double[] gaps = grouped(own, Trial::instance).stream()
                    .map(Scores::best)
                    .filter(Trial::valid)
                    .mapToDouble(best -> gapPercent(best, trials))
                    .toArray();
            rows.add(Grid.row(
                    own.get(0).solver(),
                    gaps.length,
                    own.stream().filter(trial -> !trial.valid()).count(),
                    figure(Arrays.stream(gaps).average().orElse(Double.NaN), 3),
                    figure(
                            own.stream()
                                    .filter(Trial::valid)
                                    .mapToDouble(run -> gapPercent(run, trials))
                                    .average()
                                    .orElse(Double.NaN),
                            3),
                    figure(Arrays.stream(gaps).max().orElse(Double.NaN), 3),
                    figure(own.stream().mapToDouble(Trial::solveSeconds).max().orElseThrow(), 2)));
        }
        return new Grid(
                "solvers",
                List.of(
                        "solver",
                        "solved",
                        "failed_runs",
                        "mean_gap_percent",
                        "mean_gap_of_all_runs_percent",
                        "worst_gap_percent",
                        "longest_seconds"),
                rows);
    }

    private double gapPercent(Trial trial, List<Trial> trials) {
        double reference = bestKnown.getOrDefault(
                trial.instance(),
                best(trials.stream()
                                .filter(other -> other.instance().equals(trial.instance()))
                                .toList())
                        .cost());
        return 100 * (trial.cost() - reference) / Math.abs(reference);
    }

    /** A failed run has no cost, and sorts last. */
    private static Trial best(List<Trial> runs) {
        return Collections.min(runs, Comparator.comparingDouble(Trial::cost));
    }

    private static double mean(List<Trial> runs, ToDoubleFunction<Trial> figure) {
        return runs.stream().mapToDouble(figure).average().orElseThrow();
    }

    private static @Nullable BigDecimal figure(double value, int decimals) {
        return Double.isFinite(value) ? BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_EVEN) : null;
    }

    private static Collection<List<Trial>> grouped(List<Trial> trials, Function<Trial, Object> key) {
        return trials.stream()
                .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
                .values();
    }
}
