package org.feedernet.stack;

import java.io.IOException;
import java.io.Writer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs the system's processes, starts again those that die, and sees to it that none outlives this one. */
final class Supervisor {
    /** Reads the current pids from us. Its input ends when we do, even by SIGKILL, and then it ends them. */
    private static final String WATCHDOG = """
            trap '' INT TERM HUP
            while read -r line; do pids=$line; done
            kill $pids; kill -CONT $pids
            for second in 1 2 3 4 5 6 7 8 9 10; do
              left=; for pid in $pids; do kill -0 $pid && left="$left $pid"; done
              pids=$left; [ -n "$pids" ] || exit 0; sleep 1
            done
            kill -KILL $pids""";

    private static final Duration START_LIMIT = Duration.ofMinutes(4);
    private static final Duration STOP_LIMIT = Duration.ofSeconds(8);
    /** A process that dies sooner than this after its start, again and again, is restarted ever more slowly. */
    private static final Duration SHORT_LIFE = Duration.ofSeconds(20);

    private static final int STARTS_BEFORE_GIVING_UP = 3;
    private static final long MAX_LOG_BYTES = 20 << 20;

    private final DataFolder data;
    private final Consumer<String> progress;
    private final Map<Part, Process> processes = new EnumMap<>(Part.class);
    private final Map<Part, Integer> failedStarts = new ConcurrentHashMap<>();
    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
    private final Process watchdog;
    private final Writer toWatchdog;
    private volatile boolean closed;

    /** The caller holds the folder's lock, so processes that still use the folder are left over from a killed run. */
    Supervisor(DataFolder data, Consumer<String> progress) throws IOException {
        this.data = data;
        this.progress = progress;
        List<ProcessHandle> leftovers = Stream.of(Part.values())
                .flatMap(part -> data.process(part).stream())
                .toList();
        if (!leftovers.isEmpty()) {
            progress.accept("Ending what an earlier run left behind");
            end(leftovers, STOP_LIMIT);
        }
        watchdog = new ProcessBuilder("sh", "-c", WATCHDOG)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        toWatchdog = watchdog.outputWriter(StandardCharsets.US_ASCII);
        timer.scheduleWithFixedDelay(this::rotateLogs, 1, 1, TimeUnit.MINUTES);
    }

    /** Makes the command line of a part, anew for each start. */
    interface Launch {
        ProcessBuilder command() throws IOException;
    }

    synchronized void start(Part part, Launch launch) throws IOException {
        if (closed) {
            return;
        }
        long startedNanos = System.nanoTime();
        Process process = launch.command()
                .redirectErrorStream(true)
                .redirectOutput(
                        ProcessBuilder.Redirect.appendTo(data.log(part.label()).toFile()))
                .start();
        processes.put(part, process);
        process.onExit()
                .thenRun(() ->
                        died(part, launch, process.exitValue(), Duration.ofNanos(System.nanoTime() - startedNanos)));
        tellWatchdog();
        try {
            data.recordProcess(part, process.toHandle());
        } catch (IOException diskFull) {
            // Nobody could find this process again. Its end leads to another start, and to only one.
            progress.accept("warning: " + part.label() + " could not be recorded: " + diskFull.getMessage());
            process.destroyForcibly();
        }
    }

    /** Waits for a part to become usable. Fails, with the end of its log, when any part cannot start. */
    void await(Part part, BooleanSupplier usable) {
        boolean came = Await.until(START_LIMIT, () -> {
            if (closed) {
                throw new StackException("stopped before the system was ready");
            }
            failedStarts.forEach((failing, count) -> {
                if (count >= STARTS_BEFORE_GIVING_UP) {
                    throw new StackException(failing.label() + " does not start" + endOf(data.log(failing.label())));
                }
            });
            return usable.getAsBoolean();
        });
        if (!came) {
            throw new StackException(part.label() + " did not become ready" + endOf(data.log(part.label())));
        }
    }

