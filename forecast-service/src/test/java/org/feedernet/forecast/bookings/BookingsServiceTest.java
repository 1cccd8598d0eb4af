package org.feedernet.forecast.bookings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.feedernet.testing.Requests.inCase;
import static org.feedernet.testing.Requests.json;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import io.quarkus.test.junit.TestProfile;
import jakarta.inject.Inject;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.feedernet.files.cases.CaseReader;
import org.feedernet.files.json.Json;
import org.feedernet.messaging.events.CaseRevised;
import org.feedernet.messaging.events.PlanningState;
import org.feedernet.messaging.events.WeeklyDemandPublished;
import org.feedernet.messaging.runtime.Sql;
import org.feedernet.model.cases.Case;
import org.feedernet.model.demand.BookedMix;
import org.feedernet.model.demand.Demand;
import org.feedernet.model.demand.DemandOutlook;
import org.feedernet.model.demand.WeeklyDemand;
import org.feedernet.testing.Events;
import org.feedernet.testing.OnPostgres;
import org.feedernet.testing.Requests;
import org.junit.jupiter.api.Test;

/** Bookings through the service's routes and its database, to the forecast that it publishes. */
@QuarkusTest
@TestProfile(OnPostgres.class)
class BookingsServiceTest {
    private static final LocalDate START = LocalDate.of(2012, 1, 2);
    private static final String TABLE = "reference,from,to,date,teu";

    @Inject
    Events events;

    @Inject
    BookingRows rows;

    @Inject
    Sql sql;

    @Test
    void bookingsThatNameOnlyAPortRaiseItsDemandOnlyByWhatTheyExceedItsWholeForecast() {
        String id = newCase(START);

        // Twin A expects 1,000 TEU and Twin B 3,000.
        book(
                id,
                TABLE
                        + "\nB1,Hub,TRAMR,2012-02-06,3000\nB2,Hub,TRAMR,2012-02-13,4400\nB3,Hub,Twin A,2012-02-20,1500\nB4,Hub,TRAMR,2012-02-20,3000");

        WeeklyDemand weeks = events.await(
                        WeeklyDemandPublished.class, id, event -> event.cause().contains("ookings"))
                .outlook()
                .expected();
        assertThat(imports(weeks, "2012-02-06")).containsExactly(1000.0, 3000.0);
        assertThat(imports(weeks, "2012-02-13")).containsExactly(1100.0, 3300.0);
        assertThat(imports(weeks, "2012-02-20")).containsExactly(1500.0, 3000.0);
    }

    @Test
    void enoughBookingsGiveATerminalItsWeightReefersAndEmpties() {
        String id = newCase(START, "empty_overflow_usd_per_teu,30");
        String header = "reference,from,to,date,equipment,units,cargo_kg,empty\n";

        // Twin A gets 600 laden TEU, over half of its week, and 200 empty ones. Twin B gets too few to tell.
        book(id, header + "B1,Hub,Twin A,2012-02-06,22G1,100,1000,");
        book(
                id,
                header + "B1,Hub,Twin A,2012-02-06,22G1,450,6000000,\nB2,Hub,Twin A,2012-02-13,45R1,75,1200000,\n"
                        + "B3,Hub,Twin A,2012-02-13,42G1,100,,yes\nB4,Hub,Twin B,2012-02-13,45R1,400,9000000,");

        DemandOutlook outlook = events.await(
                        WeeklyDemandPublished.class,
                        id,
                        event -> !event.outlook().bookedMixes().isEmpty())
                .outlook();
        assertThat(outlook.bookedMixes()).containsExactly(new BookedMix("Twin A", false, 7200 / 600.0 + 2, 0.25, 0.25));
    }

    @Test
    void anSmdgCodePicksTheTerminalInATableAndInANotification() {
        String id = newCase(START);

        book(id, TABLE + ",facility_code\nB1,Hub,TRAMR,2012-02-06,10,kmp");
        notify(
                id,
                1,
                "'booking':"
                        + booking(
                                "EGPSD",
                                "'facility':{'facilityCode':'KMP','facilityCodeListProvider':'SMDG'},",
                                "22G1",
                                1,
                                "'expectedDepartureDate':'2012-02-06'"));

        assertThat(json(inCase(id).get("/bookings")).findValuesAsText("terminal"))
                .containsExactly("Twin B", "Twin B");
    }

