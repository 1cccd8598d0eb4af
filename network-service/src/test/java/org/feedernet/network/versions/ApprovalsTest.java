package org.feedernet.network.versions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.feedernet.network.Desk.START;
import static org.feedernet.testing.Requests.json;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import io.quarkus.test.junit.TestProfile;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import java.util.List;
import org.feedernet.messaging.events.NetworkDesigned;
import org.feedernet.messaging.events.NetworkDesigned.Outcome;
import org.feedernet.network.Desk;
import org.feedernet.testing.Events;
import org.feedernet.testing.OnPostgres;
import org.junit.jupiter.api.Test;

@QuarkusTest
@TestProfile(OnPostgres.class)
class ApprovalsTest {
    @Inject
    Events events;

    @Test
    void aProposalForAnOldRevisionCannotBeApprovedEvenIfTheNewOneHasNoPlan() {
        Desk desk = new Desk(events, "approval", "manual");
        desk.propose(1, 1, 1, 1);
        json(desk.store("approval", "manual", "demand_factor", "50"));
        events.deliver(desk.answer(Outcome.FAILED, null, "No plan could be made."));

        Response refusal = desk.post("/versions/1/approve");

        assertThat(refusal.statusCode()).isEqualTo(409);
        assertThat(refusal.asString()).contains("the case has been revised");
        assertThat(desk.get("/status").get("proposal").isNull()).isTrue();
        assertThat(desk.ledger()).isEmpty();
    }

    @Test
    void afterARejectionTheStatusNoLongerSaysThatTheVersionWaits() {
        Desk desk = new Desk(events, "approval", "manual");
        desk.propose(1, 1, 1, 1);
        desk.propose(1, 1, 1, 1);
        assertThat(desk.get("/status").at("/lastAnswer/reason").asText()).contains("waits for approval");

        json(desk.post("/versions/1/reject"));

        JsonNode answer = desk.get("/status").get("lastAnswer");
        assertThat(answer.get("outcome").asText()).isEqualTo("KEPT");
        assertThat(answer.get("reason").asText()).isEqualTo("Version 1 was rejected.");
    }

    @Test
    void theVersionItsWorkbookAndTheLedgerGiveALateCharterTheSameDateAndHire() {
        Desk desk = new Desk(events, "approval", "manual");
        desk.propose(1, 1, 1, 1);
        json(desk.moveClock(START.plusDays(6)));
        JsonNode proposed = desk.get("/versions/1").at("/charterDecisions/0");

        json(desk.post("/versions/1/approve"));

        // 358 days at 5,866 USD.
        for (JsonNode decision : List.of(
                proposed,
                desk.get("/network").at("/charterDecisions/0"),
                desk.get("/charter-decisions").at("/items/0"))) {
            assertThat(decision.get("effectiveDate").asText()).isEqualTo("2012-01-08");
            assertThat(decision.get("costUsd").asDouble()).isEqualTo(2_100_028);
        }
        assertThat(desk.zip("/versions/1/export").values())
                .anyMatch(table -> table.contains("2012-01-08") && table.contains("2100028"));
    }

    @Test
    void anApprovalThatComesTooLateForTheShortestCharterIsRefused() {
        Desk desk = new Desk(events, "approval", "manual", "min_charter_days", "180");
        desk.propose(2, 2, 1, 1);
        json(desk.moveClock(START.plusDays(6)));

        Response refusal = desk.post("/versions/1/approve");

        assertThat(refusal.statusCode()).isEqualTo(409);
        assertThat(refusal.asString()).contains("would last 176 days");
    }

    @Test
    void anAnswerToAnEarlierDateThatArrivesLateChangesNothing() {
        Desk desk = new Desk(events, "approval", "manual");
        NetworkDesigned early = desk.answer(Outcome.KEPT, null, "Keep it.");
        json(desk.moveClock(START.plusDays(1)));
        desk.propose(1, 1, 1, 1);

        events.deliver(early);

        assertThat(desk.get("/status").get("proposal").asInt()).isEqualTo(1);
    }

    @Test
    void aVersionOrADecisionThatIsNotThereIsNotFound() {
        Desk desk = new Desk(events);

        assertThat(desk.post("/versions/7/approve").statusCode()).isEqualTo(404);
        assertThat(desk.post("/charter-decisions/1/confirm").statusCode()).isEqualTo(404);
    }

    @Test
    void theSameNetworkUnderALongerNoticeIssuesItsChartersSooner() {
        Desk desk = new Desk(events);
        desk.propose(1, 2, 2, 2);
        json(desk.store("charter_notice_days", "100"));

        desk.propose(1, 2, 2, 2);

        assertThat(desk.ledger()).last().isEqualTo("2 ISSUED CHARTER_IN 1 2012-04-02");
    }
}