    /**
     * Stops the services, and then the servers that they write to.
     *
     * @param further how much longer than usual each may take before it is killed
     */
    synchronized void stop(Duration further) {
        if (closed) {
            return;
        }
        closed = true;
        timer.shutdownNow();
        for (List<Part> parts : List.of(Part.SERVICES, List.of(Part.KAFKA, Part.POSTGRES))) {
            end(
                    parts.stream()
                            .map(processes::get)
                            .filter(Objects::nonNull)
                            .map(Process::toHandle)
                            .toList(),
                    STOP_LIMIT.plus(further));
        }
        watchdog.destroyForcibly().onExit().join();
    }

    /** Whether a part has ended as Java does on Ctrl-C or SIGTERM. */
    synchronized boolean stoppedOnRequest(Part part) {
        Process process = processes.get(part);
        return process != null
                && Await.until(Duration.ofSeconds(1), () -> !process.isAlive())
                && Set.of(0, 130, 143).contains(process.exitValue());
    }

    static String endOf(Path log) {
        try {
            List<String> lines = new String(Files.readAllBytes(log), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.stripLeading().startsWith("at "))
                    .map(line -> line.replaceAll("\\\\n\\\\tat [^\\\\]*", ""))
                    .map(line -> line.substring(0, Math.min(line.length(), 1500)))
                    .toList();
            return ". The end of " + log + ":\n"
                    + String.join("\n", lines.subList(Math.max(0, lines.size() - 5), lines.size()));
        } catch (IOException unreadable) {
            return "";
        }
    }

    private void end(List<ProcessHandle> victims, Duration limit) {
        List<ProcessHandle> children =
                victims.stream().flatMap(ProcessHandle::children).toList();
        victims.forEach(ProcessHandle::destroy);
        if (!Await.until(limit, () -> victims.stream().noneMatch(data::owns))) {
            Stream.concat(victims.stream(), children.stream()).forEach(ProcessHandle::destroyForcibly);
            Await.until(STOP_LIMIT, () -> victims.stream().noneMatch(data::owns));
        }
    }

    private void died(Part part, Launch launch, int status, Duration life) {
        // A status above 128 is a signal from outside, and no sign that the program cannot start.
        int failures = status <= 128 && life.compareTo(SHORT_LIFE) < 0 ? failedStarts.getOrDefault(part, 0) + 1 : 0;
        failedStarts.put(part, failures);
        if (!closed) {
            // The wait also lets a Ctrl-C, which reaches every process at once, stop us first.
            timer.schedule(() -> restart(part, launch, status), 250L << Math.min(failures, 5), TimeUnit.MILLISECONDS);
        }
    }

    private void restart(Part part, Launch launch, int status) {
        progress.accept(part.label() + " ended with status " + status + "; starting it again");
        try {
            start(part, launch);
        } catch (IOException failure) {
            progress.accept(part.label() + " could not be started: " + failure.getMessage());
            died(part, launch, 1, Duration.ZERO);
        }
    }

    private void tellWatchdog() {
        try {
            toWatchdog.write(processes.values().stream()
                    .filter(Process::isAlive)
                    .map(process -> Long.toString(process.pid()))
                    .collect(Collectors.joining(" ", "", "\n")));
            toWatchdog.flush();
        } catch (IOException gone) {
            progress.accept(
                    "warning: the watchdog is gone; should feedernet be killed, its next start ends what is left");
        }
    }

    private void rotateLogs() {
        for (Part part : Part.values()) {
            Path log = data.log(part.label());
            if (log.toFile().length() > MAX_LOG_BYTES) {
                try (FileChannel channel = FileChannel.open(log, StandardOpenOption.WRITE)) {
                    Files.copy(log, log.resolveSibling(log.getFileName() + ".1"), StandardCopyOption.REPLACE_EXISTING);
                    channel.truncate(0);
                } catch (IOException failure) {
                    progress.accept("warning: " + log + " could not be rotated: " + failure.getMessage());
                }
            }
        }
    }
}
