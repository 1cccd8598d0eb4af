package org.feedernet.stack;

import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.stream.Collectors;

/** How the parts of a running system find each other: environment variables, which {@code run/wiring.properties} repeats. */
@Deprecated
public record Wiring(Map<String, String> variables) {
    static final String KAFKA = "KAFKA_BOOTSTRAP_SERVERS";
    static final String ADMIN_KEY = "FEEDERNET_ADMIN_KEY";
    static final String GATEWAY_TOKEN = "FEEDERNET_GATEWAY_TOKEN";

    public static Wiring read(DataFolder data) throws IOException {
        Properties stored = new Properties();
        try (Reader reader = Files.newBufferedReader(file(data))) {
            stored.load(reader);
        }
        return new Wiring(
                stored.stringPropertyNames().stream().collect(Collectors.toMap(name -> name, stored::getProperty)));
    }

    /** The name of the variable that holds a service's URL. */
    public static String urlVariable(Part service) {
        return "FEEDERNET_" + service.name() + "_URL";
    }

    public String url(Part service) {
        return get(urlVariable(service));
    }

    public String kafka() {
        return get(KAFKA);
    }

    public String adminKey() {
        return get(ADMIN_KEY);
    }

    public Databases databases() {
        return Databases.of(variables).orElseThrow();
    }

    public Api api() {
        return new Api(url(Part.GATEWAY), adminKey());
    }

    @Override
    public String toString() {
        return "the system at " + url(Part.GATEWAY);
    }

    static Path file(DataFolder data) {
        return data.path().resolve("run/wiring.properties");
    }

    void write(DataFolder data) throws IOException {
        Properties stored = new Properties();
        stored.putAll(variables);
        StringWriter text = new StringWriter();
        stored.store(text, "Written at every start");
        DataFolder.writePrivately(file(data), text.toString());
    }

    /** The command that runs one instance of a service. Secrets go by the environment, which other users cannot read. */
    ProcessBuilder service(
            Installation installation, DataFolder data, Part service, String host, int port, List<String> options) {
        Path run = data.path().resolve("run");
        List<String> command = service.java(options);
        command.addAll(List.of(
                "-Dfeedernet.run=" + run,
                "-Dvertx.cacheDirBase=" + run.resolve("vertx-" + service.label()),
                "-Dquarkus.http.host=" + host,
                "-Dquarkus.http.port=" + port,
                "-jar",
                installation.application(service).resolve("quarkus-run.jar").toString()));
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(data.path().toFile());
        builder.environment().putAll(variables);
        builder.environment().put(Databases.URL, databases().url(service));
        if (service != Part.GATEWAY) {
            builder.environment().remove(ADMIN_KEY);
        }
        return builder;
    }

    private String get(String name) {
        return Objects.requireNonNull(variables.get(name), name);
    }
}
