package org.feedernet.system.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.feedernet.system.TheSystem.awaitJson;
import static org.feedernet.system.TheSystem.inCase;
import static org.feedernet.system.TheSystem.json;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.feedernet.files.cases.CaseReader;
import org.feedernet.files.output.Workbook;
import org.feedernet.model.demand.Adjustment;
import org.feedernet.system.TheSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

class ScenariosInTheAppTest {
    @TempDir
    Path downloads;

    @Test
    void plannerTypesInALineProposesAScenarioAndConfirmsItsCharter() {
        String id = TheSystem.newId("typed");
        try (Browser browser = WebAppTest.signedIn(new Browser(), "+/")) {
            browser.type("input[name=name]", id);
            browser.type("input[name=hub]", "Piraeus");
            List<String> ports = List.of("Thessaloniki", "Izmir", "Limassol", "Beirut");
            for (int row = 1; row <= ports.size(); row++) {
                browser.type(cell("Port", row), ports.get(row - 1));
                browser.type(cell("TEU a week from the hub", row), "300");
                browser.type(cell("TEU a week to the hub", row), "250");
            }
            for (int row = 1; row <= 2; row++) {
                browser.type(cell("Service", row), row == 1 ? "Aegean" : "Levant");
                browser.choose(cell("Sailed by", row), "Feeder 1700");
                browser.type(
                        cell("Calls after the hub, joined by +", row),
                        row == 1 ? "Thessaloniki + Izmir" : "Limassol + Beirut");
            }
            browser.find(".port-pin[title=Beirut]");
            assertThat(browser.accessibilityFaults()).isEmpty();
            browser.press("Create the case");

            browser.press("Review the proposal");
            browser.sees(".reason", "Version 1", "against today's services", "saved");

            browser.press("Case");
            browser.press("Ship types");
            browser.type(cell("Hire", 1), "8500");
            browser.press("Save 1 change");
            browser.sees(".notice.good", "Saved as revision 2");
            assertThat(browser.accessibilityFaults()).isEmpty();
            awaitJson(id, "/status", status -> status.path("proposal").asInt() == 2);

            browser.press("What if");
            browser.sees(".figures-row", "The same");
            browser.choose("select[aria-label='Ship type of service 1']", "Feeder 800");
            browser.type("input[aria-label='Name of the scenario']", "A small ship in the Aegean");
            browser.press("Keep as a scenario");
            browser.sees(".changes", "Sail Aegean with", "Feeder 800");
            assertThat(browser.address()).endsWith("#/" + id + "/scenarios?scenario=1");
            browser.press("Edit");
            browser.press("+ Demand");
            browser.type("input[aria-label='Value of assumption 1']", "10");
            browser.press("Save");
            browser.sees(".reason", "If that came true", "If it does not come true");
            browser.sees(".side", "Today’s services", "A small ship in the Aegean");
            assertThat(browser.accessibilityFaults()).isEmpty();
            browser.pressAndAgree("Propose as a version", "Only its services", "the place of version 2");

            browser.sees(".reason", "Version 3", "proposed the scenario");
            browser.resize(390, 800);
            browser.pressAndAgree("Approve", "Charter in", "Feeder 800");
            browser.sees(".reason", "In force");
            assertThat(browser.accessibilityFaults()).isEmpty();
            browser.press("Fleet");
            browser.pressAndAgree("Confirm", "cannot be undone");
            browser.sees("table[aria-label='Answered decisions']", "Confirmed");
            assertThat(browser.accessibilityFaults()).isEmpty();
            assertThat(browser.consoleErrors()).isEmpty();
        }
        List<String> lastTypes = json(inCase(id).get("/network"))
                .withArray("periods")
                .valueStream()
                .reduce((earlier, later) -> later)
                .orElseThrow()
                .at("/design/services")
                .valueStream()
                .map(service -> service.get("shipType").asText())
                .sorted()
                .toList();
        assertThat(lastTypes).containsExactly("Feeder 1700", "Feeder 800");

        String copy = id + "-copy";
        json(inCase(id).contentType("application/json").body(Map.of("to", copy)).post("/copy"));
        assertThat(json(inCase(copy).get("/scenarios/1")).get("name").asText()).isEqualTo("A small ship in the Aegean");
        inCase(copy).delete().then().statusCode(204);
        inCase(copy).get("/scenarios/1").then().statusCode(404);
    }

