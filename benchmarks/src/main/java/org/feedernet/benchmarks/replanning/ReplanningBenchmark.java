package org.feedernet.benchmarks.replanning;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.feedernet.files.cases.CaseReader;
import org.feedernet.files.cases.WeeklyTableReader;
import org.feedernet.files.output.Grid;
import org.feedernet.files.table.Upload;
import org.feedernet.forecasting.CaseForecaster;
import org.feedernet.model.cases.Case;
import org.feedernet.model.demand.WeeklyDemand;
import org.feedernet.solver.SolveOptions;
import org.feedernet.solver.replay.Replay;
import org.feedernet.solver.replay.ReplayResult;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code benchmarks/run replanning}. */
@Command(
        name = "replanning",
        description = "Replays of the Black Sea case, beside its first plan and the best network in hindsight.")
public final class ReplanningBenchmark implements Runnable {
    private static final Path EXAMPLES = Path.of(System.getProperty("feedernet.root", "."), "examples");
    private static final int SHOCK_WEEK = 18;
    private static final int WEEKS_WATCHED = 12;

    enum Part {
        PUBLISHED,
        YEARS,
        SHOCKS
    }

    @Parameters(paramLabel = "PART", description = "published, years or shocks (default: all).")
    private List<Part> parts = List.of(Part.values());

    @Option(names = "--years", description = "Generated years (default: 10).")
    private int years = 10;

    @Option(names = "--draws", description = "Draws of three terminals for the shocks (default: 3).")
    private int draws = 3;

    @Option(names = "--first-seed", description = "Of the generated years (default: 201).")
    private long firstSeed = 201;

    private final CaseForecaster forecaster = new CaseForecaster();
    private final Case blackSea = CaseReader.read(EXAMPLES.resolve("black-sea"))
            .withSettings(Map.of("overflow_usd_per_teu", "400", "change_cost_usd", "100000"));
    private final WeeklyDemand published = WeeklyTableReader.readForecast(
            Upload.of(EXAMPLES.resolve("published/black-sea-weekly-2012.csv")), blackSea);

    @Override
    public void run() {
        for (Part part : parts) {
            System.out.println((switch (part) {
                        case PUBLISHED -> years(Map.of("2012", published));
                        case YEARS -> years(generated());
                        case SHOCKS -> shocks();
                    })
                    .text());
        }
    }

    private Map<String, WeeklyDemand> generated() {
        Map<String, WeeklyDemand> named = new LinkedHashMap<>();
        for (long seed = firstSeed; seed < firstSeed + years; seed++) {
            named.put(
                    seed + (seed % 2 == 1 ? ", with 2012's swings" : ", without"),
                    Years.generated(published, seed, seed % 2 == 1));
        }
        return named;
    }

    private Grid years(Map<String, WeeklyDemand> named) {
        List<List<@Nullable Object>> rows = new ArrayList<>();
        double gaps = 0;
        for (Map.Entry<String, WeeklyDemand> year : named.entrySet()) {
            long begun = System.nanoTime();
            ReplayResult result = replay(year.getValue());
            double hindsightUsd = result.bestInHindsight().totalCostUsd();
            gaps += 100 * (result.totalCostUsd() / hindsightUsd - 1);
            rows.add(Grid.row(
                    year.getKey(),
                    result.totalCostUsd(),
                    result.neverRevised().totalCostUsd(),
                    hindsightUsd,
                    100 * (result.totalCostUsd() / hindsightUsd - 1),
                    result.versions(),
                    result.servicesReplaced(),
                    (System.nanoTime() - begun) / 1e9,
                    result.slowestReplanSeconds()));
            System.err.println(rows.get(rows.size() - 1));
        }
        rows.add(Grid.row("mean", null, null, null, gaps / named.size()));
        return new Grid(
                "years",
                List.of(
                        "weeks_of",
                        "replanned_usd",
                        "never_revised_usd",
                        "hindsight_usd",
                        "above_hindsight_percent",
                        "versions",
                        "services_replaced",
                        "seconds",
                        "slowest_replan_seconds"),
                rows);
    }

    /** Three terminals, drawn by chance, lose or gain half their cargo for good, or treble it for one week. */
    private Grid shocks() {
        List<List<@Nullable Object>> rows = new ArrayList<>();
        int weeks = SHOCK_WEEK + WEEKS_WATCHED;
        for (long seed = firstSeed; seed < firstSeed + draws; seed++) {
            WeeklyDemand year = Years.generated(published, seed, false);
            List<String> terminals = new ArrayList<>(year.week(0).weekly().keySet());
            Collections.shuffle(terminals, new Random(seed));
            List<String> hit = terminals.subList(0, 3);
            ReplayResult calm = replay(Years.shocked(year, weeks, hit, 1, 0, 0));
            rows.add(Grid.row(
                    hit,
                    100
                            * hit.stream()
                                    .mapToDouble(terminal ->
                                            year.week(SHOCK_WEEK).at(terminal).totalTeu())
                                    .sum()
                            / year.week(SHOCK_WEEK).totalTeu(),
                    weeksUntilItDiffers(calm, Years.shocked(year, weeks, hit, 0.5, SHOCK_WEEK, weeks)),
                    weeksUntilItDiffers(calm, Years.shocked(year, weeks, hit, 1.5, SHOCK_WEEK, weeks)),
                    replay(Years.shocked(year, weeks, hit, 3, SHOCK_WEEK, SHOCK_WEEK + 1))
                                    .versions()
                            - calm.versions()));
            System.err.println(rows.get(rows.size() - 1));
        }
        return new Grid(
                "shocks",
                List.of(
                        "terminals",
                        "of_all_cargo_percent",
                        "weeks_to_follow_a_loss",
                        "weeks_to_follow_a_gain",
                        "versions_added_by_one_freak_week"),
                rows);
    }

    /** From the shock to the first week that sails another network than it would have without. */
    private String weeksUntilItDiffers(ReplayResult calm, WeeklyDemand shocked) {
        ReplayResult result = replay(shocked);
        return IntStream.range(SHOCK_WEEK, shocked.weeks())
                .filter(week -> !result.weeks()
                        .get(week)
                        .services()
                        .equals(calm.weeks().get(week).services()))
                .mapToObj(week -> Integer.toString(week - SHOCK_WEEK))
                .findFirst()
                .orElse("no change");
    }

    private ReplayResult replay(WeeklyDemand actuals) {
        return new Replay(
                        blackSea,
                        actuals,
                        (known, reported, horizon) -> forecaster
                                .forecast(known, reported, horizon.start(), horizon.weeks())
                                .outlook(),
                        SolveOptions.of(blackSea))
                .run((week, date, answer) -> {});
    }
}
