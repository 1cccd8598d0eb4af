package org.feedernet.cli.plan;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.feedernet.cli.CaseOptions;
import org.feedernet.cli.Feedernet;
import org.feedernet.cli.OutputOptions;
import org.feedernet.cli.SolverOptions;
import org.feedernet.files.output.Grid;
import org.feedernet.files.routing.RoutingFile;
import org.feedernet.files.routing.RoutingReader;
import org.feedernet.model.InvalidInputException;
import org.feedernet.model.cases.Case;
import org.feedernet.model.demand.DemandOutlook;
import org.feedernet.model.settings.Settings;
import org.feedernet.sea.SeaRouter;
import org.feedernet.solver.SolveOptions;
import org.feedernet.solver.season.DesignCache;
import org.feedernet.solver.study.Comparison;
import org.feedernet.solver.study.Study;
import org.feedernet.solver.study.StudyRow;
import org.feedernet.solver.study.StudyRun;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code feedernet study}. */
@Command(
        name = "study",
        description = {
            "Solve every combination of some settings, and compare them. CASE may also be a routing folder.",
            "At most " + Study.MAX_RUNS + " runs. Ctrl-C stops it and reports the runs that have finished."
        })
@Deprecated
public final class StudyCommand implements Callable<Integer> {
    private static final int SECONDS_TO_REPORT = 20;
    private static final Duration ROUTING_TIME_LIMIT = Duration.ofSeconds(10);

    @Spec
    private CommandSpec command;

    @Mixin
    private CaseOptions input;

    @Mixin
    private DemandOptions demand;

    @Mixin
    private SolverOptions solver;

    @Mixin
    private OutputOptions output;

    @Option(
            names = "--vary",
            required = true,
            paramLabel = "KEY=A,B",
            description = "A setting and its values; repeatable. An empty value unsets it.")
    private List<String> vary = new ArrayList<>();

    @Option(
            names = "--solve",
            paramLabel = "WHAT",
            description =
                    "designs for the demand table, or plans for a season (default: plans with --demand or a setting of plans).")
    private @Nullable Work work;

    private enum Work {
        DESIGNS,
        PLANS
    }

    @Override
    public Integer call() {
        output.checkWithoutMap();
        Map<String, List<String>> varied = varied();
        if (RoutingReader.holdsRouting(input.path())) {
            return run(ofRoutes(), varied, solver.over(SolveOptions.timed(ROUTING_TIME_LIMIT)));
        }
        Case feederCase = input.read();
        SeaRouter.warnings(feederCase).forEach(input::warn);
        return run(ofCase(feederCase, varied.keySet()), varied, solver.over(SolveOptions.of(feederCase)));
    }

    private Map<String, List<String>> varied() {
        Map<String, List<String>> varied = new LinkedHashMap<>();
        for (String option : vary) {
            String[] parts = option.split("=", 2);
            if (parts.length < 2) {
                throw new InvalidInputException("--vary " + option + " has no values; write it as KEY=A,B");
            }
            varied.computeIfAbsent(parts[0].strip(), name -> new ArrayList<>())
                    .addAll(List.of(parts[1].split(",", -1)));
        }
        return varied;
    }

    private Study ofRoutes() {
        if (work != null || demand.hasTable()) {
            throw new InvalidInputException(
                    "--solve and --demand are for a case, but " + input.path() + " is a routing problem");
        }
        RoutingFile file = RoutingReader.read(input.path(), input::warn);
        return Study.ofRoutes(
                file.settings(),
                varied -> {
                    Map<String, String> settings = new LinkedHashMap<>(input.overrides());
                    settings.putAll(varied);
                    return file.problem(settings);
                },
                file::numbered);
    }

    private Study ofCase(Case feederCase, Set<String> varied) {
        boolean callsForPlans =
                Study.needsPlans(varied) || Study.needsPlans(input.overrides().keySet()) || demand.hasTable();
        if (work == Work.DESIGNS && callsForPlans) {
            input.warn("designs are made for the demand table; --demand and the settings of plans have no effect");
        }
        if (work == Work.DESIGNS
                || (work == null && !callsForPlans && !feederCase.demand().isEmpty())) {
            return Study.ofDesigns(feederCase, run -> SeaRouter.complete(run, input.plotting()), new DesignCache());
        }
        Function<Case, DemandOutlook> forecast =
                each -> demand.outlook(each, each.find(Settings.SEASON_START), input::warn);
        // A bad table is bad input, not a study of failed runs.
        Objects.requireNonNull(forecast.apply(feederCase));
        return Study.ofPlans(feederCase, run -> SeaRouter.complete(run, input.plotting()), forecast, new DesignCache());
    }

    private int run(Study study, Map<String, List<String>> varied, SolveOptions options) {
        List<StudyRun> runs = study.expand(varied);
        PrintWriter err = command.commandLine().getErr();
        AtomicInteger done = new AtomicInteger();
        AtomicBoolean stopped = new AtomicBoolean();
        CountDownLatch reported = new CountDownLatch(1);
        Thread onSignal = new Thread(() -> {
            stopped.set(true);
            await(reported);
        });
        Runtime.getRuntime().addShutdownHook(onSignal);
        try {
            Comparison result = study.runAll(
                    runs,
                    options.withCancelled(stopped::get),
                    row -> err.println("[" + done.incrementAndGet() + "/" + runs.size() + "] " + progress(row)));
            if (result.runsDone() < runs.size()) {
                err.println("stopped after " + result.runsDone() + " of " + runs.size() + " runs");
            }
            output.write(result, List.of(grid(result.table())), () -> page(result));
            return result.cheapest() == null ? Feedernet.INFEASIBLE : Feedernet.DONE;
        } finally {
            reported.countDown();
            if (!stopped.get()) {
                Runtime.getRuntime().removeShutdownHook(onSignal);
            }
        }
    }

    private static void await(CountDownLatch reported) {
        try {
            reported.await(SECONDS_TO_REPORT, TimeUnit.SECONDS);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private static String progress(StudyRow row) {
        String settings =
                row.settings().entrySet().stream().map(Object::toString).collect(Collectors.joining(" "));
        if (row.routing() != null) {
            return String.format(
                    Locale.ROOT, "%s: %,.2f", settings, row.routing().cost());
        }
        return row.feasible()
                ? String.format(Locale.ROOT, "%s: %,.0f USD", settings, row.totalCostUsd())
                : settings + ": no feasible result";
    }

    /** A cause is a sentence or several, so on a terminal it goes below the table. */
    private static String page(Comparison result) {
        List<Map<String, Object>> table = result.table();
        table.forEach(row -> row.remove(Comparison.CAUSE_COLUMN));
        return grid(table).text()
                + result.runs().stream()
                        .filter(row -> !row.feasible())
                        .map(row -> "Run " + row.number() + " has no feasible result: " + row.cause() + "\n")
                        .collect(Collectors.joining());
    }

    /** The fullest row gives the order of the columns, so that a cause comes last. */
    private static Grid grid(List<Map<String, Object>> table) {
        List<String> headers = Stream.concat(
                        Stream.of("run"),
                        table.stream()
                                .sorted(Comparator.comparingInt(row -> -row.size()))
                                .flatMap(row -> row.keySet().stream()))
                .distinct()
                .toList();
        return new Grid(
                "runs",
                headers,
                table.stream()
                        .map(row -> Grid.row(headers.stream().map(row::get).toArray()))
                        .toList());
    }
}
