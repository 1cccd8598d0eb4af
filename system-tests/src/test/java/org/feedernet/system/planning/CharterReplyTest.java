package org.feedernet.system.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.feedernet.system.TheSystem.awaitJson;
import static org.feedernet.system.TheSystem.inCase;
import static org.feedernet.system.TheSystem.json;
import static org.feedernet.system.planning.Planning.decisions;
import static org.feedernet.system.planning.Planning.get;
import static org.feedernet.system.planning.Planning.list;
import static org.feedernet.system.planning.Planning.moveClock;
import static org.feedernet.system.planning.Planning.override;
import static org.feedernet.system.planning.Planning.season;
import static org.feedernet.system.planning.Planning.smallCase;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;

class CharterReplyTest {
    private static final String BUSY_SUMMER = season(week -> week >= 26 && week < 39 ? 2400 : 500);

    @Test
    void aDecisionIsIssuedOnItsNoticeDate() {
        String id = smallCase("notice", "charter_notice_days=30");
        override(id, BUSY_SUMMER);
        int number = summerHire(id).get("number").asInt();

        moveClock(id, LocalDate.of(2012, 6, 1));
        assertThat(decisions(id, "PLANNED"))
                .anyMatch(decision -> decision.get("number").asInt() == number);
        moveClock(id, LocalDate.of(2012, 6, 2));
        assertThat(decisions(id, "ISSUED"))
                .anyMatch(decision -> decision.get("number").asInt() == number);
    }

    @Test
    void aConfirmedCharterOutlivesTheDemandForIt() {
        String id = smallCase("confirm");
        override(id, BUSY_SUMMER);
        JsonNode hire = summerHire(id);

        json(inCase(id).post("/charter-decisions/" + hire.get("number") + "/confirm"));
        override(id, season(week -> 100));

        assertThat(summerUse(get(id, "/network"), hire).get("charteredIn").asInt())
                .isGreaterThanOrEqualTo(hire.get("ships").asInt());
        assertThat(decisions(id, "PLANNED"))
                .anyMatch(decision -> decision.get("number").equals(hire.get("number")));
        inCase(id)
                .post("/charter-decisions/" + hire.get("number") + "/decline")
                .then()
                .statusCode(409);
    }

    @Test
    void aDeclinedCharterIsPlannedAround() {
        String id = smallCase("decline");
        int version = override(id, BUSY_SUMMER).get("versionInForce").asInt();
        JsonNode hire = summerHire(id);
        int held = summerUse(get(id, "/network"), hire).get("charteredIn").asInt()
                - hire.get("ships").asInt();

        assertThat(json(inCase(id).post("/charter-decisions/" + hire.get("number") + "/decline"))
                        .get("status")
                        .asText())
                .isEqualTo("WITHDRAWN");

        JsonNode replanned =
                awaitJson(id, "/network", network -> network.get("number").asInt() > version);
        assertThat(summerUse(replanned, hire).get("charteredIn").asInt()).isLessThanOrEqualTo(held);
    }

    private static JsonNode summerHire(String id) {
        return decisions(id, "PLANNED").stream()
                .filter(decision -> decision.get("action").asText().equals("CHARTER_IN")
                        && decision.get("effectiveDate").asText().equals("2012-07-02"))
                .findFirst()
                .orElseThrow();
    }

    private static JsonNode summerUse(JsonNode network, JsonNode hire) {
        return list(network.at("/periods/2/design/fleet")).stream()
                .filter(use -> use.get("shipType").equals(hire.get("shipType")))
                .findFirst()
                .orElseThrow();
    }
}
