package org.feedernet.stack;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The browser that tests and benchmarks drive, and its WebDriver, both found on the PATH. */
@Deprecated
public record Chromium(Path browser, Path driver) {
    public static final String MISSING =
            "chromium and chromedriver are not both on the PATH (Debian: chromium, chromium-driver)";

    public static Optional<Chromium> find() {
        return onPath("chromium", "chromium-browser", "google-chrome")
                .flatMap(browser -> onPath("chromedriver").map(driver -> new Chromium(browser, driver)));
    }

    /** Headless, at a laptop's size, and without the traffic that a browser makes on its own. */
    public List<String> arguments() {
        List<String> arguments = new ArrayList<>(List.of(
                "--headless",
                "--window-size=1440,1040",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--disable-dev-shm-usage",
                "--no-proxy-server",
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"));
        if ("root".equals(System.getProperty("user.name"))) {
            // Chromium refuses to start as root with its sandbox on.
            arguments.add("--no-sandbox");
        }
        return arguments;
    }

    private static Optional<Path> onPath(String... names) {
        return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
                .flatMap(folder -> Stream.of(names).map(name -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst();
    }
}
