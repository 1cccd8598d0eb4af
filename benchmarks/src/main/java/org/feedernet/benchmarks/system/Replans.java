package org.feedernet.benchmarks.system;

import static org.feedernet.benchmarks.system.SystemBenchmark.print;
import static org.feedernet.benchmarks.system.SystemBenchmark.secondsSince;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.feedernet.files.json.Json;
import org.feedernet.stack.Api;
import org.feedernet.stack.Await;
import org.feedernet.stack.Installation;
import org.feedernet.stack.Metrics;
import org.feedernet.stack.Part;
import org.feedernet.stack.RunningStack;
import org.feedernet.stack.SampleCases;

/** Posts demand to a running system, and times its answers. */
final class Replans {
    private static final LocalDate SEASON_START = LocalDate.of(2012, 1, 2);
    private static final String HEADER = "week_start,terminal,import_teu,export_teu\n";
    private static final Duration LIMIT = Duration.ofMinutes(15);
    private static final int MEMORY_READINGS = 5;

    private final Installation installation;
    private final RunningStack stack;
    private final Api api;
    private final String run = Long.toString(System.currentTimeMillis(), 36);

    Replans(Installation installation, RunningStack stack) {
        this.installation = installation;
        this.stack = stack;
        this.api = stack.wiring().api();
    }

    /** From an acknowledged week of actuals to the stored answer, beside the time that forecasting and solving took. */
    void latency(int samples) {
        String id = create("latency", Api.tables(installation.example("black-sea")));
        awaitAnswerAfter(id, 0);
        double[] totals = new double[samples];
        double[] overheads = new double[samples];
        int firstVersion = status(id).path("versionInForce").asInt();
        for (int i = 0; i < samples; i++) {
            long answered = answered(id);
            double computed = computingSeconds();
            // Demand that keeps growing outgrows each network, so that the answers are new versions.
            post(id, blackSeaWeek(i, 1.1 + 0.8 * i / samples));
            Instant acknowledged = Instant.now();
            awaitAnswerAfter(id, answered);
            totals[i] = Duration.between(
                                    acknowledged,
                                    Instant.parse(status(id)
                                            .at("/lastAnswer/answeredAt")
                                            .asText()))
                            .toMillis()
                    / 1e3;
            overheads[i] = totals[i] - (computingSeconds() - computed);
        }
        print(
                "From actual to answer, %d samples, %d of them new versions: median %.2f s, p95 %.2f s; outside forecasting and solving: median %.2f s, p95 %.2f s",
                samples,
                status(id).path("versionInForce").asInt() - firstVersion,
                quantile(totals, 0.5),
                quantile(totals, 0.95),
                quantile(overheads, 0.5),
                quantile(overheads, 0.95));
    }

    /**
     * The three-port North Europe, week by week. Each week is last year's, and from halfway Oslo's cargo is four times that,
     * so that some answers are changes.
     */
    void lanes(int weeks) {
        Map<String, String> tables =
                SampleCases.with(Api.tables(installation.example("north-europe-lanes")), "approval=automatic");
        String id = create("lanes", tables);
        awaitAnswerAfter(id, 0);
        LocalDate start = LocalDate.parse(status(id).path("planningDate").asText());
        int firstVersion = status(id).path("versionInForce").asInt();
        double[] seconds = new double[weeks];
        for (int week = 0; week < weeks; week++) {
            String next = start.plusWeeks(week + 1).toString();
            api.send("PUT", path(id, "/clock"), "application/json", Json.write(Map.of("date", next)))
                    .require();
            Await.require(
                    LIMIT,
                    "a plan for " + next,
                    () -> status(id).at("/lastAnswer/planningDate").asText().equals(next));
            long answered = answered(id);
            long begun = System.nanoTime();
            post(
                    id,
                    yearOn(
                            Objects.requireNonNull(tables.get("actuals.csv")),
                            start.plusWeeks(week),
                            2 * week < weeks ? 1 : 4));
            awaitAnswerAfter(id, answered);
            seconds[week] = secondsSince(begun);
        }
        print(
                "Lanes, from a week of actuals to its answer, %d weeks, %d new versions: median %.1f s, slowest %.1f s",
                weeks,
                status(id).path("versionInForce").asInt() - firstVersion,
                quantile(seconds, 0.5),
                quantile(seconds, 1));
    }

    private static String yearOn(String actuals, LocalDate week, int osloFactor) {
        return actuals.lines()
                .filter(row -> row.startsWith(week.minusWeeks(52) + ","))
                .map(row -> row.split(",", -1))
                .map(cells -> week + "," + cells[1] + "," + cells[2] + ","
                        + Double.parseDouble(cells[3]) * (List.of(cells).contains("Oslo") ? osloFactor : 1))
                .collect(Collectors.joining("\n", "week_start,origin,destination,teu\n", ""));
    }

