package org.feedernet.benchmarks.web;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.feedernet.model.InvalidInputException;
import org.feedernet.stack.Api;
import org.feedernet.stack.Await;
import org.feedernet.stack.Chromium;
import org.feedernet.stack.Installation;
import org.feedernet.stack.Part;
import org.feedernet.stack.RunningStack;
import org.feedernet.stack.SampleCases;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Times a page from the start of its navigation to the frame that shows it. The sign-in page is the baseline: the same script, no data. */
@Command(name = "web", description = "Seconds until the network view is usable, for a small and a large case.")
public final class WebBenchmark implements Runnable {
    private static final List<String> EXAMPLES = List.of("black-sea", "synthetic/archipelago-360");
    /** It runs in the page from its start, so that the driver's own delay is no part of the time. */
    private static final String WATCH = """
            window.shownAt = new Promise(done => {
                const look = () => document.querySelector('input[type=password]')
                        || ['.services button', 'path.course', '.port-name'].every(each => document.querySelector(each))
                    ? requestAnimationFrame(() => setTimeout(() => done(performance.now()))) : setTimeout(look, 10);
                look();
            });""";

    /** The browser's start, the planning and the page before must not count against a page. */
    private static final Duration QUIET = Duration.ofSeconds(3);

    @Option(names = "--loads", description = "Loads of each page (default: ${DEFAULT-VALUE}).")
    private int loads = 5;

    @Override
    public void run() {
        Chromium chromium = Chromium.find().orElseThrow(() -> new InvalidInputException(Chromium.MISSING));
        Path root = Path.of(System.getProperty("feedernet.root"));
        Installation installation = new Installation(root);
        try (RunningStack stack = RunningStack.attachOrStart(
                installation, root.resolve("benchmarks/target/web"), Map.of(), "--no-example")) {
            List<String> ids = EXAMPLES.stream()
                    .map(example -> planned(stack.wiring().api(), installation, example))
                    .toList();
            ChromeDriver browser = new ChromeDriver(
                    new ChromeDriverService.Builder()
                            .usingDriverExecutable(chromium.driver().toFile())
                            .build(),
                    new ChromeOptions()
                            .addArguments(chromium.arguments())
                            .setBinary(chromium.browser().toFile()));
            try {
                browser.executeCdpCommand("Page.addScriptToEvaluateOnNewDocument", Map.of("source", WATCH));
                String url = stack.wiring().url(Part.GATEWAY) + "/";
                System.out.println("| Page | First load, s | Median of later loads, s |\n|---|---|---|");
                measure(browser, "sign-in page", url);
                browser.executeScript(
                        "localStorage.setItem('feedernet.key', arguments[0])",
                        stack.wiring().adminKey());
                ids.forEach(id -> measure(browser, id, url + "#/" + id + "/network"));
            } finally {
                browser.quit();
            }
        }
    }

    /** The id of an example's case, once it has a network in force. */
    private static String planned(Api api, Installation installation, String example) {
        String id = Path.of(example).getFileName().toString();
        String status = "/api/v1/cases/" + id + "/network";
        if (!api.get(status).ok()) {
            api.putCase(
                            id,
                            SampleCases.with(
                                    Api.tables(installation.example(example)),
                                    "approval=automatic",
                                    "time_limit_seconds=3"))
                    .require();
            Await.require(
                    Duration.ofMinutes(3),
                    "a network for " + id,
                    () -> api.get(status).ok());
        }
        return id;
    }

    private void measure(ChromeDriver browser, String page, String url) {
        double[] seconds = new double[Math.max(2, loads)];
        for (int load = 0; load < seconds.length; load++) {
            browser.get("about:blank");
            Await.until(QUIET, () -> false);
            browser.get(url);
            seconds[load] = ((Number) Objects.requireNonNull(browser.executeAsyncScript("shownAt.then(arguments[0])")))
                            .doubleValue()
                    / 1000;
        }
        Arrays.sort(seconds, 1, seconds.length);
        System.out.printf(Locale.ROOT, "| %s | %.2f | %.2f |%n", page, seconds[0], seconds[(seconds.length + 1) / 2]);
    }
}
