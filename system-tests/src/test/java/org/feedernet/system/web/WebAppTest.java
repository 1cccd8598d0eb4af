package org.feedernet.system.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.feedernet.system.TheSystem.INSTALLATION;
import static org.feedernet.system.TheSystem.admin;
import static org.feedernet.system.TheSystem.adminKey;
import static org.feedernet.system.TheSystem.awaitJson;
import static org.feedernet.system.TheSystem.awaitNetwork;
import static org.feedernet.system.TheSystem.json;
import static org.feedernet.system.TheSystem.newCase;
import static org.feedernet.system.TheSystem.newId;
import static org.feedernet.system.TheSystem.url;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.feedernet.stack.Api;
import org.feedernet.stack.SampleCases;
import org.feedernet.system.TheSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

class WebAppTest {
    private static final String MARKUP = "<img src=x onerror=alert(1)>";

    @TempDir
    Path folder;

    @Test
    void plannerGoesFromAnUploadToAnApprovedNetworkAConfirmedCharterAndAStudy() throws IOException {
        String id = newId("web");
        Path zip = Files.write(
                folder.resolve(id + ".zip"), Api.zip(tablesWithMarkup("approval=manual", "periods=annual")));
        try (Browser browser = new Browser()) {
            browser.open(url() + "/");
            browser.find("input[type=password]").sendKeys(adminKey(), Keys.ENTER);
            // The app opens the first case, or the upload page if there is none.
            browser.find("nav a[aria-current], .line-form");
            browser.find("select[aria-label=Case] option[value='+']").click();
            browser.press("From a file");
            browser.upload("Drop the case", zip);

            browser.press("Review the proposal");
            browser.sees(".reason", "Version 1", "Proposed");
            browser.pressAndAgree("Approve", "takes force at once", "Charter in");
            browser.sees(".reason", "In force");
            assertThat(awaitNetwork(id).get("number").asInt()).isEqualTo(1);

            browser.press("Network");
            browser.sees(".services", MARKUP);
            browser.sees(".port-name", MARKUP);
            browser.find(".services button").sendKeys(Keys.ENTER);
            browser.sees(".legs", "Candarli");
            assertThat(browser.address()).endsWith("#/" + id + "/network?service=1");
            assertThat(browser.count("main img")).isZero();

            browser.press("Timetable");
            browser.sees(".timetable", MARKUP, "Ship 1");
            browser.press("Demand");
            browser.find(".time-chart canvas");

            browser.press("Fleet");
            browser.pressAndAgree("Confirm", "Charter in", "of hire", "cannot be undone");
            browser.sees("table[aria-label='Answered decisions']", "Charter in", "Confirmed");
            awaitJson(
                    id,
                    "/charter-decisions",
                    page -> page.findValuesAsText("response").contains("CONFIRMED"));

            browser.press("Studies");
            browser.press("Start 3 runs");
            browser.sees(".study", "Done", "3 of 3 runs");
            browser.sees(".study tbody tr:first-child", "0.8", "Cheapest");

            assertThat(browser.consoleErrors()).isEmpty();
        }
    }

    @Test
    void plannerTriesChangesMendsAnUploadAndStepsTheClock() throws IOException {
        String id = newCase("web", SampleCases.small(INSTALLATION, "periods=annual"));
        awaitNetwork(id);
        try (Browser browser = new Browser()) {
            browser.open(url() + "/#key=" + adminKey());
            browser.find("nav a[aria-current]");
            assertThat(browser.address()).doesNotContain(adminKey());

            browser.open(url() + "/#/" + id + "/what-if");
            browser.sees(".figures-row", "The same");
            browser.press("Varna");
            browser.find(".mover option:last-child").click();
            browser.press("Move");
            browser.find(".drafts > li:last-child option[value='Panamax 4300']").click();
            browser.sees(".figures-row", "dearer");
            browser.find(".drafts > li:last-child input[type=checkbox]").click();
            browser.press("Optimise all but the 1 locked");
            browser.sees(".button.primary", "Optimise all but the 1 locked");
            browser.sees(".drafts > li:has(:checked[type=checkbox])", "Varna");
            browser.sees(".figures-row", "dearer");

            browser.press("Data");
            browser.pressAndAgree("Next week", "9 Jan 2012", "never moves back");
            browser.sees("aside", "9 Jan 2012");
            browser.press("Today");
            browser.sees(".tasks", "Actuals are missing for 1 week", "2 Jan");
            browser.press("Case");
            browser.type("input[name=max_voyage_days]", "27");
            browser.press("Save 1 change");
            browser.sees(".notice.good", "Saved as revision 2");
            browser.press("Data");
            assertThat(browser.consoleErrors()).isEmpty();

            String header = "week_start,terminal,import_teu,export_teu\n";
            browser.upload(
                    "Actuals",
                    Files.writeString(
                            folder.resolve("bad.csv"), header + "2012-01-02,Izmir,5,5\n2012-01-02,Varnna,5,5\n"));
            browser.sees("table[aria-label=Errors] td:nth-child(2)", "3");
            browser.sees("table[aria-label=Errors]", "did you mean \"Varna\"");
            browser.upload("Actuals", Files.writeString(folder.resolve("good.csv"), header + "2012-01-02,Varna,5,5\n"));
            browser.sees(".notice.good", "1 row read");

            browser.press("Demand");
            browser.find(".adjustment-form option[value=Varna]").click();
            browser.find(".adjustment-form input[type=number]").sendKeys("200");
            browser.find(".adjustment-form .grow input").sendKeys(MARKUP, Keys.ENTER);
            browser.sees("table[aria-label=Adjustments]", "Varna", "+200 TEU", MARKUP);
        }
    }

