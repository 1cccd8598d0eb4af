package org.feedernet.stack;

import java.nio.file.Files;
import java.nio.file.Path;

/** Where the programs are: in a built checkout, or in an unpacked release archive. */
@Deprecated
public record Installation(Path home) {
    /** The one that the {@code feedernet} script was started from. */
    public static Installation current() {
        return new Installation(
                Path.of(System.getProperty("feedernet.home", "")).toAbsolutePath());
    }

    public Path defaultDataFolder() {
        return (isCheckout() ? home : Path.of(System.getenv().getOrDefault("HOME", System.getProperty("user.home"))))
                .resolve(".feedernet");
    }

    public Path example(String name) {
        return home.resolve("examples").resolve(name);
    }

    /** The folder that holds a service's {@code quarkus-run.jar}. */
    public Path application(Part service) {
        return home.resolve(isCheckout() ? service.label() + "/target/quarkus-app" : "services/" + service.label());
    }

    /** The jars of the Kafka broker and of the PostgreSQL binaries. */
    Path servers() {
        return home.resolve(isCheckout() ? "local-stack/target/servers" : "lib/servers");
    }

    Path stackJar() {
        return home.resolve(isCheckout() ? "local-stack/target" : "lib/cli").resolve("feedernet-local-stack.jar");
    }

    /** Where binaries are unpacked. A checkout shares them between its data folders; an installation may be read-only. */
    Path cache(DataFolder data) {
        Path shared = home.resolve("local-stack/target");
        return isCheckout() && Files.isWritable(shared) ? shared : data.path();
    }

    private boolean isCheckout() {
        return Files.exists(home.resolve("pom.xml"));
    }
}
