package org.feedernet.network.lifecycle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.feedernet.network.Desk.START;
import static org.feedernet.testing.Requests.asGateway;
import static org.feedernet.testing.Requests.inCase;
import static org.feedernet.testing.Requests.json;
import static org.feedernet.testing.Requests.newId;

import io.quarkus.test.junit.QuarkusTest;
import io.quarkus.test.junit.TestProfile;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import org.feedernet.http.GatewayHeaders;
import org.feedernet.messaging.events.ActualsPosted;
import org.feedernet.messaging.events.CaseCopied;
import org.feedernet.messaging.events.CaseDeleted;
import org.feedernet.messaging.events.CaseRevised;
import org.feedernet.messaging.events.CharterDecisionIssued;
import org.feedernet.messaging.events.DemandErased;
import org.feedernet.messaging.events.NetworkDesigned;
import org.feedernet.network.Desk;
import org.feedernet.testing.CaseRows;
import org.feedernet.testing.Events;
import org.feedernet.testing.OnPostgres;
import org.junit.jupiter.api.Test;

@QuarkusTest
@TestProfile(OnPostgres.class)
class LifecycleTest {
    @Inject
    Events events;

    @Inject
    CaseRows rows;

    @Test
    void aDeletedCaseLeavesNothingAndLateEventsDoNotBringItBack() {
        Desk desk = new Desk(events);
        Desk other = new Desk(events);
        desk.propose(1, 2, 1, 1);
        other.propose(1, 2, 1, 1);
        NetworkDesigned late = desk.proposal(2, 2, 2, 2);
        ActualsPosted actuals = new ActualsPosted(desk.id, 0, 1, List.of());
        events.deliver(actuals);

        desk.request().delete().then().statusCode(204);
        events.deliver(late);
        events.deliver(actuals);
        events.deliver(new DemandErased(desk.id, 0));

        assertThat(rows.tablesWith(desk.id)).isEmpty();
        assertThat(events.published(CaseDeleted.class, desk.id))
                .containsExactly(new CaseDeleted(desk.id, 0, "planner"));
        desk.request().delete().then().statusCode(404);
        assertThat(other.ledger()).hasSize(3);
    }

    @Test
    void theIdIsFreeOnceTheForecastServiceHasFollowedAndTheNewCaseInheritsNothing() {
        Desk desk = new Desk(events, "name", "Old");
        NetworkDesigned late = desk.proposal(1, 1, 1, 1);
        desk.get("");
        desk.request().delete();

        assertThat(desk.store().statusCode()).isEqualTo(503);
        events.deliver(new DemandErased(desk.id, 0));
        assertThat(desk.store("name", "New").statusCode()).isEqualTo(201);
        events.deliver(late);

        assertThat(desk.get("").at("/settings/name").asText()).isEqualTo("New");
        assertThat(desk.get("/versions").get("items")).isEmpty();
        desk.propose(2, 2, 2, 2);
        assertThat(events.published(CharterDecisionIssued.class, desk.id))
                .extracting(CharterDecisionIssued::number, CharterDecisionIssued::generation)
                .containsExactly(tuple(1, 1));
    }

    @Test
    void aCopyHasTheTablesAndTheDateButNoCharters() {
        Desk desk = new Desk(events, "periods", "monthly");
        desk.propose(1, 1, 1, 1);
        json(desk.moveClock(START.plusWeeks(5)));
        String copy = newId("copy");

        Response answer = desk.request().body(Map.of("to", copy)).post("/copy");

        assertThat(answer.statusCode()).isEqualTo(201);
        assertThat(json(answer).get("planningDate").asText()).isEqualTo("2012-02-06");
        assertThat(json(inCase(copy).get()).at("/settings/periods").asText()).isEqualTo("monthly");
        assertThat(json(inCase(copy).get("/charter-decisions")).get("items")).isEmpty();
        assertThat(events.published(CaseCopied.class, desk.id)).containsExactly(new CaseCopied(desk.id, 0, copy, 0));
        assertThat(events.published(CaseRevised.class, copy)).hasSize(1);
    }

    @Test
    void aCopyNeverReplacesACaseNorGoesBeyondTheKeysCases() {
        Desk desk = new Desk(events);
        String free = newId("copy");

        assertThat(List.of(
                        desk.request().body(Map.of("to", desk.id)).post("/copy"),
                        desk.request().body(Map.of("to", "no id")).post("/copy"),
                        desk.request().body("{}").post("/copy"),
                        desk.request()
                                .header(GatewayHeaders.CASES, desk.id)
                                .body(Map.of("to", free))
                                .post("/copy"),
                        inCase(newId("none"))
                                .contentType("application/json")
                                .body(Map.of("to", free))
                                .post("/copy")))
                .extracting(Response::statusCode)
                .containsExactly(409, 400, 400, 403, 404);
        assertThat(rows.tablesWith(free)).isEmpty();
    }

    @Test
    void anArchivedCaseIsReadButNeitherChangedNorListed() {
        Desk desk = new Desk(events, "approval", "manual");
        desk.propose(1, 1, 1, 1);
        json(desk.post("/versions/1/approve"));
        desk.propose(2, 2, 2, 2);

        json(desk.post("/archive"));

        assertThat(List.of(
                        desk.store(),
                        desk.moveClock(START.plusWeeks(1)),
                        desk.post("/versions/2/approve"),
                        desk.post("/charter-decisions/1/confirm")))
                .allMatch(refusal ->
                        refusal.statusCode() == 409 && refusal.asString().contains("archived"));
        assertThat(desk.get("/network").get("number").asInt()).isEqualTo(1);
        assertThat(List.of(listed(desk, false), listed(desk, true), desk.state().archived()))
                .containsExactly(false, true, true);
        json(desk.post("/unarchive"));
        assertThat(desk.post("/versions/2/approve").statusCode()).isEqualTo(200);
    }

    private static boolean listed(Desk desk, boolean archived) {
        return !json(asGateway()
                        .header(GatewayHeaders.CASES, desk.id)
                        .queryParam("archived", archived)
                        .get("/api/v1/cases"))
                .get("items")
                .isEmpty();
    }
}
