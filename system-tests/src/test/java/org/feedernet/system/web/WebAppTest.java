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
            browser.find("nav a, .drop");
            browser.find("select[aria-label=Case] option[value='+']").click();
            browser.upload("Drop the case", zip);

            browser.press("Review the proposal");
            browser.sees(".reason", "Version 1", "Proposed");
            browser.press("Approve");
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
            browser.press("Confirm");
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
            browser.find("nav a");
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
            browser.press("Next week");
            browser.sees("aside", "9 Jan 2012");
            browser.find("input[name=max_voyage_days]").sendKeys(Keys.chord(Keys.CONTROL, "a"), "27", Keys.ENTER);
            browser.sees("main", "Revision 2");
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
            browser.find("nav a");
            awaitNetwork(id);
            browser.open(url() + "/#/" + id + "/network");
            browser.sees(".services", MARKUP, "Greece");

            browser.press("What if");
            browser.sees(".figures-row", "The same");

            browser.press("Review the proposal");
            browser.sees(".reason", "against today's services", "Without a change");
            browser.sees(".changes", "Greece", "saved");
            assertThat(browser.count("main img")).isZero();
            browser.press("Approve");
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
            browser.find("nav a");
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

    private static Map<String, String> tablesWithMarkup(String... settings) {
        Map<String, String> tables = SampleCases.small(INSTALLATION, settings);
        tables.replaceAll((file, table) -> table.replace("Varna", MARKUP));
        return tables;
    }
}
