package org.feedernet.system.bookings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.feedernet.system.TheSystem.INSTALLATION;
import static org.feedernet.system.TheSystem.admin;
import static org.feedernet.system.TheSystem.await;
import static org.feedernet.system.TheSystem.awaitJson;
import static org.feedernet.system.TheSystem.awaitNetwork;
import static org.feedernet.system.TheSystem.inCase;
import static org.feedernet.system.TheSystem.json;
import static org.feedernet.system.TheSystem.newCase;

import com.fasterxml.jackson.databind.JsonNode;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SpecVersion;
import com.networknt.schema.oas.OpenApi30;
import io.restassured.response.Response;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.feedernet.files.json.Json;
import org.feedernet.files.output.Grid;
import org.feedernet.files.output.Workbook;
import org.feedernet.stack.Api;
import org.feedernet.stack.SampleCases;
import org.feedernet.system.TheSystem;
import org.junit.jupiter.api.Test;

class BookingsInTest {
    private static final String HEADER = "reference,status,from,to,date,teu\n";

    @Test
    void overfillingAServiceGivesANewVersionAndSchedulesAndCancellingBringsTheForecastBack() {
        String id = smallCase();
        JsonNode before = awaitNetwork(id);
        JsonNode forecast = forecast(id);
        JsonNode schedules = schedules(id);
        double capacity = capacityAtVarna(before);

        String booked = notification("e1", "08:00", "CONFIRMED", "B1", (int) capacity / 2 + 50);
        notify(id, booked).then().statusCode(204).header("API-Version", "2.0.5");
        notify(id, booked).then().statusCode(204);

        JsonNode after = awaitJson(
                id,
                "/network",
                network ->
                        network.path("number").asInt() > before.path("number").asInt());
        assertThat(capacityAtVarna(after)).isGreaterThan(capacity);
        assertThat(schedules(id)).isNotEqualTo(schedules);
        assertThat(forecast(id)).isNotEqualTo(forecast);
        JsonNode week = json(inCase(id).get("/bookings/weeks")).at("/items/0");
        assertThat(week.path("weekStart").asText()).isEqualTo("2012-04-09");
        assertThat(week.path("importTeu").asDouble()).isEqualTo(capacity + 100);

        notify(id, notification("e2", "09:00", "CANCELLED", "B1", 0)).then().statusCode(204);
        notify(id, booked).then().statusCode(204);
        await().untilAsserted(() -> assertThat(forecast(id)).isEqualTo(forecast));
    }

    @Test
    void bookedCargoIsAFloorUnderAnOverrideToo() {
        String id = smallCase();
        String override = "week_start,terminal,import_teu,export_teu\n2012-04-09,Varna,10,10\n";
        json(inCase(id).contentType("text/csv").body(override).put("/forecast"));

        notify(id, notification("e1", "08:00", "CONFIRMED", "B1", 50)).then().statusCode(204);

        String mean = "series.find { it.name == 'Varna import' }.points.find { it.date == '2012-04-09' }.mean";
        await().untilAsserted(
                        () -> assertThat(inCase(id).get("/forecast").jsonPath().getDouble(mean))
                                .isEqualTo(100));
    }

    @Test
    void notificationsThatArriveAtOnceEachCountOnce() {
        String id = smallCase();
        json(inCase(id).get("/bookings"));
        Api api = TheSystem.stack().wiring().api();
        ExecutorService senders = Executors.newFixedThreadPool(8);
        var replies = IntStream.range(0, 120)
                .mapToObj(i -> CompletableFuture.supplyAsync(
                        () -> api.send(
                                        "POST",
                                        route(id),
                                        "application/json",
                                        notification(
                                                "e" + i / 2,
                                                i % 4 < 2 ? "09:00" : "08:00",
                                                "CONFIRMED",
                                                "B" + i / 4,
                                                i % 4 < 2 ? 2 : 50))
                                .status(),
                        senders))
                .toList();
        assertThat(replies).allSatisfy(reply -> assertThat(reply.join()).isEqualTo(204));
        senders.shutdown();
        assertThat(json(inCase(id).get("/bookings/weeks"))
                        .at("/items/0/importTeu")
                        .asDouble())
                .isEqualTo(30 * 4);
    }

