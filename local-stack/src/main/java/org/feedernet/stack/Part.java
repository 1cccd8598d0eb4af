package org.feedernet.stack;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A process of the system. */
@Deprecated
public enum Part {
    POSTGRES("postgres", ""),
    KAFKA("kafka", "-Xmx512m -XX:TieredStopAtLevel=1"),
    NETWORK("network-service", "-Xmx512m -XX:TieredStopAtLevel=1"),
    FORECAST("forecast-service", "-Xmx512m -XX:TieredStopAtLevel=1"),
    // Only the search repays the optimising compiler, which takes half a core for a minute under a stream of requests.
    OPTIMIZER("optimizer-service", "-Xmx1g"),
    GATEWAY("gateway", "-Xmx384m -XX:TieredStopAtLevel=1");

    public static final List<Part> SERVICES = List.of(NETWORK, FORECAST, OPTIMIZER, GATEWAY);

    /** Most of what runs at a start runs only then; compiling later takes a quarter off the start's processor time. */
    private static final String COMMON_OPTIONS = "-XX:+UseSerialGC -Xms96m -XX:MetaspaceSize=160m"
            + " -XX:ReservedCodeCacheSize=160m -XX:CompileThresholdScaling=5 --enable-native-access=ALL-UNNAMED";

    /** Solving and forecasting give way to the services that a planner is waiting for. */
    private static final Path NICE = Path.of("/usr/bin/nice");

    private final String label;
    private final String javaOptions;

    Part(String label, String javaOptions) {
        this.label = label;
        this.javaOptions = javaOptions;
    }

    /** The name of its module, its log and its pid file. */
    public String label() {
        return label;
    }

    /** The name of a service's database. */
    public String database() {
        return "feedernet_" + name().toLowerCase(Locale.ROOT);
    }

    /** FEEDERNET_JAVA_OPTS and, say, FEEDERNET_OPTIMIZER_JAVA_OPTS, which override the defaults. */
    String operatorOptions() {
        return System.getenv().getOrDefault("FEEDERNET_JAVA_OPTS", "") + " "
                + System.getenv().getOrDefault("FEEDERNET_" + name() + "_JAVA_OPTS", "");
    }

    /** The start of its command line. */
    List<String> java(List<String> further) {
        String options = String.join(" ", COMMON_OPTIONS, javaOptions, operatorOptions());
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(List.of(options.strip().split("\\s+")));
        command.addAll(further);
        if ((this == OPTIMIZER || this == FORECAST) && Files.isExecutable(NICE)) {
            command.addAll(0, List.of(NICE.toString(), "-n", "10"));
        }
        return command;
    }
}
