package org.feedernet.system.operations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.feedernet.system.TheSystem.ROOT;
import static org.feedernet.system.TheSystem.await;
import static org.feedernet.system.TheSystem.awaitNetwork;
import static org.feedernet.system.TheSystem.example;
import static org.feedernet.system.TheSystem.inCase;
import static org.feedernet.system.TheSystem.newCase;
import static org.feedernet.system.TheSystem.stack;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.feedernet.files.json.Json;
import org.feedernet.stack.Api;
import org.feedernet.stack.Ports;
import org.feedernet.stack.SampleCases;
import org.feedernet.system.TheSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MonitoringTest {
    private static final Path PROMETHEUS = ROOT.resolve("deploy/prometheus");

    @Test
    void alertRulesPassTheirTestsAndBothScrapeConfigurationsAreValid() throws IOException {
        Program.assumeInstalled("promtool");
        Program.run(new ProcessBuilder("promtool", "test", "rules", "alerts.test.yml").directory(PROMETHEUS.toFile()))
                .succeeded();
        Program.run(new ProcessBuilder("promtool", "check", "config", "prometheus.yml", "local.yml")
                        .directory(PROMETHEUS.toFile()))
                .succeeded();
    }

    @Test
    void everyQueryOfTheDashboardsAndEveryMetricOfTheAlertsHasData(@TempDir Path folder) throws IOException {
        Program.assumeInstalled("prometheus");
        Files.copy(PROMETHEUS.resolve("alerts.yml"), folder.resolve("alerts.yml"));
        Files.writeString(
                folder.resolve("local.yml"),
                Files.readString(PROMETHEUS.resolve("local.yml"))
                        .replace("15s", "1s")
                        .replace("[\"127.0.0.1:9093\"]", "[]")
                        .replace("../../.feedernet", stack().data().path().toString()));
        String address = "127.0.0.1:" + Ports.free();
        Process prometheus = start(
                new ProcessBuilder(
                        "prometheus",
                        "--config.file=local.yml",
                        "--storage.tsdb.path=data",
                        "--web.listen-address=" + address),
                folder);
        try {
            Api api = new Api("http://" + address, "none");
            // A rate needs a scrape from before the plan.
            await().until(() -> hasData(api, "count(up == 1) == 4"));
            String id = newCase(
                    "monitored",
                    example("black-sea", "time_limit_seconds=1", "periods=annual", "forecast_model=seasonal-naive"));
            awaitNetwork(id);
            // A small case is sure to get a lower bound, and so a gap.
            awaitNetwork(newCase("bounded", SampleCases.small(TheSystem.INSTALLATION)));
            inCase(id)
                    .contentType("text/csv")
                    .body("week_start,terminal,import_teu,export_teu\n2012-01-02,Izmir,1100,600")
                    .post("/actuals")
                    .then()
                    .statusCode(200);

            List<String> queries =
                    queries().stream().map(query -> query.replace("$case", id)).toList();

            assertThat(queries).hasSizeGreaterThan(30);
            await().untilAsserted(() -> assertThat(queries)
                    .filteredOn(query -> !hasData(api, query))
                    .isEmpty());
        } finally {
            prometheus.destroyForcibly().onExit().join();
        }
    }

    @Test
    void anAlertReachesTheReceiverThatTheOperatorNamed(@TempDir Path folder) throws IOException {
        Program.assumeInstalled("prometheus");
        Program.assumeInstalled("prometheus-alertmanager");
        List<String> received = new CopyOnWriteArrayList<>();
        HttpServer receiver = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        receiver.createContext("/", exchange -> {
            received.add(exchange.getRequestURI() + " "
                    + new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.UTF_8));
            exchange.sendResponseHeaders(200, -1);
            exchange.close();
        });
        receiver.start();
        String url = "http://127.0.0.1:" + receiver.getAddress().getPort();
        String address = "127.0.0.1:" + Ports.free();
        // With no targets to scrape the gateway is missing, and the rules say so without their usual wait.
        Files.writeString(
                folder.resolve("alerts.yml"),
                Files.readString(PROMETHEUS.resolve("alerts.yml")).replaceAll("for: \\w+", "for: 0s"));
        Files.writeString(
                folder.resolve("local.yml"),
                Files.readString(PROMETHEUS.resolve("local.yml"))
                        .replace("15s", "1s")
                        .replace("../../.feedernet", "nowhere")
                        .replace("127.0.0.1:9093", address));
        ProcessBuilder alertmanager = new ProcessBuilder(
                "sh",
                ROOT.resolve("deploy/alertmanager/start").toAbsolutePath().toString(),
                "prometheus-alertmanager",
                "--storage.path=silences",
                "--web.listen-address=" + address);
        alertmanager.environment().keySet().removeIf(name -> name.startsWith("ALERT_"));
        alertmanager
                .environment()
                .putAll(Map.of(
                        "ALERT_WEBHOOK_URL",
                        url + "/hook",
                        "ALERT_SLACK_URL",
                        url + "/chat",
                        "ALERT_GROUP_WAIT",
                        "1s",
                        "TMPDIR",
                        folder.toString()));
        List<Process> started = new ArrayList<>();
        try {
            started.add(start(alertmanager, folder));
            await().until(() ->
                    new Api("http://" + address, "none").get("/-/ready").ok());
            started.add(start(
                    new ProcessBuilder(
                            "prometheus",
                            "--config.file=local.yml",
                            "--storage.tsdb.path=data",
                            "--rules.alert.resend-delay=1s",
                            "--web.listen-address=127.0.0.1:" + Ports.free()),
                    folder));
            for (String path : List.of("/hook", "/chat")) {
                await().until(() -> received.stream()
                        .anyMatch(message ->
                                message.startsWith(path) && message.contains("Prometheus finds no gateway")));
            }
        } finally {
            started.forEach(process -> process.destroyForcibly().onExit().join());
            receiver.stop(0);
        }
    }

    private static Process start(ProcessBuilder server, Path folder) throws IOException {
        return server.directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(
                        ProcessBuilder.Redirect.appendTo(folder.resolve("log").toFile()))
                .start();
    }

    private static List<String> queries() throws IOException {
        List<String> queries = new ArrayList<>();
        for (String dashboard : List.of("operations", "planning")) {
            queries.addAll(Json.read(
                            Files.readString(ROOT.resolve("deploy/grafana/dashboards/" + dashboard + ".json")),
                            JsonNode.class)
                    .findValuesAsText("expr"));
        }
        Pattern.compile("(feedernet|http)_\\w+")
                .matcher(Files.readString(PROMETHEUS.resolve("alerts.yml")))
                .results()
                .map(MatchResult::group)
                .forEach(queries::add);
        return queries;
    }

    private static boolean hasData(Api prometheus, String query) {
        Api.Reply reply = prometheus.get("/api/v1/query?query=" + URLEncoder.encode(query, StandardCharsets.UTF_8));
        return reply.ok()
                && !Json.read(reply.body(), JsonNode.class).at("/data/result").isEmpty()
                && !reply.body().contains("\"NaN\"");
    }
}
