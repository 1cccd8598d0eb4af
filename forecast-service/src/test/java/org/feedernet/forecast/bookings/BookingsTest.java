package org.feedernet.forecast.bookings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.feedernet.files.cases.CaseReader;
import org.feedernet.files.json.Json;
import org.feedernet.files.table.Reading;
import org.feedernet.files.table.Upload;
import org.feedernet.forecast.bookings.Placing.Direction;
import org.feedernet.forecast.bookings.Placing.Slot;
import org.feedernet.model.InvalidInputException;
import org.feedernet.model.cases.Case;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BookingsTest {
    private static final Path ROOT = Path.of(System.getProperty("feedernet.root"));
    private static final Case BLACK_SEA =
            CaseReader.read(ROOT.resolve("examples/black-sea")).withSettings(Map.of("hub", "Port Said"));
    private static final Placing PLACING = new Placing(BLACK_SEA, DayOfWeek.MONDAY);
    private static final LocalDate WEEK = LocalDate.of(2012, 1, 9);
    private static final String REQUEST = "'carrierBookingRequestReference':'R1'";
    private static final String BOOKING = "'carrierBookingReference':'B1'";

    @Test
    void everyExampleNotificationOfTheStandardIsAccepted() throws IOException {
        Path folder =
                Path.of(System.getenv().getOrDefault("FEEDERNET_DATA", ROOT + "/../shared/data"), "dcsa/examples");
        assumeTrue(Files.isDirectory(folder), "DCSA's examples are not in " + folder + "; set FEEDERNET_DATA");
        List<Update.Addressed> updates = new ArrayList<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.filter(
                            path -> path.toString().matches(".*(Lightweight|FullStateTransfer)Example.json"))
                    .toList()) {
                updates.add(Notification.read(Files.readString(file), PLACING));
            }
        }
        assertThat(updates).hasSize(5);
        Booking.State state = only(updates).state();
        assertThat(state.status()).isEqualTo("CANCELLED");
        assertThat(state.consignment().teu()).as("three 40-foot containers").isEqualTo(6);
    }

    @Test
    void anyOrderAndAnyRepeatsOfABookingsLifeCountItOnce() {
        List<Update.Addressed> life = List.of(
                event(1, "RECEIVED", REQUEST, "'booking':" + booking(10)),
                event(2, "CONFIRMED", REQUEST, BOOKING),
                event(
                        3,
                        "CONFIRMED",
                        BOOKING,
                        "'amendedBookingStatus':'AMENDMENT_RECEIVED'",
                        "'amendedBooking':" + booking(15)),
                event(4, "CONFIRMED", BOOKING, "'amendedBookingStatus':'AMENDMENT_CONFIRMED'"),
                event(
                        5,
                        "CONFIRMED",
                        BOOKING,
                        "'amendedBookingStatus':'AMENDMENT_RECEIVED'",
                        "'amendedBooking':" + booking(99)),
                event(6, "CONFIRMED", BOOKING, "'amendedBookingStatus':'AMENDMENT_DECLINED'"),
                event(7, "CANCELLED", REQUEST));
        double[] teuAfter = {20, 20, 20, 30, 30, 30, 0};
        Random random = new Random(1);
        for (int round = 0; round < 350; round++) {
            List<Update.Addressed> arrived = new ArrayList<>(life.subList(0, round % 7 + 1));
            arrived.addAll(List.copyOf(arrived));
            Collections.shuffle(arrived, random);
            Booking.State state = only(arrived).state();
            assertThat(state.counts() ? state.consignment().teu() : 0).isEqualTo(teuAfter[round % 7]);
        }
    }

    @Test
    void aLongLifeKeepsItsCargoAndBoundedHistory() {
        List<Update.Addressed> life =
                new ArrayList<>(List.of(event(0, "CONFIRMED", BOOKING, "'booking':" + booking(4))));
        IntStream.range(1, 300).forEach(second -> life.add(event(second, "CONFIRMED", BOOKING)));
        assertThat(only(life).state().consignment().teu()).isEqualTo(8);
        assertThat(only(life).updates()).hasSizeLessThanOrEqualTo(100);
    }

    @Test
    void noNameOrContactDetailIsKept() {
        String stored = Json.write(only(List.of(event(1, "CONFIRMED", BOOKING, "'booking':" + booking(1))))
                .updates());
        assertThat(stored).contains("TRIZM").doesNotContain("Example", "+00");
        assertThat(Json.write(List.of(Json.read(stored, Update[].class)))).isEqualTo(stored);
    }

    @Test
    void theFeederLegOfATransportPlanDecidesTheWeek() {
        String plan = "'booking':{'confirmedEquipments':[{'ISOEquipmentCode':'L5G1','units':4}],'transportPlan':["
                + leg("SGSIN", "EGPSD", "2011-12-20") + "," + leg("EGPSD", "BGVAR", "2012-01-15") + "]}";
        Consignment consignment = event(1, "CONFIRMED", BOOKING, plan).update().consignment();
        assertThat(consignment.teu()).isEqualTo(9);
        assertThat(PLACING.place(consignment.journey()).slots())
                .containsExactly(new Slot("Varna", Direction.IMPORT, WEEK));
    }

    @ParameterizedTest
    @CsvSource({
        "EGPSD,TRIZM,clock,live,Izmir IMPORT",
        "tr izm,Port Said,clock,live,Izmir EXPORT",
        "TRIZM,BGVAR,clock,live,Izmir EXPORT Varna IMPORT",
        "EGPSD,GRPIR,clock,live,Piraeus 1 IMPORT",
        "EGPSD,GRPIR,booking_terminals,Piraeus 2,Piraeus 2 IMPORT",
        "EGPSD,piraeus 2,clock,live,Piraeus 2 IMPORT",
        "SGSIN,TRIZM,clock,live,'its port of loading, SGSIN, is outside the case'",
        "SGSIN,TRIZM,booking_outside_ports,via-hub,Izmir IMPORT",
        "EGPSD,SGSIN,booking_outside_ports,via-hub,'its port of discharge, SGSIN, is outside the case'",
        "TRIZM,Izmir,clock,live,it is loaded and discharged at Izmir"
    })
    void portsDecideTerminalAndDirection(String from, String to, String setting, String value, String expected) {
        Journey journey = table("reference,from,to,date,teu\nB1," + from + "," + to + ",2012-01-11,5")
                .get(0)
                .update()
                .consignment()
                .journey();
        Placing.Placement placement =
                new Placing(BLACK_SEA.withSettings(Map.of(setting, value)), DayOfWeek.MONDAY).place(journey);
        assertThat(placement.slots()).allMatch(slot -> slot.weekStart().equals(WEEK));
        assertThat(Objects.requireNonNullElse(
                        placement.reason(),
                        placement.slots().stream()
                                .map(slot -> slot.terminal() + " " + slot.direction())
                                .collect(Collectors.joining(" "))))
                .startsWith(expected);
    }

    @Test
    void aNameStandsInOnlyForAPortWithoutACode() {
        Journey.Place varna = new Journey.Place("BGVAR", null);
        assertThat(PLACING.place(new Journey(varna, new Journey.Place("TRZZZ", "Candarli"), WEEK, List.of()))
                        .slots())
                .isNotEmpty();
        assertThat(PLACING.place(new Journey(varna, new Journey.Place("USZZZ", "Odessa"), WEEK, List.of()))
                        .reason())
                .contains("USZZZ, is outside the case");
    }

    @ParameterizedTest
    @CsvSource({"22G1,1", "45G1,2", "42R1,2", "L5G1,2.25", "20DV,1", "40HC,2", "45HC,2.25", "40 ft,2", "20,1"})
    void equipmentCountsByItsLength(String name, double teu) {
        assertThat(Equipment.teuOfAnyName(name)).hasValue(teu);
    }

    @Test
    void theLinesOfABookingAddUpAndATableSentAgainChangesNothing() {
        String header = "Booking No;Terminal;Direction;ETD;Equipment;Qty\n";
        List<Update.Addressed> first = table(
                header
                        + "B1;Varna;Export;11.01.2012;22G1;3\nB1;Varna;Export;11.01.2012;45G1;2\nB1;Varna;Export;11.01.2012;22G1;3");
        Booking booking = only(first);
        assertThat(booking.state().consignment().teu()).isEqualTo(7);
        assertThat(PLACING.place(booking.state().consignment().journey()).slots())
                .containsExactly(new Slot("Varna", Direction.EXPORT, WEEK));
        Ledger ledger = new Ledger(List.of(booking));
        assertThat(ledger.apply(first.get(0))).isFalse();
        assertThat(ledger.apply(table("reference,status\nB1,Canceled").get(0))).isTrue();
        assertThat(booking.state().counts()).isFalse();
    }

    @Test
    void faultyRowsAndNotificationsAreRefusedWithEveryCause() {
        assertThatThrownBy(
                        () -> table(
                                "reference,status,from,to,date,equipment\nA,maybe,,,,\nB,,EGPSD,,2012-01-11,22G1\nC,,EGPSD,TRIZM,,crate"))
                .hasMessageContainingAll(
                        "row 2, column status", "row 3, column to", "row 4, column date", "row 4, column equipment");
        assertThatThrownBy(
                        () -> event(1, "CONFIRMED", "'booking':" + booking(-1).replace("2012-01-11", "soon")))
                .hasMessageContainingAll(
                        "$.data.carrierBookingReference",
                        "$.data.booking.requestedEquipments[0].units",
                        "$.data.booking.expectedDepartureDate");
    }

    @Test
    void damagedNotificationsGiveOnlyClearErrors() {
        String json = json(1, "CONFIRMED", BOOKING, "'booking':" + booking(1));
        List<String> values = List.of("null", "[]", "{}", "[1]", "1e999", "\"\"", "\"\\u0000\"", "true", "[{}]");
        Random random = new Random(2);
        int refusals = 0;
        for (int round = 0; round < 500; round++) {
            int colon = json.indexOf("\":", random.nextInt(json.lastIndexOf("\":"))) + 2;
            try {
                Notification.read(
                        json.substring(0, colon) + values.get(random.nextInt(values.size())) + ",\"moved\":"
                                + json.substring(colon),
                        PLACING);
            } catch (InvalidInputException refusal) {
                refusals++;
            }
        }
        assertThat(refusals).isBetween(100, 499);
    }

    @Test
    void aNotificationGivesTheWeightOfItsCargoAndItsRunningReefers() {
        String equipment = "{'ISOEquipmentCode':'45R1','units':2,'cargoGrossWeight':{'value':50000,'unit':'KGM'}},"
                + "{'ISOEquipmentCode':'22R1','units':1,'isNonOperatingReefer':true,'commodities':[{'cargoGrossWeight':{'value':10000,'unit':'KGM'}}]},"
                + "{'cargoGrossWeight':'heavy','ISOEquipmentCode'";
        Update.Addressed update =
                event(1, "CONFIRMED", BOOKING, "'booking':" + booking(3).replace("{'ISOEquipmentCode'", equipment));

        assertThat(update.update().consignment().boxes()).isEqualTo(new Boxes(5, 60, 11, 4, 0));
    }

    private static Booking only(List<Update.Addressed> updates) {
        Ledger ledger = new Ledger(List.of());
        updates.forEach(ledger::apply);
        assertThat(ledger.changed()).hasSize(1);
        return ledger.changed().iterator().next();
    }

    private static List<Update.Addressed> table(String csv) {
        return BookingTable.read(Upload.named("bookings.csv", csv.getBytes(StandardCharsets.UTF_8)), new Reading())
                .updates();
    }

    private static Update.Addressed event(int second, String status, String... data) {
        return Notification.read(json(second, status, data), PLACING);
    }

    private static String json(int second, String status, String... data) {
        return ("{'specversion':'1.0','type':'org.dcsa.booking.v2','source':'urn:test','id':'e" + second + "','time':'"
                        + Instant.ofEpochSecond(1_325_376_000L + second) + "','data':{'bookingStatus':'" + status + "',"
                        + String.join(",", data) + "}}")
                .replace('\'', '"');
    }

    private static String booking(int fortyFooters) {
        return "{'expectedDepartureDate':'2012-01-11','partyContactDetails':[{'name':'Example Person','phone':'+00 1'}],'shipmentLocations':["
                + "{'locationTypeCode':'POL','location':{'UNLocationCode':'EGPSD'}},{'locationTypeCode':'POD','location':{'UNLocationCode':'TRIZM','locationName':'Example Ltd'}}],"
                + "'requestedEquipments':[{'ISOEquipmentCode':'42G1','units':" + fortyFooters + "}]}";
    }

    private static String leg(String from, String to, String date) {
        return "{'loadLocation':{'UNLocationCode':'" + from + "'},'dischargeLocation':{'UNLocationCode':'" + to
                + "'},'plannedDepartureDate':'" + date + "'}";
    }
}