    @Test
    void plannerSeesTodaysServicesReadsTheChangesAndFindsTheScorecard() {
        Map<String, String> tables =
                SampleCases.small(INSTALLATION, "approval=manual", "overflow_usd_per_teu=400", "periods=annual");
        tables.put(
                "current-services.csv",
                "service,ship_type,calls\n" + MARKUP
                        + ",Panamax 4300,Izmir+Varna\nGreece,Panamax 4300,Thessaloniki+Piraeus 1\n");
        String id = newCase("web", tables);

        try (Browser browser = new Browser()) {
            browser.open(url() + "/#key=" + adminKey());
            browser.find("nav a[aria-current]");
            awaitNetwork(id);
            browser.open(url() + "/#/" + id + "/network");
            browser.sees(".services", MARKUP, "Greece");

            browser.press("What if");
            browser.sees(".figures-row", "The same");

            browser.press("Review the proposal");
            browser.sees(".reason", "against today's services", "Without a change");
            browser.sees(".changes", "Greece", "saved");
            assertThat(browser.count("main img")).isZero();
            browser.pressAndAgree("Approve", "in place of today’s services", "saved");
            browser.sees(".reason", "In force");

            json(TheSystem.inCase(id)
                    .contentType("text/csv")
                    .body("week_start,terminal,import_teu,export_teu\n2012-01-02,Izmir,5000,0\n")
                    .post("/actuals"));
            awaitJson(id, "/scorecard", card -> card.get("actualOverflowTeu").asDouble() > 0);
            browser.press("Scorecard");
            browser.sees("table[aria-label='Planned against actual']", "2 Jan 2012", "Version 1");
            assertThat(browser.consoleErrors()).isEmpty();
        }
    }

    @Test
    void nothingIsDecidedUntilThePlannerSaysYes() {
        String id = newCase("web", SampleCases.small(INSTALLATION, "approval=manual", "periods=annual"));
        try (Browser browser = signedIn(id)) {
            browser.press("Review the proposal");
            browser.press("Approve");
            browser.sees("dialog", "Approve version 1?");
            browser.press("Cancel");
            browser.pressAndAgree("Reject", "never approved");
            browser.sees(".reason", "Rejected");
            assertThat(json(TheSystem.inCase(id).get("/status")).hasNonNull("versionInForce"))
                    .isFalse();
        }
    }

    @Test
    void plannerPastesARateKeepsAColleaguesEditAndGoesBack() {
        String id = newCase("web", SampleCases.small(INSTALLATION, "approval=manual", "periods=annual"));
        String hire = "input[aria-label='Hire, row 1']";
        JsonNode first = json(TheSystem.inCase(id).get());
        try (Browser browser = signedIn(id + "/case?table=ships")) {
            browser.type(hire, "dear");
            browser.find(hire + "[aria-invalid=true]");
            browser.sees(".findings", "Hire", "dear");
            browser.paste(
                    hire,
                    "Hire\tShip type\r\n12,345.50\t"
                            + first.at("/ships/0/shipType").asText() + "\r\n");
            browser.press("Settings");
            browser.type("input[name=name]", "Mine");

            json(TheSystem.inCase(id)
                    .contentType("application/json")
                    .body(Map.of("name", MARKUP, "max_voyage_days", "27"))
                    .patch("/settings"));
            browser.sees(".colleague", "Longest voyage", "You both changed Settings › Name", MARKUP);
            browser.press("Combine");
            browser.press("Save 1 change");
            browser.sees(".notice.good", "Saved as revision 3");

            JsonNode combined = json(TheSystem.inCase(id).get());
            assertThat(combined.at("/ships/0/charterInUsdPerDay").asDouble()).isEqualTo(12_345.5);
            assertThat(combined.at("/settings/max_voyage_days").asText()).isEqualTo("27");
            assertThat(combined.at("/settings/name").asText()).isEqualTo(MARKUP);

            browser.press("Revisions");
            browser.press("Revision 1");
            browser.pressAndAgree("Go back to revision 1", "Hire", "12345.5");
            browser.sees(".notice.good", "Saved as revision 4");
            assertThat((JsonNode) ((ObjectNode) json(TheSystem.inCase(id).get())).put("revision", 1))
                    .isEqualTo(first);
            assertThat(browser.count("main img")).isZero();
            assertThat(browser.consoleErrors()).isEmpty();
        }
    }

