package org.feedernet.benchmarks.lanes;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.feedernet.files.cases.CaseReader;
import org.feedernet.files.linerlib.LinerLib;
import org.feedernet.files.output.Grid;
import org.feedernet.lanes.LaneSolver;
import org.feedernet.model.InvalidInputException;
import org.feedernet.model.Spelling;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.Lane;
import org.feedernet.model.design.DesignProblem;
import org.feedernet.model.lanes.LaneDesign;
import org.feedernet.model.lanes.LaneProblem;
import org.feedernet.model.settings.Settings;
import org.feedernet.sea.SeaRouter;
import org.feedernet.solver.SolveOptions;
import org.feedernet.solver.design.DesignSolver;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code benchmarks/run lanes}. */
@Command(
        name = "lanes",
        description =
                "Networks with lanes: LINER-LIB beside the published results, and the Black Sea beside the one-hub engine.")
public final class LanesBenchmark implements Callable<Integer> {
    private static final String BLACK_SEA = "BlackSea";
    private static final double BLACK_SEA_SECONDS = 30;
    /**
     * Thousand USD a week, base case, from the logs that come with LINER-LIB and from tables 3 and 4 of Christiansen,
     * Hellsten, Pisinger, Sacramento and Vilhelmsen (EJOR 286, 2020).
     */
    private static final List<Instance> INSTANCES = List.of(
            new Instance("Baltic", 10, 284, 14, 284),
            new Instance("WAF", 60, 6_000, 5_590, 6_000),
            new Instance("Mediterranean", 120, -1_837, -2_420, -2_080),
            new Instance("Pacific", 600, 3_066, -3_050, 940),
            new Instance("WorldSmall", 600, 58_140, 35_400, 53_200),
            new Instance("EuropeAsia", 600, 32_679, 17_600, 20_700),
            new Instance("WorldLarge", 600, 25_410, null, null));

    @Parameters(
            paramLabel = "FOLDER",
            arity = "0..1",
            description = "The folder with LINER-LIB's data files; without it, only the Black Sea.")
    private @Nullable Path folder;

    @Option(
            names = "--instance",
            paramLabel = "NAME",
            split = ",",
            description = "Instances of LINER-LIB, or BlackSea (default: all, 45 minutes).")
    private List<String> only = new ArrayList<>();

    @Option(names = "--transit-limits", description = "Keep LINER-LIB's transit limits.")
    private boolean transitLimits;

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            description = "For each solve (default: 10 to 600, by size).")
    private @Nullable Double seconds;

    @Option(names = "--seeds", paramLabel = "N", description = "Solve with the seeds 1 to N (default: 1).")
    private int seeds = 1;

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "Replace a setting, such as max_rotation_calls=12.")
    private Map<String, String> settings = new LinkedHashMap<>();

    /** The last two are with transit limits: at one speed for each service, and at a speed for each leg. */
    private record Instance(
            String name,
            double seconds,
            int published,
            @Nullable Integer oneSpeed,
            @Nullable Integer legSpeeds) {}

    @Override
    public Integer call() {
        List<String> known = Stream.concat(
                        folder == null ? Stream.empty() : INSTANCES.stream().map(Instance::name), Stream.of(BLACK_SEA))
                .toList();
        List<String> chosen = only.isEmpty()
                ? known
                : only.stream()
                        .map(name -> Spelling.match(name, known)
                                .orElseThrow(() -> new InvalidInputException(
                                        "no instance \"" + name + "\"; give " + String.join(", ", known)
                                                + (folder == null ? ", or LINER-LIB's folder" : ""))))
                        .toList();
        List<List<@Nullable Object>> rows = new ArrayList<>();
        INSTANCES.stream()
                .filter(instance -> chosen.contains(instance.name()))
                .forEach(instance -> linerLib(instance, rows));
        if (!rows.isEmpty()) {
            print(
                    rows,
                    "instance seed thousand_usd_a_week "
                            + (transitLimits ? "published_one_speed published_leg_speeds" : "published")
                            + " carried_percent services most_calls seconds");
        }
        if (chosen.contains(BLACK_SEA)) {
            print(blackSea(), "black_sea_seed lanes_usd one_hub_usd above_percent");
        }
        return 0;
    }

    private void linerLib(Instance instance, List<List<@Nullable Object>> rows) {
        LaneProblem problem = LaneProblem.of(
                LinerLib.readLanes(Objects.requireNonNull(folder), instance.name(), transitLimits, System.err::println)
                        .withSettings(settings));
        double offeredTeu =
                problem.lanes().stream().mapToDouble(Lane::teuPerWeek).sum() * problem.days() / 7;
        for (int seed = 1; seed <= seeds; seed++) {
            LaneDesign design = LaneSolver.solve(problem, List.of(), options(instance.seconds(), seed), progress -> {});
            List<@Nullable Object> row = new ArrayList<>(
                    Grid.row(instance.name(), seed, Objects.requireNonNull(design.weeklyProfitUsd()) / 1000));
            row.addAll(
                    transitLimits
                            ? Grid.row(instance.oneSpeed(), instance.legSpeeds())
                            : Grid.row(instance.published()));
            row.addAll(Grid.row(
                    100 * design.carriedTeu() / offeredTeu,
                    design.services().size(),
                    design.services().stream()
                            .mapToInt(service -> service.rotation().size())
                            .max()
                            .orElse(0),
                    design.solveSeconds()));
            rows.add(row);
        }
    }

    /** The same cargo, once from the hub with split cargo allowed, and once as a lane in each direction. */
    private List<List<@Nullable Object>> blackSea() {
        Case given = SeaRouter.complete(
                CaseReader.read(Path.of(System.getProperty("feedernet.root"), "examples", "black-sea"))
                        .withSettings(settings));
        DesignProblem oneHub = DesignProblem.of(given.withSettings(Map.of(Settings.SPLIT_CARGO.key(), "allowed")));
        List<String> hub = List.of(given.get(Settings.HUB));
        List<Lane> lanes = given.demand().stream()
                .filter(row -> !hub.contains(row.terminal()))
                .flatMap(row -> Stream.of(
                        new Lane(hub, List.of(row.terminal()), row.importTeuPerWeek(), null, 0, null),
                        new Lane(List.of(row.terminal()), hub, row.exportTeuPerWeek(), null, 0, null)))
                .toList();
        LaneProblem asLanes =
                LaneProblem.of(given.toBuilder().demand(List.of()).lanes(lanes).build());
        List<List<@Nullable Object>> rows = new ArrayList<>();
        for (int seed = 1; seed <= seeds; seed++) {
            SolveOptions options = options(BLACK_SEA_SECONDS, seed);
            double lanesUsd = LaneSolver.solve(asLanes, List.of(), options, progress -> {})
                    .totalCostUsd();
            double hubUsd = DesignSolver.solve(oneHub, List.of(), options).totalCostUsd();
            rows.add(Grid.row(seed, lanesUsd, hubUsd, 100 * (lanesUsd / hubUsd - 1)));
        }
        return rows;
    }

    private SolveOptions options(double usualSeconds, int seed) {
        return SolveOptions.timed(
                        Duration.ofMillis(Math.round(1000 * Objects.requireNonNullElse(seconds, usualSeconds))))
                .withSeed(seed);
    }

    private static void print(List<List<@Nullable Object>> rows, String headers) {
        System.out.println(new Grid("lanes", List.of(headers.split(" ")), rows).text());
    }
}
