package org.feedernet.network.charter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.feedernet.network.Desk.SHIP;
import static org.feedernet.network.Desk.START;
import static org.feedernet.testing.Requests.json;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import io.quarkus.test.junit.TestProfile;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.feedernet.messaging.events.CharterDecisionAnswered;
import org.feedernet.messaging.events.CharterDecisionAnswered.Response;
import org.feedernet.messaging.events.CharterDecisionWithdrawn;
import org.feedernet.messaging.events.NetworkDesigned;
import org.feedernet.messaging.events.NetworkDesigned.Outcome;
import org.feedernet.model.fleet.CharterCommitment;
import org.feedernet.network.Desk;
import org.feedernet.testing.Events;
import org.feedernet.testing.OnPostgres;
import org.junit.jupiter.api.Test;

@QuarkusTest
@TestProfile(OnPostgres.class)
class RepliesTest {
    @Inject
    Events events;

    private static final LocalDate APRIL = START.plusWeeks(13);
    private static final LocalDate JULY = START.plusWeeks(26);
    private static final LocalDate OCTOBER = START.plusWeeks(39);
    private static final LocalDate END = START.plusWeeks(52);

    @Test
    void eachReplySendsOneEvent() {
        Desk desk = new Desk(events);
        desk.propose(1, 1, 1, 1);

        Stream.of("decline", "decline", "confirm", "confirm")
                .forEach(reply -> json(desk.post("/charter-decisions/1/" + reply)));

        assertThat(events.published(CharterDecisionAnswered.class, desk.id))
                .extracting(
                        CharterDecisionAnswered::number,
                        CharterDecisionAnswered::response,
                        CharterDecisionAnswered::respondedBy)
                .containsExactly(tuple(1, Response.DECLINED, "planner"), tuple(1, Response.CONFIRMED, "planner"));
        assertThat(desk.post("/charter-decisions/1/decline").statusCode()).isEqualTo(409);
    }

    @Test
    void neitherAPlanNorAKeptNetworkMayCountOnADeclinedShip() {
        Desk desk = new Desk(events);
        desk.propose(1, 1, 1, 1);
        json(desk.post("/charter-decisions/1/decline"));

        for (NetworkDesigned answer : List.of(
                desk.proposal(2, 1, 1, 1), desk.answer(Outcome.KEPT, null, "The network in force still fits."))) {
            events.deliver(answer);

            JsonNode status = desk.get("/status");
            assertThat(status.get("versionInForce").asInt()).isEqualTo(1);
            assertThat(status.at("/lastAnswer/outcome").asText()).isEqualTo("FAILED");
            assertThat(status.at("/lastAnswer/reason").asText())
                    .contains("Feeder 1200 chartered in from 2012-01-02", "leave only 0");
        }
    }

    @Test
    void shipsThatNeverCameAreNotHandedBack() {
        Desk desk = new Desk(events, "charter_notice_days", "200");
        desk.propose(2, 3, 1, 1);

        json(desk.post("/charter-decisions/2/decline"));

        assertThat(desk.ledger())
                .containsExactly(
                        "1 ISSUED CHARTER_IN 2 2012-01-02",
                        "2 ISSUED CHARTER_IN 1 2012-04-02",
                        "3 WITHDRAWN REDELIVER 2 2012-07-02",
                        "4 ISSUED REDELIVER 1 2012-07-02");
        assertThat(events.published(CharterDecisionWithdrawn.class, desk.id))
                .extracting(CharterDecisionWithdrawn::number)
                .containsExactly(3);
    }

    @Test
    void overlappingConfirmedChartersAddUp() {
        Desk desk = new Desk(events);
        desk.propose(1, 3, 2, 1);

        json(desk.post("/charter-decisions/1/confirm"));
        json(desk.post("/charter-decisions/2/confirm"));

        assertThat(desk.state().commitments())
                .extracting(CharterCommitment::from, CharterCommitment::until, CharterCommitment::minCharteredIn)
                .containsExactly(
                        tuple(START, APRIL, 1), tuple(APRIL, JULY, 3), tuple(JULY, OCTOBER, 2), tuple(OCTOBER, END, 1));
    }

    @Test
    void aDeclinedCharterCapsTheShipsForItsTerm() {
        Desk desk = new Desk(events);
        desk.propose(1, 3, 3, 1);

        json(desk.post("/charter-decisions/2/decline"));

        assertThat(desk.state().commitments())
                .containsExactly(new CharterCommitment(SHIP, APRIL, OCTOBER, 0, 1, 0, null));
    }

    @Test
    void aDeclinedRedeliveryKeepsTheShipsForThePeriod() {
        Desk desk = new Desk(events);
        desk.propose(3, 1, 1, 1);

        json(desk.post("/charter-decisions/2/decline"));

        assertThat(desk.state().commitments())
                .containsExactly(new CharterCommitment(SHIP, APRIL, JULY, 3, null, 0, null));
        assertThat(desk.ledger()).last().isEqualTo("3 PLANNED REDELIVER 2 2012-07-02");
    }

    @Test
    void aRefusalCanBeTakenBackUntilAVersionBuildsOnIt() {
        Desk desk = new Desk(events);
        desk.propose(1, 1, 1, 1);
        desk.propose(1, 2, 1, 1);
        json(desk.post("/charter-decisions/1/decline"));
        json(desk.post("/charter-decisions/1/confirm"));

        json(desk.post("/charter-decisions/"
                + desk.ledger().stream()
                        .filter(line -> line.contains("PLANNED CHARTER_IN"))
                        .findFirst()
                        .orElseThrow()
                        .split(" ")[0]
                + "/decline"));
        desk.propose(1, 1, 1, 1);

        int declined =
                events.published(CharterDecisionAnswered.class, desk.id).get(2).number();
        assertThat(desk.post("/charter-decisions/" + declined + "/confirm").asString())
                .contains("version 3 has taken its place");
    }
}