    @Test
    void aTableIsStoredWholeOrNotAtAllAndWhatCannotBePlacedIsListed() {
        String id = smallCase();
        inCase(id)
                .contentType("text/csv")
                .body(HEADER + "A,,Candarli,BGVAR,2012-04-10,5\nB,,Candarli,BGVAR,soon,5")
                .post("/bookings")
                .then()
                .statusCode(400);
        assertThat(json(inCase(id).get("/bookings")).path("items")).isEmpty();

        String table = HEADER + "A,,Candarli,BGVAR,2012-04-10,5\nB,,Candarli,NLRTM,2012-04-10,7\nC,confirmed,,,,";
        assertThat(json(inCase(id).contentType("text/csv").body(table).post("/bookings"))
                        .path("applied")
                        .asInt())
                .isEqualTo(3);
        assertThat(json(inCase(id).contentType("text/csv").body(table).post("/bookings"))
                        .path("repeated")
                        .asInt())
                .isEqualTo(3);
        JsonNode first = json(inCase(id).get("/bookings/unplaced?limit=1"));
        assertThat(first.at("/items/0/reason").asText()).contains("NLRTM, is outside the case");
        assertThat(json(inCase(id)
                                .get("/bookings/unplaced?cursor="
                                        + first.path("nextCursor").asText()))
                        .findValuesAsText("reference"))
                .containsExactly("C");

        Grid amendment = new Grid(
                "Sheet1",
                List.of("Reference", "Terminal", "Direction", "Date", "TEU"),
                List.of(Grid.row("C", "Izmir", "export", LocalDate.of(2012, 4, 10), 9)));
        json(inCase(id)
                .contentType(Workbook.MEDIA_TYPE)
                .body(Workbook.of(List.of(amendment)))
                .post("/bookings"));
        json(inCase(id)
                .contentType("application/json")
                .body("[{\"reference\": \"A\", \"status\": \"cancelled\"}]")
                .post("/bookings"));
        assertThat(json(inCase(id).get("/bookings")).findValuesAsText("state"))
                .containsExactly("CANCELLED", "UNPLACED", "PLACED");
        assertThat(json(inCase(id).get("/bookings?reference=C"))
                        .at("/items/0/slots/0/terminal")
                        .asText())
                .isEqualTo("Izmir");
    }

    @Test
    void theStandardsExamplesAreAcceptedAndARefusalFitsItsSpecification() throws IOException {
        Path folder = TheSystem.dcsaFolder();
        String id = smallCase();
        try (Stream<Path> files = Files.list(folder.resolve("examples"))) {
            for (Path file : files.filter(
                            path -> path.toString().matches(".*(Lightweight|FullStateTransfer)Example.json"))
                    .sorted()
                    .toList()) {
                notify(id, Files.readString(file)).then().statusCode(204);
            }
        }
        assertThat(json(inCase(id).get("/bookings")).findValuesAsText("reference"))
                .containsExactly("ABC709951");
        var schema = JsonSchemaFactory.getInstance(
                        SpecVersion.VersionFlag.V4,
                        builder -> builder.metaSchema(OpenApi30.getInstance())
                                .defaultMetaSchemaIri(OpenApi30.getInstance().getIri()))
                .getSchema(SchemaLocation.of(folder.resolve("BKG_v2.0.5.yaml")
                                .toAbsolutePath()
                                .normalize()
                                .toUri() + "#/components/schemas/ErrorResponse"));
        for (String body : List.of("{}", "not JSON")) {
            String refusal = notify(id, body)
                    .then()
                    .statusCode(400)
                    .header("API-Version", "2.0.5")
                    .extract()
                    .asString();
            assertThat(schema.validate(Json.read(refusal, JsonNode.class))).isEmpty();
        }
    }

    private static String smallCase() {
        return newCase("bookings", SampleCases.small(INSTALLATION, "time_limit_seconds=0.5"));
    }

    /** In the second quarter. */
    private static double capacityAtVarna(JsonNode network) {
        return network.at("/periods/1/design/services").findParents("capacityTeu").stream()
                .filter(service -> service.path("calls").toString().contains("Varna"))
                .findFirst()
                .orElseThrow()
                .path("capacityTeu")
                .asDouble();
    }

    private static JsonNode forecast(String id) {
        JsonNode series = json(inCase(id).get("/forecast")).path("series");
        assertThat(series).isNotEmpty();
        return series;
    }

    private static JsonNode schedules(String id) {
        return json(admin().get("/dcsa/" + id + "/v3/service-schedules?startDate=2012-04-09&endDate=2012-04-30"));
    }

    private static Response notify(String id, String notification) {
        return admin().contentType("application/json")
                .header("API-Version", "2")
                .body(notification)
                .post(route(id));
    }

    private static String route(String id) {
        return "/dcsa/" + id + "/v2/booking-notifications";
    }

    /** Lightweight where it has no containers. */
    private static String notification(String event, String time, String status, String reference, int fortyFooters) {
        String booking = fortyFooters == 0 ? "" : """
                , "booking": {"expectedDepartureDate": "2012-04-11", "requestedEquipments": [{"ISOEquipmentCode": "45G1", "units": %d}],
                  "shipmentLocations": [{"locationTypeCode": "POL", "location": {"locationName": "Candarli"}},
                                        {"locationTypeCode": "POD", "location": {"UNLocationCode": "BGVAR"}}]}""".formatted(fortyFooters);
        return """
                {"specversion": "1.0", "type": "org.dcsa.booking.v2", "source": "urn:test", "id": "%s", "time": "2012-01-02T%s:00Z",
                 "data": {"bookingStatus": "%s", "carrierBookingReference": "%s"%s}}""".formatted(event, time, status, reference, booking);
    }
}
