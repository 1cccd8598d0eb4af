package org.feedernet.benchmarks.linerlib;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.feedernet.files.linerlib.LinerLib;
import org.feedernet.files.output.Grid;
import org.feedernet.model.InvalidInputException;
import org.feedernet.model.design.Design;
import org.feedernet.model.design.DesignProblem;
import org.feedernet.model.fleet.FleetUse;
import org.feedernet.solver.SolveOptions;
import org.feedernet.solver.design.DesignSolver;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code benchmarks/run linerlib}. */
@Command(name = "linerlib", description = "Weekly profit on LINER-LIB's Baltic and WAF, beside the best published.")
public final class LinerLibBenchmark implements Callable<Integer> {
    /** The solutions of Brouer, Desaulniers and Pisinger (2014), with idle fuel charged for every day not at sea. */
    private static final List<Instance> INSTANCES =
            List.of(new Instance("Baltic", 30, 244_769), new Instance("WAF", 120, 5_588_570));

    @Parameters(paramLabel = "FOLDER", description = "The folder with LINER-LIB's data files.")
    private Path folder;

    @Option(names = "--instance", paramLabel = "NAME", description = "Baltic or WAF (default: both).")
    private @Nullable String only;

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            description = "For each solve (default: 30 for Baltic, 120 for WAF).")
    private @Nullable Double seconds;

    @Option(names = "--seeds", paramLabel = "N", description = "Solve with the seeds 1 to N (default: 1).")
    private int seeds = 1;

    @Option(names = "--set", paramLabel = "KEY=VALUE", description = "Replace a setting of the imported case.")
    private Map<String, String> settings = new LinkedHashMap<>();

    private record Instance(String name, double seconds, double publishedUsd) {}

    @Override
    public Integer call() {
        List<List<@Nullable Object>> rows = new ArrayList<>();
        List<Instance> chosen = INSTANCES.stream()
                .filter(instance -> only == null || instance.name().equalsIgnoreCase(only))
                .toList();
        if (chosen.isEmpty()) {
            throw new InvalidInputException("no instance \"" + only + "\"; give Baltic or WAF");
        }
        for (Instance instance : chosen) {
            DesignProblem problem =
                    DesignProblem.of(LinerLib.read(folder, instance.name()).withSettings(settings));
            Duration limit =
                    Duration.ofMillis(Math.round(1000 * Objects.requireNonNullElse(seconds, instance.seconds())));
            for (int seed = 1; seed <= seeds; seed++) {
                Design design = DesignSolver.solve(
                        problem, List.of(), SolveOptions.timed(limit).withSeed(seed));
                double carried = design.carriedTeu()
                        * 7
                        / design.days()
                        / problem.demand().totalTeu();
                rows.add(Grid.row(
                        instance.name(),
                        seed,
                        design.weeklyProfitUsd(),
                        instance.publishedUsd(),
                        100 * carried,
                        design.services().size(),
                        design.fleet().stream().mapToInt(FleetUse::deployed).sum(),
                        design.solveSeconds()));
            }
        }
        List<String> headers = List.of(
                "instance",
                "seed",
                "weekly_profit_usd",
                "published_usd",
                "carried_percent",
                "services",
                "ships",
                "seconds");
        System.out.println(new Grid("linerlib", headers, rows).text());
        return 0;
    }
}
