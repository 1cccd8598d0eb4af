package org.feedernet.network.schedules.dcsa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.feedernet.network.schedules.SmallNetwork.START;
import static org.feedernet.network.schedules.SmallNetwork.feederCase;
import static org.feedernet.network.schedules.SmallNetwork.period;
import static org.feedernet.network.schedules.SmallNetwork.plan;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.feedernet.files.json.Json;
import org.feedernet.model.cases.Case;
import org.feedernet.model.plan.Plan;
import org.feedernet.model.plan.ShipPlan;
import org.feedernet.model.schedule.DatedVoyage;
import org.feedernet.model.schedule.PortClocks;
import org.feedernet.model.schedule.Timetable;
import org.feedernet.model.schedule.Voyages;
import org.junit.jupiter.api.Test;

class SchedulesTest {
    private final Case feederCase = feederCase(Map.of("carrier_code", "abc"));
    private final Publication published =
            new Publication(plan(period(feederCase, START, 4, "A B", "C")), feederCase, START);

    @Test
    void aFilterGivesWholeVoyagesUnlessOnlyMatchedCallsAreAskedFor() {
        String filter = "UNLocationCode=BGBBB&startDate=2030-01-09&endDate=2030-01-15";
        assertThat(operational(filter).findValuesAsText("locationName")).containsExactly("Hub", "A", "B", "Hub");
        assertThat(operational(filter + "&responseScope=MATCHED_CALLS").findValuesAsText("locationName"))
                .containsExactly("B");
    }

    @Test
    void aTerminalIsPublishedAndFoundByItsSmdgCode() {
        JsonNode calls =
                operational("facilitySMDGCode=PCT&startDate=2030-01-07&endDate=2030-01-13&responseScope=MATCHED_CALLS");
        assertThat(calls.findValuesAsText("locationName")).containsExactly("A");
        assertThat(calls.findValuesAsText("locationType")).containsExactly("FACS");
        assertThat(operational("facilitySMDGCode=OTHER")).isEmpty();
    }

    @Test
    void shipsArePlaceholdersAndAPortWithoutACodeIsAnAddress() {
        JsonNode all = operational("carrierServiceName=Hub - C&carrierVoyageNumber=300114A");
        assertThat(all.findValuesAsText("isDummyVessel")).containsExactly("true");
        assertThat(all.findValuesAsText("vesselOperatorSMDGLinerCode")).containsExactly("ABC");
        assertThat(all.findValuesAsText("locationType")).containsExactly("UNLO", "ADDR", "UNLO");
        assertThat(operational("vesselIMONumber=9321483")).isEmpty();
    }

    @Test
    void aNamedShipIsPublishedAndFoundByItsNameAndImoNumber() {
        DatedVoyage second = Voyages.of(published.plan()).stream()
                .filter(voyage ->
                        voyage.serviceName().equals("East 2") && voyage.number().equals("300114A"))
                .findFirst()
                .orElseThrow();
        ShipPlan.ShipVoyage sailed =
                new ShipPlan.ShipVoyage("East 2", second.code(), "300114A", "Hub", second.start(), second.end());
        ShipPlan anna = new ShipPlan(
                "Anna", "Small", "9074729", true, ShipPlan.Holding.OWNED, null, null, List.of(sailed), List.of(), null);
        Publication named = new Publication(published.plan().withShips(List.of(anna)), feederCase, START);

        for (String filter : List.of("vesselIMONumber=9074729", "vesselName=anna&carrierServiceName=East 2")) {
            JsonNode found = Json.mapper()
                    .valueToTree(List.of(
                            OperationalSchedule.find(named, query(filter, OperationalSchedule.FILTERS, 1)),
                            CommercialSchedule.find(
                                    named,
                                    query(
                                            filter.replace("&carrierServiceName=East 2", ""),
                                            CommercialSchedule.FILTERS,
                                            1))));
            assertThat(found.findValuesAsText("vesselIMONumber")).containsExactly("9074729", "9074729");
            assertThat(found.findValuesAsText("isDummyVessel")).containsOnly("false");
            assertThat(found.findValuesAsText("carrierServiceName")).containsOnly("East 2");
            assertThat(found.findValuesAsText("carrierExportVoyageNumber")).containsOnly("300114A");
        }
    }

