package org.feedernet.benchmarks.seasons;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.feedernet.files.cases.CaseReader;
import org.feedernet.files.cases.WeeklyTableReader;
import org.feedernet.files.output.Grid;
import org.feedernet.files.table.Upload;
import org.feedernet.model.InvalidInputException;
import org.feedernet.model.cases.Case;
import org.feedernet.model.demand.DemandOutlook;
import org.feedernet.model.plan.Period;
import org.feedernet.model.plan.Plan;
import org.feedernet.model.plan.Season;
import org.feedernet.model.settings.FleetRule;
import org.feedernet.model.settings.Settings;
import org.feedernet.solver.Algorithm;
import org.feedernet.solver.SolveOptions;
import org.feedernet.solver.season.DesignCache;
import org.feedernet.solver.season.PlanRequest;
import org.feedernet.solver.season.SeasonPlanner;
import org.feedernet.solver.study.Comparison;
import org.feedernet.solver.study.Study;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code benchmarks/run seasons}. */
@Command(name = "seasons", description = "Plans and studies of the Black Sea case on the published weekly table.")
public final class SeasonsBenchmark implements Callable<Integer> {
    private static final Path EXAMPLES = Path.of(System.getProperty("feedernet.root", "."), "examples");

    @Parameters(
            paramLabel = "PART",
            description = "quarterly, rules, best-periods, best-fleet or service-level (default: all).")
    private List<String> parts = new ArrayList<>();

    @SuppressWarnings("NullAway.Init")
    private Case blackSea;

    @SuppressWarnings("NullAway.Init")
    private DemandOutlook outlook;

    @Override
    public Integer call() throws IOException {
        blackSea = CaseReader.read(EXAMPLES.resolve("black-sea"));
        outlook = DemandOutlook.certain(WeeklyTableReader.readForecast(
                Upload.of(EXAMPLES.resolve("published/black-sea-weekly-2012.csv")), blackSea));
        for (String part : parts.isEmpty()
                ? List.of("quarterly", "rules", "best-periods", "best-fleet", "service-level")
                : parts) {
            Grid result = switch (part) {
                case "quarterly" -> quarterly();
                case "rules" -> rules();
                case "best-periods" ->
                    plans(
                            "periods=quarterly",
                            "periods=best-2",
                            "periods=best-4",
                            "periods=best-6",
                            "periods=best-4 demand_rule=terminal-peak");
                case "best-fleet" ->
                    plans(Arrays.stream(FleetRule.values())
                            .skip(1)
                            .map(rule -> "fleet_rule=" + Settings.label(rule))
                            .toArray(String[]::new));
                case "service-level" ->
                    plans(
                            "demand_rule=peak-week",
                            "demand_rule=terminal-peak",
                            "demand_rule=service-level service_level=1",
                            "demand_rule=service-level service_level=0.9",
                            "demand_rule=service-level service_level=0.75");
                default -> throw new InvalidInputException("no part \"" + part + "\"; see benchmarks/run help seasons");
            };
            System.out.println(result.text());
        }
        return 0;
    }

    private Grid quarterly() {
        SolveOptions options = SolveOptions.of(blackSea);
        return grid(List.of(
                plan("quarterly", blackSea, options),
                plan("quarterly, by the thesis's search", blackSea, options.withAlgorithm(Algorithm.ANS))));
    }

    private Grid plans(String... variants) {
        return grid(Arrays.stream(variants)
                .map(variant -> {
                    Map<String, String> settings = Arrays.stream(variant.split(" ", -1))
                            .map(setting -> setting.split("=", 2))
                            .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
                    return plan(variant, blackSea.withSettings(settings), SolveOptions.of(blackSea));
                })
                .toList());
    }

    private List<@Nullable Object> plan(String name, Case feederCase, SolveOptions options) {
        DesignCache cache = new DesignCache();
        long begun = System.nanoTime();
        Plan plan = SeasonPlanner.plan(PlanRequest.of(feederCase, outlook), options, cache);
        double seconds = (System.nanoTime() - begun) / 1e9;
        Season season = plan.seasons().get(0);
        return Grid.row(
                name,
                plan.totalCostUsd(),
                plan.periods().stream().allMatch(period -> period.design().optimal()),
                Math.round(season.expected().leftBehindTeu()),
                season.expected().overrunWeeks(),
                plan.periods().stream().map(Period::weeks).toList(),
                season.ownedShips().values(),
                cache.solveCount(),
                seconds);
    }

    private static Grid grid(List<List<@Nullable Object>> rows) {
        return new Grid(
                "plans",
                List.of(
                        "plan",
                        "cost_usd",
                        "proved",
                        "left_behind_teu",
                        "overrun_weeks",
                        "period_weeks",
                        "owned",
                        "solves",
                        "seconds"),
                rows);
    }

    /** The 30 runs of periods × demand rule, beside the thesis's costs. */
    private Grid rules() throws IOException {
        Map<List<String>, Double> published = new LinkedHashMap<>();
        Files.readAllLines(EXAMPLES.resolve("published/black-sea-seasons.csv")).stream()
                .map(line -> line.split(",", -1))
                .filter(cells -> cells[2].equals("none"))
                // The figures that the thesis calls terminal-low fit each direction's lowest week, taken apart.
                .forEach(cells -> published.put(
                        List.of(cells[1].replace("terminal-low", "direction-low"), cells[0]),
                        1000 * Double.parseDouble(cells[3])));
        Map<String, List<String>> varied = new LinkedHashMap<>();
        varied.put(
                "demand_rule",
                published.keySet().stream().map(key -> key.get(0)).distinct().toList());
        varied.put(
                "periods",
                published.keySet().stream().map(key -> key.get(1)).distinct().toList());
        DesignCache cache = new DesignCache();
        Study study = Study.ofPlans(blackSea, UnaryOperator.identity(), any -> outlook, cache);
        long begun = System.nanoTime();
        Comparison result = study.runAll(study.expand(varied), SolveOptions.of(blackSea), row -> {});
        System.out.printf(
                Locale.ROOT,
                "%d runs, %d solves, %.1f s%n",
                result.runsDone(),
                cache.solveCount(),
                (System.nanoTime() - begun) / 1e9);
        List<List<@Nullable Object>> rows = new ArrayList<>();
        for (Map<String, Object> run : result.table()) {
            double thesisUsd =
                    Objects.requireNonNull(published.get(List.of(run.get("demand_rule"), run.get("periods"))));
            Double ours = (Double) run.get("total_cost_usd");
            rows.add(Grid.row(
                    run.get("demand_rule"),
                    run.get("periods"),
                    thesisUsd,
                    ours,
                    ours == null ? null : 100 * (ours / thesisUsd - 1),
                    run.get("optimal"),
                    run.get("left_behind_teu"),
                    run.get("overrun_weeks"),
                    run.get("usd_per_teu")));
        }
        return new Grid(
                "rules",
                List.of(
                        "demand_rule",
                        "periods",
                        "thesis_usd",
                        "ours_usd",
                        "difference_percent",
                        "proved",
                        "left_behind_teu",
                        "overrun_weeks",
                        "usd_per_teu"),
                rows);
    }
}
