package org.feedernet.network.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.feedernet.testing.Requests.inCase;
import static org.feedernet.testing.Requests.json;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import io.quarkus.test.junit.TestProfile;
import jakarta.inject.Inject;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.feedernet.files.cases.CaseReader;
import org.feedernet.files.json.Json;
import org.feedernet.http.GatewayHeaders;
import org.feedernet.messaging.events.PlanningFailed;
import org.feedernet.model.cases.Case;
import org.feedernet.testing.Events;
import org.feedernet.testing.OnPostgres;
import org.feedernet.testing.Requests;
import org.junit.jupiter.api.Test;

@QuarkusTest
@TestProfile(OnPostgres.class)
class FailuresReceivedTest {
    @Inject
    Events events;

    @Test
    void theStatusSaysWhyPlanningWasGivenUpAndAnOlderFailureChangesNothing() {
        String id = Requests.newId("failed");
        Case feederCase = CaseReader.read(Path.of(System.getProperty("feedernet.root"), "examples/black-sea"));
        json(inCase(id)
                .contentType("application/json")
                .body(Json.write(feederCase))
                .put());

        events.deliver(PlanningFailed.now(id, "No plan could be made: the service ran out of memory."));
        events.deliver(new PlanningFailed(id, "An older failure.", Instant.now().minusSeconds(60)));
        events.deliver(PlanningFailed.now("no-such-case", "Nobody to tell."));

        JsonNode answer = json(inCase(id).get("/status")).path("lastAnswer");
        assertThat(answer.path("outcome").asText()).isEqualTo("FAILED");
        assertThat(answer.path("reason").asText()).endsWith("out of memory.");
        for (String path : List.of("/api/v1/cases/" + id + "/status", "/api/v1/cases?limit=1000")) {
            assertThat(json(Requests.asGateway()
                                    .header(GatewayHeaders.WITHOUT_COSTS, "true")
                                    .get(path))
                            .findValuesAsText("reason"))
                    .as("an explanation may name costs")
                    .containsOnly("Not shown to the role booking.");
        }
    }
}