    @Test
    void aBookingByVoyageNumberAloneIsPlacedOnThatSailing() {
        String id = newCase(START);

        book(id, "reference,from,to,voyage,teu\nB1,Hub,TRAMR,120213A,10");
        notify(id, 1, "'booking':" + booking("EGPSD", "", "22G1", 1, "'carrierExportVoyageNumber':'120208C'"));

        assertThat(json(inCase(id).get("/bookings")).findValuesAsText("weekStart"))
                .containsExactly("2012-02-13", "2012-02-06");
        notify(id, 2, "'booking':" + booking("EGPSD", "", "22G1", 1, "'carrierExportVoyageNumber':'403W'"));
        assertThat(only(id).path("reason").asText()).isEqualTo("it has no date of departure");
    }

    @Test
    void aConfirmedAmendmentHoldsWhileTheCarrierGoesOnSendingTheFirstBooking() {
        String id = newCase(START);
        String first = "'booking':" + twenties(10, "2012-02-06");

        notify(id, 1, first);
        notify(
                id,
                2,
                first + ",'amendedBookingStatus':'AMENDMENT_CONFIRMED','amendedBooking':" + twenties(30, "2012-02-06"));
        notify(
                id,
                3,
                first + ",'amendedBookingStatus':'AMENDMENT_RECEIVED','amendedBooking':" + twenties(50, "2012-02-06"));
        assertThat(only(id).path("teu").asDouble()).isEqualTo(30);

        // It also outlasts the folding of old updates, a refusal, and a roll to the next week.
        IntStream.range(4, 110)
                .forEach(second -> notify(id, second, first + ",'amendedBookingStatus':'AMENDMENT_DECLINED'"));
        notify(id, 110, "'booking':" + twenties(10, "2012-02-13") + ",'amendedBookingStatus':'AMENDMENT_DECLINED'");
        assertThat(only(id).path("teu").asDouble()).isEqualTo(30);
        assertThat(only(id).path("date").asText()).isEqualTo("2012-02-13");
    }

    @Test
    void anImportFromOutsideCountsWhenItReachesTheHub() {
        String id = newCase(START, "booking_outside_ports,via-hub", "booking_outside_days,28");

        book(id, TABLE + ",eta\nB1,CNSHA,TRAMR,2011-12-20,10,\nB2,CNSHA,TRAMR,2012-01-02,20,2012-02-15");
        notify(
                id,
                1,
                "'booking':"
                        + booking(
                                "CNSHA",
                                "",
                                "22G1",
                                30,
                                "'transportPlan':[{'loadLocation':{'UNLocationCode':'CNSHA'},"
                                        + "'dischargeLocation':{'UNLocationCode':'EGPSD'},'plannedDepartureDate':'2012-01-02','plannedArrivalDate':'2012-01-25'}]"));

        JsonNode weeks = json(inCase(id).get("/bookings/weeks"));
        assertThat(weeks.findValuesAsText("weekStart")).containsExactly("2012-01-16", "2012-01-23", "2012-02-13");
        assertThat(weeks.findValues("importTeu")).extracting(JsonNode::asInt).containsExactly(10, 30, 20);
        assertThat(json(inCase(id).get("/history")).path("booked").findValuesAsText("date"))
                .contains("2012-01-16");
    }

    @Test
    void anImportFromOutsideWithNoWayToTellItsWeekSaysSo() {
        String id = newCase(START, "booking_outside_ports,via-hub");

        JsonNode receipt = book(id, TABLE + "\nB1,CNSHA,TRAMR,2012-01-02,10");

        assertThat(receipt.at("/warnings/0").asText()).contains("leaves CNSHA", "booking_outside_days");
    }

    @Test
    void a45FootHighCubeIsTheSameInATableAndInANotification() {
        String id = newCase(START);

        book(id, "reference,from,to,date,equipment,units\nB1,Hub,TRAMR,2012-02-06,45HC,4");
        notify(id, 1, "'booking':" + booking("EGPSD", "", "45HC", 4, "'expectedDepartureDate':'2012-02-06'"));

        assertThat(json(inCase(id).get("/bookings")).findValues("teu"))
                .extracting(JsonNode::asDouble)
                .containsExactly(9.0, 9.0);
    }

