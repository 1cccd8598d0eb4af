package org.feedernet.system.gateway;

import static org.assertj.core.api.Assertions.assertThat;
import static org.feedernet.system.TheSystem.admin;
import static org.feedernet.system.TheSystem.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaValidatorsConfig;
import com.networknt.schema.SpecVersion;
import com.networknt.schema.oas.OpenApi30;
import io.restassured.response.Response;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.feedernet.files.json.Json;
import org.feedernet.system.TheSystem;
import org.junit.jupiter.api.Test;

class SchedulesOutTest {
    private static final List<String> ANSWERED = List.of(
            "/v3/service-schedules",
            "/v1/vessel-schedules?UNLocationCode=BGVAR",
            "/v1/port-schedules?UNLocationCode=BGVAR&date=2012-02-01",
            "/v1/point-to-point-routes?placeOfReceipt=TRIZM&placeOfDelivery=BGVAR",
            "/v1/point-to-point-routes?placeOfReceipt=BGVAR&placeOfDelivery=TRIZM");
    private static final List<String> REFUSED = List.of(
            "/v3/service-schedules?startDate=soon",
            "/v1/vessel-schedules",
            "/v1/port-schedules?date=2012-02-01",
            "/v1/point-to-point-routes");

    @Test
    void everyAnswerAndRefusalFitsItsSpecification() {
        Path folder = TheSystem.dcsaFolder();
        JsonSchemaFactory schemas = JsonSchemaFactory.getInstance(
                SpecVersion.VersionFlag.V4,
                builder -> builder.metaSchema(OpenApi30.getInstance())
                        .defaultMetaSchemaIri(OpenApi30.getInstance().getIri()));
        for (String path : Stream.concat(ANSWERED.stream(), REFUSED.stream()).toList()) {
            Response response = dcsa(path);
            String location = folder.resolve(path.startsWith("/v3") ? "OVS_v3.0.2.yaml" : "CS_v1.0.3.yaml")
                            .toAbsolutePath()
                            .normalize()
                            .toUri()
                    + "#/paths/" + path.replaceFirst("\\?.*", "").replace("/", "~1") + "/get/responses/"
                    + response.statusCode() + "/content/application~1json/schema";
            var schema = schemas.getSchema(
                    SchemaLocation.of(location),
                    SchemaValidatorsConfig.builder()
                            .formatAssertionsEnabled(true)
                            .build());
            assertThat(schema.validate(Json.read(response.asString(), JsonNode.class)))
                    .as(path)
                    .isEmpty();
            assertThat(schema.validate(Json.read("[{}]", JsonNode.class)))
                    .as("the validator at work on " + path)
                    .isNotEmpty();
        }
    }

    @Test
    void everyAnswerAndRefusalNamesTheApiVersion() {
        for (String path : ANSWERED) {
            assertThat(json(dcsa(path)
                            .then()
                            .header("API-Version", path.startsWith("/v3") ? "3.0.2" : "1.0.3")
                            .extract()
                            .response()))
                    .as(path)
                    .isNotEmpty();
        }
        for (String path : REFUSED) {
            dcsa(path).then().statusCode(400).header("API-Version", path.startsWith("/v3") ? "3.0.2" : "1.0.3");
        }
        admin().header("API-Version", "2")
                .get("/dcsa/" + Fixtures.plannedCase() + ANSWERED.get(0))
                .then()
                .statusCode(400);
    }

    @Test
    void pagesAddUpToTheWhole() {
        List<JsonNode> paged = new ArrayList<>();
        Response page = dcsa(ANSWERED.get(3) + "&limit=20");
        json(page).forEach(paged::add);
        while (page.header("Next-Page-Cursor") != null) {
            page = dcsa("/v1/point-to-point-routes?cursor=" + page.header("Next-Page-Cursor"));
            json(page).forEach(paged::add);
        }
        assertThat(paged).hasSizeGreaterThan(40).containsExactlyElementsOf(json(dcsa(ANSWERED.get(3))));
    }

    @Test
    void cargoFitsUpToTheRoomAndNoFurther() {
        String id = Fixtures.plannedCase();
        String question = "/capacity?terminal=varna&week=2012-02-08&direction=export&teu=";
        JsonNode answer = TheSystem.awaitJson(
                id, question + 1, room -> room.path("basis").asText().equals("forecast"));
        long room = answer.path("exportRoomTeu").asLong();
        assertThat(answer.path("weekStart").asText()).isEqualTo("2012-02-06");
        assertThat(json(TheSystem.inCase(id).get(question + room)).path("fits").asBoolean())
                .isTrue();
        assertThat(json(TheSystem.inCase(id).get(question + (room + 1)))
                        .path("fits")
                        .asBoolean())
                .isFalse();
    }

    private static Response dcsa(String path) {
        return admin().get("/dcsa/" + Fixtures.plannedCase() + path);
    }
}
