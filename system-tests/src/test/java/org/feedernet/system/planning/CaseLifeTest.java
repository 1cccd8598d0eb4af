package org.feedernet.system.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.feedernet.system.TheSystem.awaitJson;
import static org.feedernet.system.TheSystem.awaitNetwork;
import static org.feedernet.system.TheSystem.inCase;
import static org.feedernet.system.TheSystem.json;
import static org.feedernet.system.TheSystem.newId;
import static org.feedernet.system.planning.Planning.HEADER;
import static org.feedernet.system.planning.Planning.get;
import static org.feedernet.system.planning.Planning.smallCase;

import java.util.Map;
import org.junit.jupiter.api.Test;

class CaseLifeTest {
    @Test
    void aCopyOutlivesItsOriginalWhoseIdThenStartsAfreshInEveryService() {
        String id = smallCase("life");
        String copy = newId("copy");
        awaitNetwork(id);
        String tables = inCase(id).get().asString();
        json(inCase(id)
                .contentType("text/csv")
                .body(HEADER + "2011-12-26,Izmir,432,12\n")
                .post("/actuals"));
        json(inCase(id).contentType("application/json").body("{}").post("/what-ifs"));

        json(inCase(id).contentType("application/json").body(Map.of("to", copy)).post("/copy"));
        inCase(id).delete().then().statusCode(204);
        inCase(id).contentType("application/json").body(tables).put().then().statusCode(201);

        assertThat(awaitNetwork(id).get("number").asInt()).isEqualTo(1);
        assertThat(get(id, "/actuals").get("items")).isEmpty();
        inCase(id).get("/what-ifs/1").then().statusCode(404);
        assertThat(awaitJson(copy, "/actuals", page -> !page.get("items").isEmpty())
                        .at("/items/0/importTeu")
                        .asInt())
                .isEqualTo(432);
        awaitNetwork(copy);
        String again = newId("again");
        json(inCase(again)
                .contentType("application/zip")
                .body(inCase(copy).get("/export?format=zip").asByteArray())
                .put());
        assertThat(get(again, "").get("actuals")).hasSize(1);
    }
}