    @Test
    void adminMakesAndRevokesAKeyAndFindsBothInTheAuditTrail() {
        String name = newId("web");
        try (Browser browser = signedIn("+/admin")) {
            browser.type("input[name=name]", name);
            browser.press("Make a key");
            String key = browser.find(".secret").getText();
            assertThat(json(TheSystem.as(key).get("/api/v1/me")).get("role").asText())
                    .isEqualTo("viewer");

            browser.find("button[aria-label='Revoke: " + name + "']:enabled").sendKeys(Keys.ENTER);
            browser.press("Yes, revoke");
            TheSystem.await()
                    .untilAsserted(
                            () -> TheSystem.as(key).get("/api/v1/me").then().statusCode(401));
            browser.press("Audit trail");
            browser.type("input[type=search]", "key");
            browser.sees("table[aria-label='Audit trail']", "Make a key", name, "Revoke key");
            assertThat(browser.consoleErrors()).isEmpty();
        }
    }

    /** Varna is open only to ships from Izmir, and a rotation may call there only once, so its cargo has to change ship. */
    @Test
    void aHubThatTheSolverChoseIsSailedAndCostedAgainButNotLocked() {
        Map<String, String> tables =
                SampleCases.small(INSTALLATION, "periods=annual", "second_hub_candidates=all", "time_limit_seconds=2");
        tables.put("legs.csv", "from,to,forbidden\nVarna,Candarli,yes\nVarna,Thessaloniki,yes\nVarna,Piraeus,yes\n");
        String id = newCase("web", tables);
        assertThat(awaitNetwork(id).findValuesAsText("shuttle")).contains("true");
        try (Browser browser = new Browser()) {
            browser.open(url() + "/#key=" + adminKey());
            browser.find("nav a[aria-current]");
            browser.open(url() + "/#/" + id + "/network");
            browser.sees(".services", "Shuttle to", "Varna");
            browser.press("What if");
            browser.sees(".figures-row", "The same", "it breaks no rule");
            browser.sees(".drafts > li:has([type=checkbox]:disabled)", "Varna");
            assertThat(browser.consoleErrors()).isEmpty();
        }
    }

    @Test
    void wrongKeyIsRefusedAndAViewerIsOfferedNoDecision() {
        String id = newCase("web", SampleCases.small(INSTALLATION, "approval=manual", "periods=annual"));
        String key = json(admin().contentType("application/json")
                        .body(Map.of("name", id, "role", "viewer", "cases", List.of(id)))
                        .post("/api/v1/keys"))
                .get("key")
                .asText();
        try (Browser browser = new Browser()) {
            browser.open(url() + "/#/" + id + "/versions");
            browser.find("input[type=password]").sendKeys("not-a-key", Keys.ENTER);
            browser.find(".notice.bad");
            browser.find("input[type=password]").sendKeys(Keys.chord(Keys.CONTROL, "a"), key, Keys.ENTER);
            browser.sees(".reason", "Version 1", "Proposed");
            assertThat(browser.count(".reason .button")).isZero();
        }
    }

    @Test
    void reportDrawsItsMapFromOneFileAndKeepsNamesAsText() throws IOException, InterruptedException {
        String name = "</title></script>" + MARKUP;
        Path zip =
                Files.write(folder.resolve("case.zip"), Api.zip(tablesWithMarkup("name=" + name, "periods=half-year")));
        try (Browser browser = new Browser()) {
            for (String command : List.of("design", "plan")) {
                Path report = folder.resolve(command + ".html");
                Process run = new ProcessBuilder(
                                INSTALLATION.home().resolve("feedernet").toString(),
                                command,
                                zip.toString(),
                                "--out",
                                report.toString())
                        .redirectErrorStream(true)
                        .start();
                String output = new String(run.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
                assertThat(run.waitFor()).as(output).isZero();

                browser.open(report.toUri().toString());
                browser.sees("h1", name);
                browser.sees(".port-name", MARKUP, "Candarli");
                assertThat(browser.count("path.course")).isPositive().isEqualTo(browser.count(".services > li"));
                assertThat(browser.count("img")).isZero();
                assertThat(browser.consoleErrors()).isEmpty();
            }
        }
    }

    private static Browser signedIn(String page) {
        return signedIn(new Browser(), page);
    }

    static Browser signedIn(Browser browser, String page) {
        browser.open(url() + "/#key=" + adminKey());
        browser.find("nav a[aria-current], .line-form");
        browser.open(url() + "/#/" + page);
        return browser;
    }

    private static Map<String, String> tablesWithMarkup(String... settings) {
        Map<String, String> tables = SampleCases.small(INSTALLATION, settings);
        tables.replaceAll((file, table) -> table.replace("Varna", MARKUP));
        return tables;
    }
}
