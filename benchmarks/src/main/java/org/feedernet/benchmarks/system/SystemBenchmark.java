package org.feedernet.benchmarks.system;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.feedernet.stack.Installation;
import org.feedernet.stack.Part;
import org.feedernet.stack.RunningStack;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs the named measurements on one fresh system. */
@Command(name = "system", description = "Start-up, memory, latency, many cases at once, and many replans. Linux only.")
public final class SystemBenchmark implements Callable<Integer> {
    private static final double MEGABYTE = 1e6;

    enum Measurement {
        START,
        LATENCY,
        LANES,
        CASES,
        REPLANS
    }

    @Parameters(paramLabel = "WHAT", description = "start, latency, lanes, cases or replans (default: all).")
    private List<Measurement> chosen = List.of(Measurement.values());

    @Option(names = "--samples", description = "Weeks of actuals posted for latency and lanes (default: 20).")
    private int samples = 20;

    @Option(names = "--cases", description = "Black Sea cases updated at once (default: 20).")
    private int cases = 20;

    @Option(names = "--replans", description = "Replans of the small case (default: 500).")
    private int replans = 500;

    @Override
    public Integer call() throws IOException, InterruptedException {
        Installation installation = new Installation(Path.of(System.getProperty("feedernet.root")));
        if (System.getenv(RunningStack.ATTACH_VARIABLE) == null) {
            // This builds whatever is stale and then refuses its port, so that no build is timed.
            new ProcessBuilder(installation.home().resolve("feedernet").toString(), "up", "--port=-1")
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start()
                    .waitFor();
        }
        long begun = System.nanoTime();
        try (RunningStack stack = RunningStack.attachOrStart(
                installation, installation.home().resolve("benchmarks/target/system"), Map.of())) {
            if (chosen.contains(Measurement.START) && stack.isOwned()) {
                print("First start, with the example planned: %.1f s", secondsSince(begun));
                printMemory(stack);
                stack.stop();
                begun = System.nanoTime();
                stack.start();
                print("Later start: %.1f s", secondsSince(begun));
            }
            Replans load = new Replans(installation, stack);
            if (chosen.contains(Measurement.LATENCY)) {
                load.latency(samples);
            }
            if (chosen.contains(Measurement.LANES)) {
                load.lanes(samples);
            }
            if (chosen.contains(Measurement.CASES)) {
                load.manyCases(cases);
            }
            if (chosen.contains(Measurement.REPLANS)) {
                load.memoryOver(replans);
            }
            printMemory(stack);
        }
        return 0;
    }

    static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }

    static double secondsSince(long nanos) {
        return (System.nanoTime() - nanos) / 1e9;
    }

    /** Resident memory of a process and its children. PostgreSQL's shared pages count once for each backend. */
    static double residentMegabytes(ProcessHandle process) {
        return Stream.concat(Stream.of(process), process.children())
                .mapToDouble(SystemBenchmark::ownMegabytes)
                .sum();
    }

    private static double ownMegabytes(ProcessHandle process) {
        try {
            return Files.readAllLines(Path.of("/proc", Long.toString(process.pid()), "status")).stream()
                    .filter(line -> line.startsWith("VmRSS:"))
                    .mapToDouble(line -> Long.parseLong(line.replaceAll("\\D", "")) * 1024 / MEGABYTE)
                    .sum();
        } catch (IOException ended) {
            return 0;
        }
    }

    private static void printMemory(RunningStack stack) {
        Map<String, Long> parts = new LinkedHashMap<>();
        parts.put(
                "up",
                Math.round(ownMegabytes(stack.process(Part.GATEWAY).parent().orElseThrow())));
        for (Part part : Part.values()) {
            parts.put(part.label(), Math.round(residentMegabytes(stack.process(part))));
        }
        print(
                "Resident memory: %d MB %s",
                parts.values().stream().mapToLong(Long::longValue).sum(), parts);
    }
}