    @Test
    void theTimetableOfAFortnightlyServiceHasTheDatesThatArePublished() {
        Case fortnightly = feederCase(Map.of("frequency_days", "14"));
        for (LocalDate start : List.of(START, START.plusWeeks(1))) {
            Plan plan = plan(period(fortnightly, start, 4, "C"));
            JsonNode calls = Json.mapper()
                    .valueToTree(OperationalSchedule.find(
                            new Publication(plan, fortnightly, start),
                            query("responseScope=FULL_VOYAGE", OperationalSchedule.FILTERS, 1)));

            assertThat(Timetable.of(Voyages.of(plan), new PortClocks(fortnightly)).voyages().stream()
                            .flatMap(voyage -> voyage.calls().stream())
                            .flatMap(call -> Stream.of(call.arrival(), call.departure()))
                            .map(time -> time.utc().toString()))
                    .hasSize(12)
                    .containsExactlyElementsOf(calls.findValuesAsText("eventDateTime"));
        }
    }

    @Test
    void cargoStaysOnBoardWhereItCanAndElseChangesShipAtTheHub() {
        assertThat(routes("placeOfReceipt=GRAAA&placeOfDelivery=BGBBB"))
                .hasSize(4)
                .allMatch(route -> route.legs().size() == 1);
        List<PointToPoint> back = routes("placeOfReceipt=BGBBB&placeOfDelivery=GRAAA");
        // The last voyage of the plan has no connection.
        assertThat(back).hasSize(3);
        assertThat(back.get(0).placeOfReceipt().dateTime()).isEqualTo("2030-01-09T20:00:00Z");
        assertThat(back.get(0).placeOfDelivery().dateTime()).isEqualTo("2030-01-15T02:00:00Z");
        assertThat(back.get(0).transitTime()).isEqualTo(6);
        assertThat(routes("placeOfReceipt=BGBBB&placeOfDelivery=GRAAA&maxTranshipment=0"))
                .isEmpty();
        assertThat(routes("placeOfReceipt=TRHUB&placeOfDelivery=C&arrivalEndDate=2030-01-14"))
                .hasSize(2);
    }

    @Test
    void aPortScheduleStartsAtItsDate() {
        List<PortSchedule> port =
                PortSchedule.find(published, query("UNLocationCode=GRAAA&date=2030-01-16", PortSchedule.FILTERS, 1));
        assertThat(port.get(0).vesselSchedules())
                .extracting(visit -> visit.servicePartners().get(0).carrierExportVoyageNumber())
                .containsExactly("300121A", "300128A");
    }

    @Test
    void aCursorAloneContinuesItsQueryButNotInAnotherVersion() {
        String cursor = query("date=2030-01-16&limit=2", PortSchedule.FILTERS, 1)
                .slice(List.of(1, 2, 3))
                .nextCursor();
        Query next = query("cursor=" + cursor, PortSchedule.FILTERS, 1);
        assertThat(next.text("date")).contains("2030-01-16");
        assertThat(next.slice(List.of(1, 2, 3))).isEqualTo(new Query.Slice<>(List.of(3), null));
        assertThatThrownBy(() -> query("cursor=" + cursor, PortSchedule.FILTERS, 2))
                .hasMessageContaining("Start again");
    }

    @Test
    void aBadOrMisspeltFilterIsRefused() {
        assertThatThrownBy(() -> operational("startDate=tomorrow")).hasMessageContaining("startDate must be a date");
        assertThatThrownBy(() -> operational("vesselNam=x")).hasMessageContaining("vesselName");
        assertThatThrownBy(() -> CommercialSchedule.find(
                        published, query("startDate=2030-01-07", CommercialSchedule.FILTERS, 1)))
                .hasMessageContaining("at least one");
        assertThatThrownBy(() -> Standard.OPERATIONAL.require("2.0.0")).hasMessageContaining("must be 3");
    }

    private JsonNode operational(String filter) {
        return Json.mapper()
                .valueToTree(OperationalSchedule.find(published, query(filter, OperationalSchedule.FILTERS, 1)));
    }

    private List<PointToPoint> routes(String filter) {
        return PointToPoint.find(published, query(filter, PointToPoint.FILTERS, 1));
    }

    private static Query query(String text, Set<String> filters, int version) {
        return new Query(
                Stream.of(text.split("&"))
                        .map(pair -> pair.split("="))
                        .collect(Collectors.toMap(pair -> pair[0], pair -> List.of(pair[1]))),
                filters,
                version);
    }
}
