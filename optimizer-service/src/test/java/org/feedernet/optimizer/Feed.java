package org.feedernet.optimizer;

import static org.feedernet.testing.Events.eventually;
import static org.feedernet.testing.Requests.inCase;
import static org.feedernet.testing.Requests.json;
import static org.feedernet.testing.Requests.newId;

import com.fasterxml.jackson.databind.JsonNode;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.feedernet.files.cases.CaseReader;
import org.feedernet.files.json.Json;
import org.feedernet.messaging.events.CaseRevised;
import org.feedernet.messaging.events.NetworkDesigned;
import org.feedernet.messaging.events.NetworkInForce;
import org.feedernet.messaging.events.PlanningState;
import org.feedernet.messaging.events.WeeklyDemandPublished;
import org.feedernet.model.cases.Case;
import org.feedernet.model.demand.Cargo;
import org.feedernet.model.demand.Demand;
import org.feedernet.model.demand.DemandOutlook;
import org.feedernet.model.demand.WeeklyDemand;
import org.feedernet.model.fleet.CharterCommitment;
import org.feedernet.model.plan.Plan;
import org.feedernet.testing.Events;

/** A small case of a test's own, with the test in the place of the network and forecast services. */
public final class Feed {
    public static final LocalDate START = LocalDate.of(2012, 1, 2);
    public static final Case BLACK_SEA =
            CaseReader.read(Path.of(System.getProperty("feedernet.root"), "examples/black-sea"));
    private static final List<String> TERMINALS = List.of("Izmir", "Thessaloniki", "Varna");

    public final String id = newId("feed");
    private final Events events;
    private final Case feederCase;

    /** @param settings pairs of key and value */
    public Feed(Events events, String... settings) {
        this(events, BLACK_SEA, settings);
    }

    public Feed(Events events, Case base, String... settings) {
        this.events = events;
        Map<String, String> given = new HashMap<>();
        for (int i = 0; i < settings.length; i += 2) {
            given.put(settings[i], settings[i + 1]);
        }
        feederCase = base.withSettings(given);
        revise(0);
    }

    public static PlanningState state(
            long sequence, LocalDate date, List<CharterCommitment> commitments, int generation, boolean archived) {
        return new PlanningState(sequence, 1, date, START, 52, commitments, generation, archived);
    }

    public void revise(int generation) {
        events.deliver(new CaseRevised(id, feederCase, state(1, START, List.of(), generation, false)));
    }

    /** Three terminals import this many TEU a week in each quarter, and export half. */
    public void forecast(long number, int generation, double... teuByQuarter) {
        List<Demand> weeks = IntStream.range(0, 52)
                .mapToObj(week -> new Demand(TERMINALS.stream()
                        .collect(Collectors.toMap(
                                terminal -> terminal,
                                terminal -> new Cargo(teuByQuarter[week / 13], teuByQuarter[week / 13] / 2)))))
                .toList();
        events.deliver(new WeeklyDemandPublished(
                id,
                number,
                1,
                "New actuals arrived",
                Instant.now(),
                DemandOutlook.certain(WeeklyDemand.of(START, weeks)),
                generation));
    }

    /** Has a first plan made for that demand, and puts it in force. */
    public Plan inForce(double... teuByQuarter) {
        forecast(1, 0, teuByQuarter);
        NetworkDesigned answer = answerTo(1);
        events.deliver(new NetworkInForce(id, 1, answer.plan(), answer.provenance()));
        return answer.plan();
    }

    public NetworkDesigned answerTo(long stateSequence) {
        return events.await(
                NetworkDesigned.class, id, answer -> answer.provenance().stateSequence() == stateSequence);
    }

    public RequestSpecification request() {
        return inCase(id).contentType("application/json");
    }

    public Response post(String path, Map<String, ?> body) {
        return request().body(Json.write(body)).post(path);
    }

    /** Reads a what-if or a study once it has ended. */
    public JsonNode ended(String path) {
        return eventually()
                .until(
                        () -> json(request().get(path)),
                        answer -> !answer.get("status").asText().equals("RUNNING"));
    }
}
