package org.feedernet.cli.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.feedernet.cli.Feedernet;
import org.feedernet.files.json.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LaneCommandsTest {
    private static final String ROOT = System.getProperty("feedernet.root");
    private static final String NORTH_EUROPE = ROOT + "/examples/north-europe-lanes";

    private StringWriter out = new StringWriter();
    private StringWriter err = new StringWriter();

    @TempDir
    Path folder;

    @Test
    void theTemplateIsCheckedAndDesignedWithoutAWarning() {
        assertThat(run("init", "--lanes", file("case.xlsx"))).isZero();
        assertThat(run("check", file("case.xlsx"))).isZero();
        assertThat(err.toString()).isEmpty();
        assertThat(run("design", file("case.xlsx"), "--iterations", "2000", "--full"))
                .isZero();
        assertThat(out.toString()).contains("for 8 lanes", "Piraeus + Limassol", "On board", "Profit ");
    }

    @ParameterizedTest
    @ValueSource(strings = {"design.json", "design.xlsx"})
    void aDesignThatWasWrittenOutIsReadBackWithItsPathsAndWays(String name) {
        assertThat(run("design", NORTH_EUROPE, "--iterations", "1500", "--out", file(name)))
                .isZero();
        assertThat(run("design", NORTH_EUROPE, "--iterations", "1500", "--format", "json"))
                .isZero();
        double designedUsd = profitUsd();
        assertThat(run("evaluate", NORTH_EUROPE, file(name), "--format", "json"))
                .isZero();
        assertThat(profitUsd()).isCloseTo(designedUsd, within(0.01));
        assertThat(run("evaluate", NORTH_EUROPE, file(name), "--set", "demand_factor=0.5"))
                .isEqualTo(Feedernet.INFEASIBLE);
        assertThat(err.toString()).contains("--reroute");
        assertThat(run("evaluate", NORTH_EUROPE, file(name), "--set", "demand_factor=0.5", "--reroute"))
                .isZero();
    }

    @Test
    void theThesisSearchSaysThatItTakesNoLanes() {
        assertThat(run("design", NORTH_EUROPE, "--algorithm", "ans")).isEqualTo(Feedernet.BAD_INPUT);
        assertThat(err.toString()).contains("does not take a case with lanes");
    }

    @Test
    void theTemplateIsPlannedKeptStudiedAndReplayed() {
        assertThat(run("init", "--lanes", file("case.xlsx"))).isZero();

        assertThat(briefly("plan", "--out", file("plan.json"))).isZero();
        assertThat(briefly("plan", "--in-force", file("plan.json"))).isZero();
        assertThat(err.toString()).contains("plan kept");
        assertThat(out.toString()).contains("for 8 lanes", "Rotation", "Profit ");
        assertThat(briefly("plan", "--in-force", file("plan.json"), "--format", "csv"))
                .isZero();
        assertThat(out.toString()).startsWith("period_start,weeks,service,name,ship_type,ships,rotation,");
        assertThat(briefly("study", "--vary", "demand_factor=1,2", "--format", "json"))
                .isZero();
        assertThat(Json.read(out.toString(), JsonNode.class).get("cheapest").asInt())
                .isOne();
        assertThat(run("forecast", file("case.xlsx"), "--horizon", "2", "--out", file("weeks.csv")))
                .isZero();
        assertThat(briefly("replay", "--actuals", file("weeks.csv"), "--format", "json"))
                .isZero();
        assertThat(Json.read(out.toString(), JsonNode.class).get("versions").asInt())
                .isOne();
    }

    @Test
    void aMapHasEachLegWithItsCargo() {
        assertThat(run("init", "--lanes", file("case.xlsx"))).isZero();

        assertThat(briefly("design", "--format", "geojson")).isZero();

        assertThat(Json.read(out.toString(), JsonNode.class).get("features"))
                .filteredOn(feature -> feature.at("/properties/kind").asText().equals("leg"))
                .isNotEmpty()
                .allSatisfy(leg -> assertThat(leg.at("/geometry/coordinates")).isNotEmpty())
                .anySatisfy(leg -> assertThat(leg.at("/properties/onBoard").has("Piraeus>Izmir"))
                        .isTrue());
    }

    /** On the template, for a short season and with few steps. */
    private int briefly(String command, String... more) {
        return run(Stream.concat(
                        Stream.of(
                                command,
                                file("case.xlsx"),
                                "--iterations",
                                "600",
                                "--set",
                                "season_days=56",
                                "--set",
                                "periods=4+4"),
                        Stream.of(more))
                .toArray(String[]::new));
    }

    /** The networks of Brouer, Desaulniers and Pisinger (2014), with idle fuel charged for every day not at sea. */
    @ParameterizedTest
    @CsvSource({"Baltic, 244769", "WAF, 5588568", "Pacific, 3065784"})
    void aPublishedNetworkEarnsItsPublishedProfit(String instance, double usd) {
        assertThat(evaluatePublished(instance)).isZero();
        assertThat(profitUsd()).isCloseTo(usd, within(1.0));
    }

    @Test
    void thePublishedMediterraneanNetworkHasTooFewShipsOnOneService() {
        assertThat(evaluatePublished("Mediterranean")).isEqualTo(Feedernet.INFEASIBLE);
        assertThat(out.toString()).contains("it needs 2 ships to keep its frequency, not 1");
    }

    @Test
    void aForecastByLaneIsAWeeklyTableThatCanBeGivenBack() {
        assertThat(run("init", "--lanes", file("case.xlsx"))).isZero();
        assertThat(run("forecast", file("case.xlsx"), "--horizon", "2", "--out", file("weeks.csv")))
                .isZero();
        assertThat(folder.resolve("weeks.csv"))
                .content()
                .startsWith("week_start,origin,destination,teu,p10,p90")
                .contains(",Piraeus + Limassol,Beirut,450,");
        assertThat(run("forecast", file("case.xlsx"), "--actuals", file("weeks.csv")))
                .isZero();
        assertThat(out.toString()).contains("Piraeus + Limassol");
    }

    private int evaluatePublished(String instance) {
        Path data = Path.of(System.getenv().getOrDefault("FEEDERNET_DATA", ROOT + "/../shared/data"), "linerlib");
        assumeTrue(
                Files.isDirectory(data.resolve("published")),
                "LINER-LIB's published networks are not in " + data + "; set FEEDERNET_DATA");
        assertThat(run("import", "linerlib", data.toString(), instance, "--lanes", "--out", file("case")))
                .isZero();
        return run(
                "evaluate",
                file("case"),
                data.resolve("published/" + instance + ".json").toString(),
                "--format",
                "json");
    }

    private double profitUsd() {
        return Json.read(out.toString(), JsonNode.class).get("weeklyProfitUsd").asDouble();
    }

    private String file(String name) {
        return folder.resolve(name).toString();
    }

    private int run(String... arguments) {
        out = new StringWriter();
        err = new StringWriter();
        return Feedernet.run(new PrintWriter(out), new PrintWriter(err), arguments);
    }
}