    @Test
    void plannerApprovesOneChangeOfTwoDeclinesItsCharterDragsAndDownloads() throws IOException {
        String id = TheSystem.newCase("web", twoLoops());
        try (Browser browser = WebAppTest.signedIn(new Browser(downloads), id + "/today")) {
            browser.sees(".tasks", "Review the proposal");
            assertThat(browser.accessibilityFaults()).isEmpty();
            browser.press("Review the proposal");
            browser.find("input[aria-label='Make change 2']").sendKeys(Keys.SPACE);
            browser.pressAndAgree("Approve 1 of 2", "Approve 1 of the 2 changes of version 1?", "1 change, from");
            browser.sees(".reason", "Version 2", "In force");
            assertThat(json(inCase(id).get("/network")).at("/proposal/changes").findValues("steps"))
                    .containsExactly(json(inCase(id).get("/versions/1")).at("/proposal/changes/0/steps"));

            browser.press("Network");
            browser.find("path.course");
            assertThat(browser.accessibilityFaults()).isEmpty();

            browser.press("What if");
            browser.sees(".figures-row", "The same");
            int ships = json(inCase(id).get("/network"))
                    .at("/periods/0/design/services/0/ships")
                    .asInt();
            assertThat(browser.find("select[aria-label='Ships of service 1']").getDomProperty("value"))
                    .isEqualTo(Integer.toString(ships));
            browser.choose("select[aria-label='Ships of service 1']", (ships + 1) + " ships");
            browser.sees(".figures-row", "+1");
            browser.press("Undo");
            String moved = browser.find(".drafts > li:first-child [draggable]").getText();
            browser.drag(".drafts > li:first-child [draggable]", ".drafts > li:last-child .chips");
            browser.sees(".drafts > li:last-child .chips", moved);

            browser.press("Case");
            browser.press("Ports");
            // A notice that appears above the map can move the pin from under the mouse.
            TheSystem.await().until(() -> {
                browser.dragBy(".port-pin[title=Beirut]", -20, 0);
                return browser.count(".save-bar") > 0;
            });
            assertThat(Double.parseDouble(browser.find(cell("Longitude", 5)).getDomProperty("value")))
                    .isBetween(30.0, 35.5);
            browser.pressAndAgree("Discard", "Beirut");

            browser.press("Fleet");
            browser.pressAndAgree("Decline");
            browser.sees("table[aria-label='Answered decisions']", "Declined");

            json(inCase(id)
                    .contentType("application/json")
                    .body(Map.of("terminal", "Izmir", "from", "2030-03-04", "importTeu", 40, "note", "New contract"))
                    .post("/forecast/adjustments"));
            TheSystem.await()
                    .until(() -> !CaseReader.read(inCase(id).get("/export").asByteArray(), null)
                            .adjustments()
                            .isEmpty());
            browser.press("Data");
            browser.press("The case as a workbook");
            Path workbook = downloads.resolve(id + ".xlsx");
            TheSystem.await().until(() -> Files.exists(workbook));
            assertThat(CaseReader.read(workbook).adjustments())
                    .extracting(Adjustment::note)
                    .containsExactly("New contract");
            assertThat(browser.consoleErrors()).isEmpty();

            json(inCase(id)
                    .contentType(Workbook.MEDIA_TYPE)
                    .body(Files.readAllBytes(workbook))
                    .put());
            assertThat(json(inCase(id).get()).get("adjustments"))
                    .as("those that would count twice")
                    .isEmpty();
        }
    }

    /** No search of this case ends before its time limit. */
    @Test
    void plannerStopsALongReplan() {
        String id = TheSystem.newCase(
                "web", TheSystem.example("synthetic/archipelago-120", "time_limit_seconds=600", "periods=annual"));
        try (Browser browser = WebAppTest.signedIn(new Browser(), id + "/today")) {
            browser.sees(".working", "Step 2 of 3");
            browser.press("Stop planning");
            browser.sees(".notice.bad", "The planning was stopped by", "Plan again");
            assertThat(json(inCase(id).get("/replan")).get("step").asText()).isEqualTo("DONE");
        } finally {
            inCase(id).delete();
        }
    }

    /** Two loops far apart, each on ships twice the size that its cargo needs and too small to join. */
    private static Map<String, String> twoLoops() {
        return Map.of(
                "settings.csv", """
                setting,value
                hub,Piraeus
                sea_fuel_usd_per_ton,600
                port_fuel_usd_per_ton,800
                overflow_usd_per_teu,900
                clock,replay
                season_start,2030-01-07
                periods,annual
                time_limit_seconds,2
                """,
                "ports.csv", """
                port,latitude,longitude
                Piraeus,37.945,23.6
                Thessaloniki,40.63,22.92
                Izmir,38.443,27.15
                Limassol,34.65,33.02
                Beirut,33.905,35.52
                """,
                "terminals.csv", """
                terminal,port,handling_teu_per_hour
                Piraeus,Piraeus,80
                Thessaloniki,Thessaloniki,60
                Izmir,Izmir,60
                Limassol,Limassol,60
                Beirut,Beirut,60
                """,
                "ships.csv", """
                ship_type,capacity_teu,speed_knots,sea_fuel_tons_per_hour,port_fuel_tons_per_hour,charter_in_usd_per_day,operating_usd_per_day,port_call_usd,lay_up_hours,set_up_hours
                Small,800,16,1,0.06,8000,5000,12000,6,1.5
                Large,1700,16,3,0.1,30000,9000,30000,6,1.5
                """,
                "demand.csv", """
                terminal,import_teu_per_week,export_teu_per_week
                Thessaloniki,300,250
                Izmir,300,250
                Limassol,300,250
                Beirut,300,250
                """,
                "current-services.csv", """
                service,ship_type,calls
                Aegean,Large,Thessaloniki+Izmir
                Levant,Large,Limassol+Beirut
                """);
    }

    private static String cell(String label, int row) {
        return "[aria-label='" + label + ", row " + row + "']";
    }
}
