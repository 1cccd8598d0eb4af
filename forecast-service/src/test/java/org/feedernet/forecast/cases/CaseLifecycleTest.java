package org.feedernet.forecast.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.feedernet.testing.Events.eventually;
import static org.feedernet.testing.Requests.inCase;
import static org.feedernet.testing.Requests.json;
import static org.feedernet.testing.Requests.newId;

import io.quarkus.test.junit.QuarkusTest;
import io.quarkus.test.junit.TestProfile;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.feedernet.files.cases.CaseReader;
import org.feedernet.messaging.events.ActualsPosted;
import org.feedernet.messaging.events.CaseCopied;
import org.feedernet.messaging.events.CaseDeleted;
import org.feedernet.messaging.events.CaseRevised;
import org.feedernet.messaging.events.DemandErased;
import org.feedernet.messaging.events.Event;
import org.feedernet.messaging.events.PlanningState;
import org.feedernet.messaging.events.PlanningStateChanged;
import org.feedernet.messaging.events.WeeklyDemandPublished;
import org.feedernet.messaging.runtime.Sql;
import org.feedernet.model.cases.Case;
import org.feedernet.model.demand.WeeklyVolume;
import org.feedernet.testing.CaseRows;
import org.feedernet.testing.Events;
import org.feedernet.testing.OnPostgres;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
@TestProfile(OnPostgres.class)
class CaseLifecycleTest {
    private static final LocalDate START = LocalDate.of(2012, 1, 2);
    private static final String WEEK = "week_start,terminal,import_teu,export_teu\n2012-01-02,Izmir,4321,12\n";
    private static final WeeklyVolume POSTED = new WeeklyVolume(START, "Izmir", 4321, 12);

    /** Without its history the case is forecast in a moment. */
    private static final Case BLACK_SEA =
            CaseReader.read(Path.of(System.getProperty("feedernet.root"), "examples/black-sea")).toBuilder()
                    .yearlyThroughput(List.of())
                    .tradeShares(List.of())
                    .monthlyThroughput(List.of())
                    .build();

    @Inject
    Events events;

    @Inject
    CaseRows rows;

    @Inject
    Sql sql;

    @Test
    void postedActualsAreAnnouncedWhole() {
        String id = known();

        json(post(id));
        events.await(ActualsPosted.class, id, event -> event.actuals().equals(List.of(POSTED)));
        json(inCase(id)
                .queryParam("from", "2012-01-02")
                .queryParam("to", "2012-01-02")
                .delete("/actuals"));

        eventually()
                .untilAsserted(() -> assertThat(events.published(ActualsPosted.class, id))
                        .last()
                        .extracting(ActualsPosted::actuals)
                        .isEqualTo(List.of()));
    }

    @Test
    void aDeletedCaseLeavesNothingAndItsIdStartsAfresh() {
        String id = known();
        json(post(id));
        json(inCase(id).get("/forecast"));

        events.deliver(new CaseDeleted(id, 0, "admin"));
        events.deliver(new CaseRevised(id, BLACK_SEA, state(1, 0, false)));
        events.deliver(new PlanningStateChanged(id, state(2, 0, false)));

        assertThat(rows.tablesWith(id)).isEmpty();
        assertThat(events.published(DemandErased.class, id)).containsExactly(new DemandErased(id, 0));
        events.deliver(new CaseRevised(id, BLACK_SEA, state(1, 1, false)));
        assertThat(events.await(WeeklyDemandPublished.class, id, event -> event.generation() == 1)
                        .forecastNumber())
                .isEqualTo(1);
        assertThat(json(inCase(id).get("/actuals")).get("items")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aCopyGetsTheActualsAndTheOverrideWhicheverEventComesFirst(boolean revisionFirst) {
        String id = known();
        String copy = newId("copy");
        json(post(id));
        json(inCase(id)
                .contentType("text/csv")
                .body(WEEK.replace("2012-01-02", "2012-06-04"))
                .put("/forecast"));
        List<Event> both =
                Arrays.asList(new CaseCopied(id, 0, copy, 0), new CaseRevised(copy, BLACK_SEA, state(1, 0, false)));
        Collections.rotate(both, revisionFirst ? 1 : 0);

        both.forEach(events::deliver);
        events.deliver(new CaseDeleted(id, 0, "admin"));

        events.await(ActualsPosted.class, copy, event -> event.actuals().equals(List.of(POSTED)));
        assertThat(rows.tablesWith(copy)).contains("override_week");
    }

    @Test
    void anArchivedCaseTakesNoActuals() {
        String id = known();

        events.deliver(new PlanningStateChanged(id, state(2, 0, true)));

        assertThat(post(id).statusCode()).isEqualTo(409);
        assertThat(json(inCase(id).get("/actuals")).get("items")).isEmpty();
    }

    @Test
    void oldForecastsGoOnlyWhereARetentionIsSet() {
        String id = known();
        Stream.of(30, 31)
                .forEach(days -> sql.update(
                        "insert into past_forecast_week (case_id, week_start, terminal, import_teu, export_teu) values (?, ?, 'Izmir', 1, 1)",
                        id,
                        START.minusDays(days)));
        String count = "select count(*) from past_forecast_week where case_id = ?";

        new ForecastRetention(sql, Optional.empty()).prune();
        assertThat(sql.number(count, id)).isEqualTo(2);
        new ForecastRetention(sql, Optional.of(Duration.ofDays(30))).prune();

        assertThat(sql.number(count, id)).isEqualTo(1);
    }

    private String known() {
        String id = newId("life");
        events.deliver(new CaseRevised(id, BLACK_SEA, state(1, 0, false)));
        return id;
    }

    private static PlanningState state(long sequence, int generation, boolean archived) {
        return new PlanningState(sequence, 1, START, START, 52, List.of(), generation, archived);
    }

    private static Response post(String id) {
        return inCase(id).contentType("text/csv").body(WEEK).post("/actuals");
    }
}
