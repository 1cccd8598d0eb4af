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
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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
                        .replace("../../.feedernet", stack().data().path().toString()));
        String address = "127.0.0.1:" + Ports.free();
        Process prometheus = new ProcessBuilder(
                        "prometheus",
                        "--config.file=local.yml",
                        "--storage.tsdb.path=data",
                        "--web.listen-address=" + address)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile())
                .start();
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
