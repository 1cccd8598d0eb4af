package org.feedernet.network;

import static org.feedernet.testing.Requests.inCase;
import static org.feedernet.testing.Requests.json;
import static org.feedernet.testing.Requests.newId;

import com.fasterxml.jackson.databind.JsonNode;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.feedernet.files.cases.CaseReader;
import org.feedernet.files.json.Json;
import org.feedernet.messaging.events.CaseRevised;
import org.feedernet.messaging.events.NetworkDesigned;
import org.feedernet.messaging.events.NetworkDesigned.Outcome;
import org.feedernet.messaging.events.PlanningState;
import org.feedernet.messaging.events.PlanningStateChanged;
import org.feedernet.messaging.events.Provenance;
import org.feedernet.model.cases.Case;
import org.feedernet.model.costing.Evaluator;
import org.feedernet.model.design.DesignProblem;
import org.feedernet.model.design.Rotation;
import org.feedernet.model.fleet.CharterSchedule;
import org.feedernet.model.plan.Explanation;
import org.feedernet.model.plan.Period;
import org.feedernet.model.plan.Plan;
import org.feedernet.testing.Events;

/** A Black Sea case of a test's own, with the test in the optimizer's place. The line owns no ships. */
public final class Desk {
    public static final LocalDate START = LocalDate.of(2012, 1, 2);
    public static final String SHIP = "Feeder 1200";
    public static final Case BLACK_SEA =
            CaseReader.read(Path.of(System.getProperty("feedernet.root"), "examples/black-sea"));

    public final String id = newId("desk");
    private final Events events;
    private long forecasts;

    /** @param settings pairs of key and value */
    public Desk(Events events, String... settings) {
        this.events = events;
        json(store(settings));
    }

    public static String caseJson(String... settings) {
        Map<String, String> given = new HashMap<>();
        for (int i = 0; i < settings.length; i += 2) {
            given.put(settings[i], settings[i + 1]);
        }
        return Json.write(BLACK_SEA.withSettings(given));
    }

    public RequestSpecification request() {
        return inCase(id).contentType("application/json");
    }

    public Response store(String... settings) {
        return request().body(caseJson(settings)).put();
    }

    public JsonNode get(String path) {
        return json(request().get(path));
    }

    public Response post(String path) {
        return request().post(path);
    }

    public Response moveClock(LocalDate date) {
        return request().body("{\"date\": \"" + date + "\"}").put("/clock");
    }

    /** The newest state that the service has published. */
    public PlanningState state() {
        return Stream.concat(
                        events.published(CaseRevised.class, id).stream().map(CaseRevised::state),
                        events.published(PlanningStateChanged.class, id).stream()
                                .map(PlanningStateChanged::state))
                .max(Comparator.comparingInt(PlanningState::generation).thenComparingLong(PlanningState::sequence))
                .orElseThrow();
    }

    /** Answers with a plan whose quarters deploy these numbers of ships. */
    public void propose(int... ships) {
        events.deliver(proposal(ships));
    }

    public NetworkDesigned proposal(int... ships) {
        LocalDate start = state().horizonStart();
        Evaluator evaluator = new Evaluator(DesignProblem.of(BLACK_SEA, BLACK_SEA.typicalDemand(), 91));
        List<Period> periods = IntStream.range(0, ships.length)
                .mapToObj(quarter -> new Period(
                        start.plusWeeks(13L * quarter),
                        13,
                        evaluator
                                .evaluate(List.of(new Rotation(SHIP, List.of("Izmir"), ships[quarter], null)))
                                .design(),
                        BLACK_SEA.typicalDemand()))
                .toList();
        double costUsd = periods.stream()
                .mapToDouble(period -> period.design().totalCostUsd())
                .sum();
        return answer(
                Outcome.PROPOSED, new Plan(costUsd, periods, CharterSchedule.of(periods, 0)), "This plan is cheaper.");
    }

    public NetworkDesigned answer(Outcome outcome, Plan plan, String reason) {
        PlanningState state = state();
        int base = get("/status").path("versionInForce").asInt();
        return new NetworkDesigned(
                id,
                outcome,
                plan,
                new Explanation(reason, List.of(), null),
                new Provenance(
                        state.caseRevision(),
                        ++forecasts,
                        state.sequence(),
                        state.planningDate(),
                        base,
                        1,
                        1,
                        1,
                        "auto",
                        state.generation()),
                Instant.now(),
                0);
    }

    /** The ledger, a line for each decision, as in {@code 1 ISSUED CHARTER_IN 2 2012-01-02}. */
    public List<String> ledger() {
        List<String> lines = new ArrayList<>();
        get("/charter-decisions")
                .get("items")
                .forEach(entry -> lines.add(Stream.of("number", "status", "action", "ships", "effectiveDate")
                        .map(field -> entry.get(field).asText())
                        .collect(Collectors.joining(" "))));
        return lines;
    }

    /** The tables of a download, by name. */
    public Map<String, String> zip(String path) {
        Map<String, String> tables = new HashMap<>();
        try (ZipInputStream zip = new ZipInputStream(
                request().queryParam("format", "zip").get(path).asInputStream())) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                tables.put(entry.getName(), new String(zip.readAllBytes(), StandardCharsets.UTF_8));
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return tables;
    }
}
