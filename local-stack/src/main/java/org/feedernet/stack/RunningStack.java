package org.feedernet.stack;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A system under a {@code feedernet up} in another process, as tests and benchmarks see it, with ways to do it harm. */
@Deprecated
public final class RunningStack implements AutoCloseable {
    /** Names the data folder of a running system to use instead of starting one. */
    public static final String ATTACH_VARIABLE = "FEEDERNET_SYSTEM";

    private static final Duration PATIENCE = Duration.ofSeconds(Long.getLong("feedernet.patience", 120));

    private final Installation installation;
    private final DataFolder data;
    private final Map<String, String> environment;
    private final List<Process> instances = new ArrayList<>();
    private @Nullable Process up;
    private @Nullable Wiring wiring;

    /** Nothing runs until {@link #start}. */
    public RunningStack(Installation installation, DataFolder data, Map<String, String> environment) {
        this.installation = installation;
        this.data = data;
        this.environment = environment;
    }

    /** A further instance of a service, on the same database and Kafka. Nothing restarts it. */
    public record Instance(Process process, String url) implements AutoCloseable {
        public Instance awaitReady() {
            Await.require(PATIENCE, "the instance at " + url, () -> !process.isAlive() || Api.isReady(url));
            if (!process.isAlive()) {
                throw new StackException("the instance ended with status " + process.exitValue());
            }
            return this;
        }

        @Override
        public void close() {
            process.destroy();
            Await.until(Duration.ofSeconds(8), () -> !process.isAlive());
            process.destroyForcibly().onExit().join();
        }
    }

    /** The system that FEEDERNET_SYSTEM names, or else a new one in an emptied folder. */
    public static RunningStack attachOrStart(
            Installation installation, Path folder, Map<String, String> environment, String... options) {
        String running = System.getenv().getOrDefault(ATTACH_VARIABLE, "");
        RunningStack stack = new RunningStack(
                installation, new DataFolder(running.isEmpty() ? folder : Path.of(running)), environment);
        Runtime.getRuntime().addShutdownHook(new Thread(stack::close));
        try {
            if (running.isEmpty()) {
                new LocalStack(installation, stack.data, message -> {}).close();
                DataFolder.deleteTree(folder);
                stack.start(options);
            } else {
                stack.wiring = Wiring.read(stack.data);
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return stack;
    }

    /** Runs {@code feedernet up} until its Ready line. After a first start the gateway keeps its port. */
    public void start(String... options) {
        String port = wiring == null ? "0" : wiring.url(Part.GATEWAY).replaceFirst(".*:", "");
        List<String> command = new ArrayList<>(List.of(
                installation.home().resolve("feedernet").toString(),
                "up",
                "--data-dir",
                data.path().toString(),
                "--port",
                port));
        command.addAll(List.of(options));
        Path log = data.log("up");
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.appendTo(log.toFile()));
        builder.environment().putAll(environment);
        try {
            Files.createDirectories(log.getParent());
            up = builder.start();
            String line = up.inputReader(StandardCharsets.UTF_8).readLine();
            if (line == null || !line.startsWith("Ready: ")) {
                throw new StackException("feedernet up did not become ready:\n" + Files.readString(log));
            }
            wiring = Wiring.read(data);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Whether this object started the system, and so may stop and start it. */
    public boolean isOwned() {
        return up != null;
    }

    /** The process of {@code feedernet up}. */
    public Process supervisor() {
        return Objects.requireNonNull(up, "The system was started by someone else; unset " + ATTACH_VARIABLE);
    }

    /** Sends SIGTERM, and returns the exit status. */
    public int stop() {
        supervisor().destroy();
        return supervisor().onExit().join().exitValue();
    }

    public DataFolder data() {
        return data;
    }

    public Wiring wiring() {
        return Objects.requireNonNull(wiring, "The system has not been started");
    }

    /** A part's process; waits for it if it is being restarted. */
    public ProcessHandle process(Part part) {
        Await.require(
                PATIENCE,
                "a process of " + part.label(),
                () -> data.process(part).isPresent());
        return data.process(part).orElseThrow();
    }

    /** Sends SIGKILL; {@code up} then starts the part again. */
    public void kill(Part part) {
        ProcessHandle victim = process(part);
        victim.destroyForcibly();
        Await.require(PATIENCE, "the end of " + part.label(), () -> !data.owns(victim));
    }

    /** Suspends a part and its children with SIGSTOP. */
    public void freeze(Part part) {
        signal("-STOP", process(part));
    }

    public void thaw(Part part) {
        signal("-CONT", process(part));
    }

    public void awaitReady() {
        for (Part service : Part.SERVICES) {
            Await.require(PATIENCE, service.label() + " to be ready", () -> Api.isReady(wiring().url(service)));
        }
    }

    /** Launches a further instance, without waiting for it. Its log is {@code logs/NAME-PORT.log}. */
    public synchronized Instance launch(Part service, Map<String, String> variables) {
        int port = Ports.free();
        ProcessBuilder builder = wiring().service(installation, data, service, Ports.LOOPBACK, port, List.of())
                .redirectErrorStream(true)
                .redirectOutput(data.log(service.label() + "-" + port).toFile());
        builder.environment().putAll(environment);
        builder.environment().putAll(variables);
        try {
            Process process = builder.start();
            instances.add(process);
            return new Instance(process, "http://" + Ports.LOOPBACK + ":" + port);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    @Override
    public synchronized void close() {
        instances.forEach(Process::destroyForcibly);
        if (isOwned()) {
            stop();
        }
    }

    private static void signal(String signal, ProcessHandle process) {
        // The parent comes first, so that it forks no child that the signal misses.
        signal(signal, Stream.of(process));
        signal(signal, process.children());
    }

    private static void signal(String signal, Stream<ProcessHandle> processes) {
        String pids = processes.map(each -> Long.toString(each.pid())).collect(Collectors.joining(" "));
        try {
            new ProcessBuilder("sh", "-c", "kill " + signal + " " + pids)
                    .start()
                    .onExit()
                    .join();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