    @Test
    void aRetentionDropsOnlyBookingsThatSailedAndChangedLongAgo() {
        String id = newCase(LocalDate.of(2012, 12, 3));
        book(id, TABLE + "\nOLD,Hub,TRAMR,2012-01-09,1\nCOMING,Hub,TRAMR,2012-12-10,1\nTOUCHED,Hub,TRAMR,2012-01-09,1");
        sql.update("update booking set changed_at = now() - interval '1 year' where case_id = ?", id);
        book(id, TABLE + "\nTOUCHED,Hub,TRAMR,2012-01-09,2");

        new BookingRetention(rows, Optional.empty()).prune();
        assertThat(json(inCase(id).get("/bookings")).path("items")).hasSize(3);
        new BookingRetention(rows, Optional.of(Duration.ofDays(180))).prune();
        assertThat(json(inCase(id).get("/bookings")).findValuesAsText("reference"))
                .containsExactly("COMING", "TOUCHED");
    }

    private String newCase(LocalDate planningDate, String... settings) {
        String id = Requests.newId("booked");
        Map<String, String> values = new HashMap<>(Map.of(
                "sea_fuel_usd_per_ton",
                "600",
                "port_fuel_usd_per_ton",
                "900",
                "hub",
                "Hub",
                "season_start",
                START.toString()));
        Stream.of(settings).map(setting -> setting.split(",")).forEach(pair -> values.put(pair[0], pair[1]));
        Case feederCase = CaseReader.read(
                ("""
                {"settings": %s,
                 "ports": [{"port": "Hub", "unlocode": "EGPSD"}, {"port": "Twin", "unlocode": "TRAMR"}],
                 "terminals": [
                   {"terminal": "Hub", "port": "Hub", "handlingTeuPerHour": 100},
                   {"terminal": "Twin A", "port": "Twin", "handlingTeuPerHour": 100, "facilityCode": "MRP"},
                   {"terminal": "Twin B", "port": "Twin", "handlingTeuPerHour": 100, "facilityCode": "KMP"}],
                 "ships": %s,
                 "distances": [{"from": "Hub", "to": "Twin", "nauticalMiles": 780}],
                 "demand": [{"terminal": "Twin A", "importTeuPerWeek": 1000, "exportTeuPerWeek": 0},
                            {"terminal": "Twin B", "importTeuPerWeek": 3000, "exportTeuPerWeek": 0}]}""")
                        .formatted(
                                Json.write(values),
                                Json.write(CaseReader.read(
                                                Path.of(System.getProperty("feedernet.root"), "examples/black-sea"))
                                        .ships()))
                        .getBytes(StandardCharsets.UTF_8),
                "application/json");
        events.deliver(new CaseRevised(id, feederCase, new PlanningState(1, 1, planningDate, START, 52, List.of())));
        return id;
    }

    private static List<Double> imports(WeeklyDemand weeks, String date) {
        Demand week = weeks.week(weeks.indexOf(LocalDate.parse(date)));
        return List.of(week.at("Twin A").importTeu(), week.at("Twin B").importTeu());
    }

    private static JsonNode book(String id, String table) {
        return json(inCase(id).contentType("text/csv").body(table).post("/bookings"));
    }

    private static JsonNode only(String id) {
        return json(inCase(id).get("/bookings?reference=N1")).at("/items/0");
    }

    private static void notify(String id, int second, String data) {
        Requests.asGateway()
                .contentType("application/json")
                .body(("{'specversion':'1.0','type':'org.dcsa.booking.v2','source':'urn:test','id':'e" + second
                                + "','time':'" + Instant.ofEpochSecond(1_325_376_000L + second)
                                + "','data':{'bookingStatus':'CONFIRMED','carrierBookingReference':'N1'," + data + "}}")
                        .replace('\'', '"'))
                .post("/dcsa/" + id + "/v2/booking-notifications")
                .then()
                .statusCode(204);
    }

    private static String twenties(int units, String date) {
        return booking("EGPSD", "", "22G1", units, "'expectedDepartureDate':'" + date + "'");
    }

    private static String booking(String from, String facility, String code, int units, String when) {
        return "{" + when + ",'shipmentLocations':[{'locationTypeCode':'POL','location':{'UNLocationCode':'" + from
                + "'}},"
                + "{'locationTypeCode':'POD','location':{" + facility + "'UNLocationCode':'TRAMR'}}],"
                + "'requestedEquipments':[{'ISOEquipmentCode':'" + code + "','units':" + units + "}]}";
    }
}
