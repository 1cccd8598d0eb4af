package org.feedernet.benchmarks.solver;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.feedernet.model.InvalidInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Runs every solver on every instance, and costs and checks each answer itself. */
@Command(name = "solver", description = "Compare solvers on .vrpspd files, feeder routing folders and cases.")
public final class SolverBenchmark implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Parameters(
            arity = "1..*",
            paramLabel = "INSTANCE",
            description = "Files and folders, as for feedernet route and feedernet design.")
    private List<Path> paths;

    @Option(
            names = "--solvers",
            split = ",",
            paramLabel = "NAME",
            description = "Some of ours, ans and jsprit (default: all), or none. jsprit skips cases.")
    private List<String> solvers = List.of("ours", "ans", "jsprit");

    @Option(
            names = "--outside",
            paramLabel = "NAME=COMMAND",
            description = "A further solver, as a shell command with {instance}, {seconds}, {seed} and {threads}."
                    + " It prints the JSON of feedernet route or feedernet design. Repeatable.")
    private Map<String, String> outside = new LinkedHashMap<>();

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            description = "Time for each solve, warm-up included (default: 10).")
    private double seconds = 10;

    @Option(names = "--threads", paramLabel = "N", description = "Threads for each solve (default: 1).")
    private int threads = 1;

    @Option(
            names = "--runs",
            paramLabel = "N",
            description = "Solves of each instance, with the seeds 1 to N (default: 1).")
    private int runs = 1;

    @Option(names = "--at-once", paramLabel = "N", description = "Solves that run side by side (default: 1).")
    private int atOnce = 1;

    @Option(names = "--heap", paramLabel = "SIZE", description = "Heap of each Java solver (default: 1g).")
    private String heap = "1g";

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "Override a setting of every instance; repeatable. An outside command must apply it itself.")
    private Map<String, String> overrides = new LinkedHashMap<>();

    @Option(
            names = "--best-known",
            paramLabel = "CSV",
            description = "A table with the columns instance and best_known, to measure gaps against.")
    private @Nullable Path bestKnown;

    @Option(names = "--csv", description = "Print one CSV row for each instance and solver.")
    private boolean csv;

    @Override
    public Integer call() throws InterruptedException, ExecutionException {
        if (!(seconds > 0) || threads < 1 || runs < 1 || atOnce < 1) {
            throw new InvalidInputException("--time-limit, --threads, --runs and --at-once must be above 0");
        }
        List<Contender> contenders = new ArrayList<>();
        solvers.stream()
                .filter(name -> !name.equals("none"))
                .forEach(name -> contenders.add(Contender.builtIn(name, heap, overrides)));
        outside.forEach((name, line) -> contenders.add(Contender.outside(name, line)));
        List<Instance> instances =
                paths.stream().map(path -> Instance.read(path, overrides)).toList();
        Scores scores = new Scores(bestKnown);
        List<Trial> trials = trials(instances, contenders);
        PrintWriter out = command.commandLine().getOut();
        out.print(
                csv
                        ? scores.byInstance(trials).csv()
                        : scores.byInstance(trials).text() + "\n"
                                + scores.bySolver(trials).text());
        out.flush();
        return trials.stream().allMatch(Trial::valid) ? 0 : 1;
    }

    private List<Trial> trials(List<Instance> instances, List<Contender> contenders)
            throws InterruptedException, ExecutionException {
        List<Callable<Trial>> tasks = new ArrayList<>();
        for (Instance instance : instances) {
            for (Contender contender : contenders) {
                for (int run = 1; run <= runs && (contender.designs() || instance instanceof Instance.Routing); run++) {
                    int seed = run;
                    tasks.add(() -> {
                        Trial trial = contender.run(instance, seconds, seed, threads);
                        command.commandLine().getErr().println(trial.progress(seed));
                        return trial;
                    });
                }
            }
        }
        ExecutorService pool = Executors.newFixedThreadPool(atOnce);
        try {
            List<Trial> trials = new ArrayList<>();
            for (Future<Trial> trial : pool.invokeAll(tasks)) {
                trials.add(trial.get());
            }
            return trials;
        } finally {
            pool.shutdownNow();
        }
    }
}
