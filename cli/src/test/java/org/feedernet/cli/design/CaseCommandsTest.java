package org.feedernet.cli.design;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.feedernet.cli.Feedernet;
import org.feedernet.files.json.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CaseCommandsTest {
    private static final Path EXAMPLES = Path.of(System.getProperty("feedernet.root"), "examples");
    private static final String BLACK_SEA = EXAMPLES.resolve("black-sea").toString();

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @TempDir
    Path folder;

    @Test
    void evaluatePricesTheThesisDesign() {
        assertThat(run(
                        "evaluate",
                        BLACK_SEA,
                        EXAMPLES.resolve("published/black-sea-design.json").toString()))
                .isZero();
        assertThat(out.toString()).contains("Total cost  255,341,866.60 USD");
        assertThat(err.toString()).isEmpty();
    }

    @Test
    void evaluateListsEachBrokenRule() throws IOException {
        Path design = Files.writeString(
                folder.resolve("d.json"),
                "{\"services\": [{\"shipType\": \"feeder 1200\", \"calls\": [\"Izmir\", \"Ambarli 2\"]}]}");
        assertThat(run("evaluate", BLACK_SEA, design.toString(), "--format", "json"))
                .isEqualTo(Feedernet.INFEASIBLE);
        assertThat(Json.read(out.toString(), JsonNode.class).findValuesAsText("rule"))
                .contains("CAPACITY", "COVERAGE");
    }

    @Test
    void aNewCaseIsCheckedDesignedAndMapped() throws IOException {
        String workbook = folder.resolve("case.xlsx").toString();
        Path map = folder.resolve("map.geojson");
        assertThat(run("init", workbook)).isZero();
        assertThat(run("check", workbook)).isZero();
        assertThat(run("design", workbook, "--iterations", "50", "--out", map.toString()))
                .isZero();
        assertThat(Json.read(Files.readString(map), JsonNode.class).findValuesAsText("type"))
                .contains("FeatureCollection", "MultiLineString", "Point");
        assertThat(run("init", workbook)).isEqualTo(Feedernet.BAD_INPUT);
    }

    @Test
    void cargoLostToADraftLimitIsExplainedByCheckAndDesign() throws IOException {
        Path shallow = folder.resolve("shallow");
        run("init", shallow.toString());
        Files.writeString(
                shallow.resolve("ports.csv"),
                "port,draft_meters\nPiraeus,\nThessaloniki,\nIzmir,6\nLimassol,\nBeirut,\n");
        Files.writeString(
                shallow.resolve("ships.csv"),
                "ship_type,capacity_teu,speed_knots,sea_fuel_tons_per_day,port_fuel_tons_per_day,"
                        + "charter_in_usd_per_day,operating_usd_per_day,port_call_usd,set_up_hours,lay_up_hours,draft_meters\n"
                        + "Feeder,1700,19,48,2.4,12000,7000,18000,2,0,10\n");
        Files.writeString(
                shallow.resolve("freight-rates.csv"),
                "terminal,import_revenue_usd_per_teu,export_revenue_usd_per_teu\nIzmir,900,900\n");

        assertThat(run("check", shallow.toString())).isZero();
        assertThat(run("design", shallow.toString(), "--iterations", "50")).isZero();

        assertThat(err.toString()).contains("cargo will be declined", "draft limit of 6.0 m");
        assertThat(out.toString()).contains("Not carried Izmir: no ship is shallow enough");
    }

    @Test
    void plottedDistancesCanBeCorrectedAndGivenBack() throws IOException {
        Path own = folder.resolve("own");
        Path table = own.resolve("distances.csv");
        run("init", own.toString());
        assertThat(run("distances", own.toString(), "--out", table.toString())).isZero();
        Files.writeString(table, Files.readString(table).replaceFirst("Piraeus,Izmir,[\\d.]+", "Piraeus,Izmir,199"));

        assertThat(run("distances", own.toString(), "--format", "csv")).isZero();

        assertThat(out.toString()).contains("Piraeus,Izmir,199,").contains("Limassol,Beirut,");
        assertThat(err.toString()).doesNotContain("warning");
    }

    @Test
    void badSettingsAndPlacesAreRefusedBeforeSolving() {
        assertThat(run("design", BLACK_SEA, "--set", "hubb=Izmir")).isEqualTo(Feedernet.BAD_INPUT);
        assertThat(run(
                        "design",
                        BLACK_SEA,
                        "--out",
                        folder.resolve("no/such.json").toString()))
                .isEqualTo(Feedernet.BAD_INPUT);
        assertThat(run("check", folder.resolve("nothing").toString())).isEqualTo(Feedernet.BAD_INPUT);
        assertThat(err.toString())
                .contains(
                        "--set: no setting \"hubb\"; did you mean \"hub\"?",
                        "there is no folder",
                        "there is no such file or folder");
        assertThat(out.toString()).isEmpty();
    }

    private int run(String... arguments) {
        return Feedernet.run(new PrintWriter(out), new PrintWriter(err), arguments);
    }
}
