package org.feedernet.benchmarks.solver;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import org.feedernet.model.InvalidInputException;
import org.feedernet.stack.Installation;
import org.feedernet.stack.RunningStack;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Gives the same work to this build and another, in turn, each through its own {@code feedernet} command. */
@Command(name = "beside", description = "Time and compare whole commands of this build and of another.")
public final class BuildsBenchmark implements Callable<Integer> {
    private static final int TIMED_RUNS = 5;
    private static final int CMT_INSTANCES = 14;

    enum Work {
        DESIGN,
        PLAN,
        UP,
        LARGE,
        SPLIT,
        CMT
    }

    @Parameters(index = "0", paramLabel = "OTHER", description = "A checkout or an unpacked release.")
    private Path other;

    @Parameters(
            index = "1..*",
            paramLabel = "WORK",
            description = "design, plan, up, large, split or cmt (default: all).")
    private List<Work> chosen = List.of(Work.values());

    @Option(
            names = "--routing",
            paramLabel = "FOLDER",
            description = "Holds salhi-nagy/ and best-known.csv. Without it, cmt is skipped.")
    private @Nullable Path routing;

    @Option(
            names = "--runs",
            paramLabel = "N",
            description = "Solves of each instance, with the seeds 1 to N (default: 3).")
    private int runs = 3;

    @Option(names = "--threads", paramLabel = "N", description = "Threads for each solve (default: 2).")
    private int threads = 2;

    private final Path root = Path.of(System.getProperty("feedernet.root"));
    private final Map<String, Path> builds = new LinkedHashMap<>();
    private boolean valid = true;

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (!Files.isExecutable(other.resolve("feedernet"))) {
            throw new InvalidInputException(other + " holds no feedernet command");
        }
        if (runs < 1 || threads < 1) {
            throw new InvalidInputException("--runs and --threads must be above 0");
        }
        builds.put("other", other.toAbsolutePath());
        builds.put("this", root);
        for (Path home : builds.values()) {
            // A checkout builds itself on first use, which must not be timed.
            seconds(home, "--version");
        }
        for (Work work : chosen) {
            switch (work) {
                case DESIGN -> timeCommand("design");
                case PLAN -> timeCommand("plan");
                case UP -> timeLaterStart();
                case LARGE -> {
                    design("synthetic/archipelago-120", 10, Map.of());
                    design("synthetic/archipelago-360", 30, Map.of());
                }
                case SPLIT -> design("black-sea", 10, Map.of("split_cargo", "allowed"));
                case CMT -> route();
            }
        }
        return valid ? 0 : 1;
    }

    private void timeCommand(String command) throws IOException, InterruptedException {
        Map<String, List<Double>> times = new LinkedHashMap<>();
        for (int run = 0; run < TIMED_RUNS; run++) {
            for (Map.Entry<String, Path> build : builds.entrySet()) {
                times.computeIfAbsent(build.getKey(), name -> new ArrayList<>())
                        .add(seconds(
                                build.getValue(), command, example("black-sea").toString()));
            }
        }
        times.forEach((name, seconds) -> print(
                "%s black-sea, %s: %.2f s, the median of %d",
                command, name, seconds.stream().sorted().toList().get(TIMED_RUNS / 2), TIMED_RUNS));
    }

    private void timeLaterStart() {
        builds.forEach((name, home) -> {
            Path data = root.resolve("benchmarks/target/beside-" + name);
            try (RunningStack stack = RunningStack.attachOrStart(new Installation(home), data, Map.of())) {
                if (!stack.isOwned()) {
                    throw new InvalidInputException("unset " + RunningStack.ATTACH_VARIABLE + " to time a start");
                }
                stack.stop();
                long begun = System.nanoTime();
                stack.start();
                print("up, a later start, %s: %.1f s", name, (System.nanoTime() - begun) / 1e9);
            }
        });
    }

    private void design(String example, double seconds, Map<String, String> settings)
            throws IOException, InterruptedException {
        List<Trial> trials = solve("design", Instance.read(example(example), settings), seconds, settings);
        print(
                "%s s %s%n%s",
                seconds,
                settings.isEmpty() ? "" : settings,
                new Scores(null).byInstance(trials).text());
    }

    private void route() throws IOException, InterruptedException {
        Path folder = routing;
        if (folder == null) {
            print("cmt is skipped: give --routing");
            return;
        }
        Scores scores = new Scores(folder.resolve("best-known.csv"));
        List<Trial> trials = new ArrayList<>();
        for (int number = 1; number <= CMT_INSTANCES; number++) {
            Instance instance = Instance.read(folder.resolve("salhi-nagy/CMT" + number + "X.vrpspd"), Map.of());
            trials.addAll(solve("route", instance, 10, Map.of()));
        }
        print(
                "%s%n%s",
                scores.byInstance(trials).text(), scores.bySolver(trials).text());
    }

    private List<Trial> solve(String command, Instance instance, double seconds, Map<String, String> settings)
            throws IOException, InterruptedException {
        List<Trial> trials = new ArrayList<>();
        for (int seed = 1; seed <= runs; seed++) {
            for (Map.Entry<String, Path> build : builds.entrySet()) {
                Trial trial = Contender.build(build.getKey(), build.getValue(), command, settings)
                        .run(instance, seconds, seed, threads);
                System.err.println(trial.progress(seed));
                valid &= trial.valid();
                trials.add(trial);
            }
        }
        return trials;
    }

    private static double seconds(Path home, String... arguments) throws IOException, InterruptedException {
        List<String> line = new ArrayList<>(List.of(home.resolve("feedernet").toString()));
        line.addAll(List.of(arguments));
        long begun = System.nanoTime();
        int status = new ProcessBuilder(line)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start()
                .waitFor();
        if (status != 0) {
            throw new InvalidInputException(String.join(" ", line) + " ended with status " + status);
        }
        return (System.nanoTime() - begun) / 1e9;
    }

    private Path example(String name) {
        return root.resolve("examples").resolve(name);
    }

    private static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }
}
