package org.feedernet.solver.study;

import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The runs of a study that have finished, in order.
 *
 * @param cheapest the number of the cheapest feasible run so far
 */
public record Comparison(
        int runsTotal, int runsDone, @Nullable Integer cheapest, List<StudyRow> runs) {
    /** The column of the table that says why a run has no result. */
    public static final String CAUSE_COLUMN = "no_result_because";

    public static Comparison of(int runsTotal, Collection<StudyRow> rows) {
        List<StudyRow> runs =
                rows.stream().sorted(Comparator.comparingInt(StudyRow::number)).toList();
        Integer cheapest = runs.stream()
                .filter(row -> row.cost().isPresent())
                .min(Comparator.comparingDouble(row -> row.cost().orElseThrow()))
                .map(StudyRow::number)
                .orElse(null);
        return new Comparison(runsTotal, runs.size(), cheapest, runs);
    }

    /** The comparison table: for each run, its cells by column name. A run has no cell where it has no figure. */
    public List<Map<String, Object>> table() {
        double least =
                runs.stream().flatMapToDouble(row -> row.cost().stream()).min().orElse(0);
        return runs.stream().map(row -> cells(row, least)).toList();
    }

    private static Map<String, Object> cells(StudyRow row, double least) {
        Map<String, Object> cells = new LinkedHashMap<>();
        cells.put("run", row.number());
        cells.putAll(row.settings());
        row.cost().ifPresent(cost -> {
            cells.put(row.routing() == null ? "total_cost_usd" : "cost", cost);
            cells.put("above_cheapest_percent", least == 0 ? 0.0 : 100 * (cost - least) / Math.abs(least));
        });
        Optional.ofNullable(row.routing())
                .ifPresent(routing -> cells.put("routes", routing.routes().size()));
        NetworkFigures network = row.network();
        if (network != null) {
            cells.put("optimal", network.optimal());
            cells.put("usd_per_teu", network.costPerTeuUsd());
            cells.put("co2_tons", Math.round(network.co2Tons()));
            cells.put("services", network.services());
            cells.put("ships_deployed", joined(network.deployedShips().values()));
            cells.put("ships_owned", joined(network.ownedShips().values()));
            NetworkFigures.PlanFigures plan = network.plan();
            if (plan != null) {
                cells.put("left_behind_teu", Math.round(plan.expected().leftBehindTeu()));
                cells.put("overrun_weeks", plan.expected().overrunWeeks());
                cells.put("weakest_service_percent", 100 * plan.risk().serviceLevel());
            }
        }
        Optional.ofNullable(row.cause()).ifPresent(cause -> cells.put(CAUSE_COLUMN, cause));
        return cells;
    }

    /** Not with slashes or hyphens, which a spreadsheet reads as a date. */
    private static String joined(Collection<Integer> counts) {
        return counts.stream().map(String::valueOf).collect(Collectors.joining("+"));
    }
}
