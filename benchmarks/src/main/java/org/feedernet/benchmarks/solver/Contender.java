package org.feedernet.benchmarks.solver;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.feedernet.files.table.Cell;
import org.feedernet.model.InvalidInputException;
import org.feedernet.model.Spelling;

/**
 * A solver as a command. It is given the instance, the seconds, the seed and the threads as its last four arguments.
 *
 * @param designs whether it takes cases as well as routing problems
 */
record Contender(String name, List<String> command, boolean designs) {
    private static final List<String> PLACEHOLDERS = List.of("{instance}", "{seconds}", "{seed}", "{threads}");
    /** For starting, reading the instance and printing, which the time limit does not cover. */
    private static final double GRACE_SECONDS = 30;

    static Contender builtIn(String name, String heap, Map<String, String> overrides) {
        if (!OneSolve.SOLVERS.contains(name)) {
            throw new InvalidInputException(Spelling.unknown("solver", name, OneSolve.SOLVERS) + " (built in: "
                    + String.join(", ", OneSolve.SOLVERS) + ")");
        }
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx" + heap,
                "-XX:+UseSerialGC",
                "-Dslf4j.internal.verbosity=ERROR",
                "-cp",
                System.getProperty("java.class.path"),
                OneSolve.class.getName(),
                name));
        System.getProperties().stringPropertyNames().stream()
                .filter(key -> key.startsWith("feedernet.search."))
                .forEach(key -> command.add(1, "-D" + key + "=" + System.getProperty(key)));
        overrides.forEach((key, value) -> command.add(key + "=" + value));
        return new Contender(name, command, !name.equals("jsprit"));
    }

    /** The placeholders become the shell's positional parameters, so a path needs no quoting. */
    static Contender outside(String name, String commandLine) {
        String script = commandLine;
        for (int i = 0; i < PLACEHOLDERS.size(); i++) {
            script = script.replace(PLACEHOLDERS.get(i), "\"$" + (i + 1) + "\"");
        }
        return new Contender(name, List.of("sh", "-c", script, name), true);
    }

    /** A subcommand of the {@code feedernet} in that folder. Its path reaches the shell as {@code $0}, so it needs no quoting. */
    static Contender build(String name, Path home, String subcommand, Map<String, String> settings) {
        StringBuilder script = new StringBuilder("exec \"$0\" " + subcommand);
        script.append(" \"$1\" --time-limit \"$2\" --seed \"$3\" --threads \"$4\" --format json");
        settings.forEach(
                (key, value) -> script.append(" --set ").append(key).append('=').append(value));
        return new Contender(
                name,
                List.of("sh", "-c", script.toString(), home.resolve("feedernet").toString()),
                true);
    }

    Trial run(Instance instance, double seconds, int seed, int threads) throws IOException, InterruptedException {
        List<String> line = new ArrayList<>(command);
        Stream.of(instance.path(), Cell.of(seconds).text(), seed, threads)
                .map(String::valueOf)
                .forEach(line::add);
        Path printed = Files.createTempFile("feedernet-benchmark", ".json");
        long startNanos = System.nanoTime();
        Process process = new ProcessBuilder(line)
                .redirectOutput(printed.toFile())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        try {
            process.getOutputStream().close();
            boolean ended = process.waitFor(Math.round(1000 * (2 * seconds + GRACE_SECONDS)), TimeUnit.MILLISECONDS);
            double wallSeconds = (System.nanoTime() - startNanos) / 1e9;
            if (!ended || process.exitValue() != 0) {
                return Trial.failed(
                        instance.name(),
                        name,
                        wallSeconds,
                        ended ? "it ended with status " + process.exitValue() : "it overran its time");
            }
            return Trial.of(instance, name, Files.readAllBytes(printed), wallSeconds);
        } finally {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
            Files.delete(printed);
        }
    }
}
