package org.feedernet.stack;

import java.io.Closeable;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** The system in one data folder, which this process holds until it is closed. */
@Deprecated
public final class LocalStack implements Closeable {
    /** The web app opens on the first. */
    private static final List<String> EXAMPLES = List.of("north-europe-lanes", "north-europe", "black-sea");

    private static final Duration FIRST_PLAN_LIMIT = Duration.ofMinutes(3);

    private static final Duration ARCHIVING_LIMIT = Duration.ofSeconds(20);

    private final Installation installation;
    private final DataFolder data;
    private final Consumer<String> progress;
    private final Closeable lock;
    private final Supervisor supervisor;
    private final ClassArchives archives;
    private volatile boolean ready;

    public LocalStack(Installation installation, DataFolder data, Consumer<String> progress) throws IOException {
        this.installation = installation;
        this.data = data;
        this.progress = progress;
        this.lock = data.lock();
        this.supervisor = new Supervisor(data, progress);
        this.archives = new ClassArchives(installation, data);
        Files.deleteIfExists(Wiring.file(data));
    }

    /**
     * Starts everything, and returns once it is usable.
     *
     * @param port the gateway's; 0 for any that is free
     */
    public Wiring start(String host, int port, boolean withExample) throws IOException {
        int gatewayPort = port == 0 ? Ports.free() : port;
        if (!Ports.isFree(host, gatewayPort)) {
            throw new StackException("port " + gatewayPort + " of " + host
                    + " is in use, or not yours to use. Choose another with --port");
        }
        progress.accept("Starting; data and logs are in " + data.path());
        Map<String, String> variables = new HashMap<>();
        variables.put(
                Wiring.ADMIN_KEY,
                given(Wiring.ADMIN_KEY) ? System.getenv(Wiring.ADMIN_KEY).strip() : data.secret(data.adminKeyFile()));
        variables.put(
                Wiring.GATEWAY_TOKEN,
                given(Wiring.GATEWAY_TOKEN) ? System.getenv(Wiring.GATEWAY_TOKEN) : DataFolder.randomSecret());
        variables.put(
                Wiring.KAFKA,
                given(Wiring.KAFKA)
                        ? System.getenv(Wiring.KAFKA)
                        : LocalKafka.start(installation, data, supervisor, archives.options(Part.KAFKA)));
        variables.putAll(startDatabases().environment());
        for (Part service : Part.SERVICES) {
            variables.put(
                    Wiring.urlVariable(service),
                    "http://"
                            + (service == Part.GATEWAY
                                    ? reachable(host) + ":" + gatewayPort
                                    : Ports.LOOPBACK + ":" + Ports.free()));
        }
        Wiring wiring = new Wiring(variables);
        wiring.write(data);
        writeScrapeTargets(wiring);
        for (Part service : Part.SERVICES) {
            supervisor.start(
                    service,
                    () -> wiring.service(
                            installation,
                            data,
                            service,
                            service == Part.GATEWAY ? host : Ports.LOOPBACK,
                            URI.create(wiring.url(service)).getPort(),
                            archives.options(service)));
        }
        for (Part service : Part.SERVICES) {
            supervisor.await(service, () -> Api.isReady(wiring.url(service)));
        }
        if (!Files.exists(data.startedMarker())) {
            if (withExample) {
                progress.accept("Planning the example cases, " + String.join(", ", EXAMPLES));
                EXAMPLES.forEach(example -> store(wiring.api(), example));
                EXAMPLES.forEach(example -> awaitPlan(wiring.api(), example));
            }
            Files.createFile(data.startedMarker());
        }
        ready = true;
        return wiring;
    }

    /** Starts only PostgreSQL, unless the environment names an outside one, and creates the databases that are missing. */
    public Databases startDatabases() throws IOException {
        Optional<Databases> outside = Databases.of(System.getenv());
        Databases databases =
                outside.isPresent() ? outside.get() : new LocalPostgres(installation, data).start(supervisor);
        databases.create();
        return databases;
    }

    @Override
    public synchronized void close() throws IOException {
        try (lock) {
            boolean archiving = ready && archives.drafting();
            if (archiving) {
                progress.accept(
                        "Archiving Java's classes, so that later starts are sooner. This takes a few seconds, once");
            }
            supervisor.stop(archiving ? ARCHIVING_LIMIT : Duration.ZERO);
            Files.deleteIfExists(Wiring.file(data));
            for (Part part : Part.values()) {
                archives.stopped(part, archiving && supervisor.stoppedOnRequest(part));
            }
        }
    }

    private void store(Api api, String example) {
        supervisor.await(Part.NETWORK, () -> {
            int status = api.get("/api/v1/cases/" + example + "/status").status();
            Api.Reply stored = status == 404
                    ? api.putCase(example, Api.tables(installation.example(example)))
                    : new Api.Reply(status, "");
            if (stored.status() / 100 == 4) {
                stored.require();
            }
            return stored.ok();
        });
    }

    private void awaitPlan(Api api, String example) {
        long deadline = System.nanoTime() + FIRST_PLAN_LIMIT.toNanos();
        supervisor.await(
                Part.OPTIMIZER,
                () -> System.nanoTime() > deadline
                        || api.get("/api/v1/cases/" + example + "/network").ok());
        if (System.nanoTime() > deadline) {
            progress.accept("warning: " + example + " has no plan yet; see " + data.log(Part.OPTIMIZER.label()));
        }
    }

    /** The ports differ from start to start, so Prometheus reads them from this file. */
    private void writeScrapeTargets(Wiring wiring) throws IOException {
        Files.writeString(
                data.path().resolve("run/prometheus-targets.json"),
                Part.SERVICES.stream()
                        .map(service -> "  {\"targets\": [\"%s\"], \"labels\": {\"service\": \"%s\"}}"
                                .formatted(URI.create(wiring.url(service)).getAuthority(), service.label()))
                        .collect(Collectors.joining(",\n", "[\n", "\n]\n")));
    }

    private static String reachable(String host) {
        if (host.equals("0.0.0.0") || host.equals("::")) {
            return Ports.LOOPBACK;
        }
        return host.contains(":") ? "[" + host + "]" : host;
    }

    private static boolean given(String variable) {
        return !System.getenv().getOrDefault(variable, "").isBlank();
    }
}
