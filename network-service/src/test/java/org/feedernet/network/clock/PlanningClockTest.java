package org.feedernet.network.clock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.feedernet.network.Desk.START;
import static org.feedernet.testing.Requests.json;

import io.quarkus.test.junit.QuarkusTest;
import io.quarkus.test.junit.TestProfile;
import jakarta.inject.Inject;
import java.time.LocalDate;
import org.feedernet.messaging.events.CharterDecisionIssued;
import org.feedernet.messaging.runtime.Sql;
import org.feedernet.network.Desk;
import org.feedernet.testing.Events;
import org.feedernet.testing.OnPostgres;
import org.junit.jupiter.api.Test;

@QuarkusTest
@TestProfile(OnPostgres.class)
class PlanningClockTest {
    private static final LocalDate LAST_WEEK = PlanningClock.today().minusWeeks(1);

    @Inject
    Events events;

    @Inject
    PlanningClock clock;

    @Inject
    Sql sql;

    @Test
    void oneFailingCaseDoesNotEndTheRound() {
        Desk broken = new Desk(events, "clock", "live");
        Desk sound = new Desk(events, "clock", "live");
        sql.update("update cases set commitments = 'broken' where id = ?", broken.id);
        fallBehind(broken);
        fallBehind(sound);

        try {
            clock.followToday();
        } finally {
            sql.update("update cases set commitments = '[]' where id = ?", broken.id);
        }

        assertThat(LocalDate.parse(sound.get("/clock").get("date").asText())).isAfter(LAST_WEEK);
    }

    @Test
    void anArchivedCasesClockStandsStill() {
        Desk desk = new Desk(events, "clock", "live");
        json(desk.post("/archive"));
        fallBehind(desk);

        clock.followToday();

        assertThat(desk.get("/clock").get("date").asText()).isEqualTo(LAST_WEEK.toString());
    }

    @Test
    void aReplayIssuesWhatFallsDueAndNeverGoesBack() {
        Desk desk = new Desk(events, "charter_notice_days", "30");
        desk.propose(1, 2, 2, 2);

        json(desk.moveClock(LocalDate.of(2012, 3, 2)));
        assertThat(desk.ledger()).last().isEqualTo("2 PLANNED CHARTER_IN 1 2012-04-02");
        json(desk.moveClock(LocalDate.of(2012, 3, 3)));

        assertThat(events.published(CharterDecisionIssued.class, desk.id))
                .extracting(CharterDecisionIssued::number)
                .containsExactly(1, 2);
        assertThat(desk.moveClock(START).statusCode()).isEqualTo(409);
        assertThat(desk.moveClock(START.plusYears(50)).statusCode()).isEqualTo(400);
    }

    private void fallBehind(Desk desk) {
        sql.update("update cases set planning_date = ? where id = ?", LAST_WEEK, desk.id);
    }
}