    /** Each case gets different actuals, so that none can use the designs of another. */
    void manyCases(int count) {
        List<String> ids = IntStream.range(0, count)
                .mapToObj(i -> create("many-" + i, Api.tables(installation.example("black-sea"))))
                .toList();
        ids.forEach(id -> awaitAnswerAfter(id, 0));
        List<Long> answered = ids.stream().map(this::answered).toList();
        long begun = System.nanoTime();
        IntStream.range(0, count).parallel().forEach(i -> post(ids.get(i), blackSeaWeek(0, 1.5 + 0.4 * i / count)));
        IntStream.range(0, count).forEach(i -> awaitAnswerAfter(ids.get(i), answered.get(i)));
        print(
                "%d cases updated at once: all answered in %.1f s, %d with a new version",
                count,
                secondsSince(begun),
                ids.stream()
                        .filter(id -> status(id).path("versionInForce").asInt() > 1)
                        .count());
    }

    void memoryOver(int replans) throws IOException, InterruptedException {
        String id = create("replans", SampleCases.small(installation, "time_limit_seconds=0.2"));
        awaitAnswerAfter(id, 0);
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 1; i <= replans; i++) {
            long answered = answered(id);
            api.send(
                            "PUT",
                            path(id, "/forecast"),
                            "text/csv",
                            SampleCases.SMALL_TERMINALS.stream()
                                    .map(terminal -> "2012-04-09," + terminal + "," + (200 + random.nextInt(3000)) + ","
                                            + random.nextInt(2000))
                                    .collect(Collectors.joining("\n", HEADER, "")))
                    .require();
            awaitAnswerAfter(id, answered);
            if (i % Math.max(1, replans / MEMORY_READINGS) == 0) {
                StringBuilder line = new StringBuilder();
                for (Part service : Part.SERVICES) {
                    line.append(String.format(
                            Locale.ROOT,
                            "  %s %.0f/%.0f",
                            service.label(),
                            liveMegabytes(service),
                            SystemBenchmark.residentMegabytes(stack.process(service))));
                }
                print(
                        "After %d replans and %d versions, live heap/resident MB:%s",
                        i, status(id).path("versionInForce").asInt(), line);
            }
        }
    }

    private double liveMegabytes(Part service) throws IOException, InterruptedException {
        new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "jcmd").toString(),
                        Long.toString(stack.process(service).pid()),
                        "GC.run")
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start()
                .waitFor();
        return Metrics.of(stack.wiring().url(service)).sum("jvm_memory_used_bytes", "Tenured") / 1e6;
    }

    private double computingSeconds() {
        return Metrics.of(stack.wiring().url(Part.FORECAST)).sum("feedernet_forecast_duration_seconds_sum")
                + Metrics.of(stack.wiring().url(Part.OPTIMIZER)).sum("feedernet_solve_duration_seconds_sum");
    }

    /** The example's typical demand, scaled, as the actuals of a week. */
    private String blackSeaWeek(int week, double factor) {
        return Objects.requireNonNull(
                        Api.tables(installation.example("black-sea")).get("demand.csv"))
                .lines()
                .skip(1)
                .map(row -> row.split(",", -1))
                .map(cells -> SEASON_START.plusWeeks(week) + "," + cells[0] + ","
                        + Math.round(factor * Double.parseDouble(cells[1])) + ","
                        + Math.round(factor * Double.parseDouble(cells[2])))
                .collect(Collectors.joining("\n", HEADER, ""));
    }

    private String create(String name, Map<String, String> tables) {
        String id = name + "-" + run;
        api.putCase(id, tables).require();
        return id;
    }

    private void post(String id, String actuals) {
        api.send("POST", path(id, "/actuals"), "text/csv", actuals).require();
    }

    private void awaitAnswerAfter(String id, long forecastNumber) {
        Await.require(LIMIT, "a plan for " + id, () -> answered(id) > forecastNumber);
        JsonNode answer = status(id).path("lastAnswer");
        if (answer.path("outcome").asText().equals("FAILED")) {
            throw new IllegalStateException(id + ": " + answer.path("reason").asText());
        }
    }

    private long answered(String id) {
        return status(id).at("/lastAnswer/forecastNumber").asLong();
    }

    private JsonNode status(String id) {
        return Json.read(api.get(path(id, "/status")).require(), JsonNode.class);
    }

    private static String path(String id, String route) {
        return "/api/v1/cases/" + id + route;
    }

    /** By the nearest rank. */
    private static double quantile(double[] values, double share) {
        return Arrays.stream(values).sorted().toArray()[(int) Math.ceil(share * values.length) - 1];
    }
}
