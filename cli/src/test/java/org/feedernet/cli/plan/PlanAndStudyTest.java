package org.feedernet.cli.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipFile;
import org.feedernet.cli.Feedernet;
import org.feedernet.files.json.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlanAndStudyTest {
    private static final Path EXAMPLES = Path.of(System.getProperty("feedernet.root"), "examples");
    private static final String BLACK_SEA = EXAMPLES.resolve("black-sea").toString();
    private static final String WEEKLY =
            EXAMPLES.resolve("published/black-sea-weekly-2012.csv").toString();

    private record Result(int status, String out, String err) {
        JsonNode json() {
            assertThat(status).as(err).isZero();
            return Json.read(out, JsonNode.class);
        }
    }

    private static Result feedernet(String... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Feedernet.run(new PrintWriter(out), new PrintWriter(err), arguments);
        return new Result(status, out.toString(), err.toString());
    }

    @Test
    void theQuarterlyPlanIsTheKnownOptimumAndIsKeptWhenReplanned(@TempDir Path folder) throws IOException {
        Result first = feedernet("plan", BLACK_SEA, "--demand", WEEKLY, "--format", "json", "--time-limit", "60");
        Path inForce = Files.writeString(folder.resolve("plan.json"), first.out());

        Result again = feedernet(
                "plan", BLACK_SEA, "--demand", WEEKLY, "--in-force", inForce.toString(), "--date", "2012-08-15");

        assertThat(first.json().get("totalCostUsd").asDouble()).isCloseTo(315_533_954.60, within(0.01));
        assertThat(first.json().get("periods"))
                .hasSize(4)
                .allMatch(period -> period.get("weeks").asInt() == 13);
        assertThat(first.json().at("/charterDecisions/0/action").asText()).isEqualTo("CHARTER_IN");
        assertThat(again.err()).contains("plan kept: The network in force still fits");
    }

    @Test
    void aCaseWithOnlyTypicalDemandIsPlannedForThatDemand() {
        Result result = feedernet(
                "plan", EXAMPLES.resolve("synthetic/owned-fleet").toString(), "--format", "json", "--time-limit", "60");

        assertThat(result.json().get("totalCostUsd").asDouble()).isCloseTo(236_677_737.06, within(0.01));
    }

    @ParameterizedTest
    @ValueSource(strings = {"json", "html", "xlsx"})
    void aTerminalThatTheForecastTookAsClosedIsNamedInThePlan(String format, @TempDir Path folder) throws IOException {
        Map<String, String> tables = Map.of(
                "settings",
                "setting,value\nhub,H\nsea_fuel_usd_per_ton,600\nport_fuel_usd_per_ton,800\nseason_start,2027-01-04\nseason_days,28\nperiods,annual",
                "ports",
                "port\nH\nA\nB",
                "terminals",
                "terminal,port,handling_teu_per_hour,market_share\nH,H,50,\nA,A,50,1\nB,B,50,1",
                "distances",
                "from,to,nautical_miles\nH,A,240\nH,B,240\nA,B,24",
                "ships",
                Files.readString(Path.of(BLACK_SEA, "ships.csv")),
                "monthly-throughput",
                IntStream.rangeClosed(1, 12)
                        .mapToObj(month -> "%1$s,A,1300,1300\n%1$s,B,%2$s,%2$s\n"
                                .formatted(YearMonth.of(2026, month), month > 9 ? 0 : 900))
                        .collect(Collectors.joining("", "month,terminal,import_teu,export_teu\n", "")));
        Path line = Files.createDirectory(folder.resolve("line"));
        for (Map.Entry<String, String> table : tables.entrySet()) {
            Files.writeString(line.resolve(table.getKey() + ".csv"), table.getValue());
        }
        Path plan = folder.resolve("plan." + format);

        Result result = feedernet("plan", line.toString(), "--out", plan.toString());

        String warning = "because the history ends in zeros: B import, B export from 2026-10 to 2026-12";
        assertThat(result.err()).contains(warning);
        assertThat(format.equals("xlsx") ? textsOfWorkbook(plan) : Files.readString(plan))
                .contains(warning);
    }

    private static String textsOfWorkbook(Path file) throws IOException {
        try (ZipFile workbook = new ZipFile(file.toFile())) {
            return new String(
                    workbook.getInputStream(workbook.getEntry("xl/sharedStrings.xml"))
                            .readAllBytes(),
                    StandardCharsets.UTF_8);
        }
    }

    @Test
    void aPlanInForceWithAFieldMissingIsRefused(@TempDir Path folder) throws IOException {
        Path broken = Files.writeString(
                folder.resolve("plan.json"), "{\"periods\": [{\"start\": \"2012-01-02\", \"weeks\": 13}]}");

        Result result = feedernet("plan", BLACK_SEA, "--in-force", broken.toString());

        assertThat(result.status()).isEqualTo(Feedernet.BAD_INPUT);
        assertThat(result.err()).contains("periods[0].design", "missing");
    }

    @Test
    void aStudyOfHubsGivesEachOnesOptimum() {
        Result result = feedernet(
                "study", BLACK_SEA, "--vary", "hub=Port Said,Candarli", "--format", "json", "--time-limit", "60");

        assertThat(result.json().at("/runs/0/totalCostUsd").asDouble()).isCloseTo(287_690_093.71, within(0.01));
        assertThat(result.json().at("/runs/1/totalCostUsd").asDouble()).isCloseTo(253_686_056.65, within(0.01));
        assertThat(result.json().get("cheapest").asInt()).isEqualTo(2);
        assertThat(result.err()).contains("[2/2]");
    }

    @Test
    void aStudyWithAWeeklyTableComparesPlans() {
        Result result = feedernet(
                "study",
                BLACK_SEA,
                "--demand",
                WEEKLY,
                "--vary",
                "periods=annual",
                "--format",
                "csv",
                "--time-limit",
                "60");

        assertThat(result.out())
                .startsWith("run,periods,total_cost_usd,")
                .contains("left_behind_teu", "1,annual,335947155.2");
    }

    @Test
    void aStudyWithoutAnyFeasibleRunSaysWhyAndFails() {
        Result result = feedernet("study", BLACK_SEA, "--vary", "max_voyage_days=1");

        assertThat(result.status()).isEqualTo(Feedernet.INFEASIBLE);
        assertThat(result.out()).contains("max_voyage_days");
    }

    @Test
    void aRoutingFolderIsStudiedByItsOwnSettings() {
        String aegean = EXAMPLES.resolve("aegean").toString();

        Result result =
                feedernet("study", aegean, "--vary", "capacity=1,100,200", "--iterations", "2000", "--format", "json");

        assertThat(result.json().get("runs"))
                .extracting(run -> run.get("feasible").asBoolean())
                .containsExactly(false, true, true);
        assertThat(result.json().get("cheapest").asInt()).isEqualTo(3);
        assertThat(feedernet("study", aegean, "--vary", "periods=annual").err()).contains("deadline_hours");
    }

    @Test
    void anUnknownValueIsRefusedBeforeAnyRun() {
        Result result = feedernet("study", BLACK_SEA, "--demand", WEEKLY, "--vary", "periods=annual,fortnightly");

        assertThat(result.status()).isEqualTo(Feedernet.BAD_INPUT);
        assertThat(result.err()).contains("fortnightly", "quarterly", "best-N").doesNotContain("[1/");
    }

    @Test
    void theLowestOfEachDirectionGivesItsKnownOptimum() {
        Result result = feedernet(
                "plan",
                BLACK_SEA,
                "--demand",
                WEEKLY,
                "--set",
                "periods=annual",
                "--set",
                "demand_rule=direction-low",
                "--format",
                "json",
                "--time-limit",
                "60");

        assertThat(result.json().get("totalCostUsd").asDouble()).isCloseTo(217_573_710, within(1.0));
        assertThat(result.err()).contains("This case has no overflow_usd_per_teu");
    }

    @Test
    void aReplayGivesEachWeeksServicesInTheFormThatEvaluateReads(@TempDir Path folder) throws IOException {
        String line = folder.resolve("line").toString();
        feedernet("init", line);
        Path weeks = Files.writeString(
                folder.resolve("weeks.csv"),
                "week_start,terminal,import_teu,export_teu\n2030-01-07,Izmir,300,200\n2030-01-14,Izmir,30000,200\n");

        Result result = feedernet("replay", line, "--actuals", weeks.toString(), "--format", "json");
        Path second = Files.writeString(
                folder.resolve("week.json"), result.json().at("/weeks/1").toString());

        assertThat(result.json().get("versions").asInt()).isEqualTo(1);
        assertThat(result.json().get("overflowTeu").asDouble()).isBetween(20_000.0, 30_200.0);
        assertThat(result.err()).contains("week 2 of 2, 2030-01-14: kept");
        assertThat(feedernet("evaluate", line, second.toString()).status()).isZero();
    }
}
