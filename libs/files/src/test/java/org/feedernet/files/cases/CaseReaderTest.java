package org.feedernet.files.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.feedernet.files.cases.SampleFiles.read;
import static org.feedernet.files.cases.SampleFiles.tables;
import static org.feedernet.files.cases.SampleFiles.with;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.feedernet.files.json.Json;
import org.feedernet.files.output.Export;
import org.feedernet.files.output.Report;
import org.feedernet.files.table.Cell;
import org.feedernet.files.table.Upload;
import org.feedernet.model.InputError;
import org.feedernet.model.InvalidInputException;
import org.feedernet.model.cases.Case;
import org.feedernet.model.costing.Evaluator;
import org.feedernet.model.demand.Cargo;
import org.feedernet.model.demand.WeeklyDemand;
import org.feedernet.model.design.Design;
import org.feedernet.model.design.DesignProblem;
import org.feedernet.model.design.Rotation;
import org.feedernet.model.design.Share;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CaseReaderTest {
    private static final Case CLEAN = read(tables());

    @Test
    void theThesisDesignCostsItsPublishedFigure() {
        List<String> warnings = new ArrayList<>();
        Case blackSea = CaseReader.read(Upload.of(SampleFiles.EXAMPLES.resolve("black-sea")), Map.of(), warnings::add);
        List<Rotation> design =
                DesignReader.read(Upload.of(SampleFiles.EXAMPLES.resolve("published/black-sea-design.json")), blackSea);
        assertThat(new Evaluator(DesignProblem.of(blackSea))
                        .evaluate(design)
                        .design()
                        .totalCostUsd())
                .isCloseTo(255_341_866.60, within(0.005));
        assertThat(warnings).isEmpty();
    }

    @Test
    void aJsonNumberTooLargeToHoldIsQuotedAsItIsWritten() {
        byte[] json = Json.write(CLEAN).replace("38.925", "1e999").getBytes(StandardCharsets.UTF_8);
        assertThatThrownBy(() -> CaseReader.read(json, null)).hasMessageContaining("\"1e999\" must be from -90 to 90");
    }

    @Test
    void everyFormOfACaseReadsBackTheSame(@TempDir Path folder) {
        assertThat(CaseReader.read(Json.write(CLEAN).getBytes(StandardCharsets.UTF_8), "application/json"))
                .isEqualTo(CLEAN);
        for (String name : List.of("case", "case.zip", "case.xlsx")) {
            CaseWriter.write(CaseWriter.grids(CLEAN), folder.resolve(name));
            assertThat(CaseReader.read(folder.resolve(name))).as(name).isEqualTo(CLEAN);
            assertThatThrownBy(() -> CaseWriter.write(CaseWriter.grids(CLEAN), folder.resolve(name)))
                    .hasMessageContaining("exists already");
        }
    }

    @Test
    void theTemplateIsAValidCaseWithoutWarnings() {
        for (String format : List.of("xlsx", "zip")) {
            List<String> warnings = new ArrayList<>();
            assertThat(CaseReader.read(Upload.of(CaseTemplate.export(format).bytes(), null), Map.of(), warnings::add)
                            .terminals())
                    .hasSize(5);
            assertThat(warnings).isEmpty();
        }
    }

    @Test
    void aCaseSavedByTurkishExcelAndZippedOnAMacIsTheCleanCase() {
        Map<String, String> saved = new LinkedHashMap<>();
        tables().forEach((name, text) -> saved.put(
                name.toUpperCase(Locale.ROOT).replace('-', ' '),
                text.replace(',', ';')
                        .replace('.', ',')
                        .replace("1100,5", "1.100,5")
                        .replace("22000", "22.000")
                        .replace("2012-01-02", "02.01.2012")
                        .replace("0,31", "31%")
                        .replace("\n", "\r\n")));
        saved.put("__MACOSX/._PORTS.CSV", "\0\5");
        assertThat(CaseReader.read(
                        SampleFiles.zip(saved, "My case/", text -> text.getBytes(Charset.forName("windows-1254"))),
                        null))
                .isEqualTo(CLEAN);
    }

    @Test
    void namesMatchInAnyCaseAndSpacing() {
        assertThat(read(with(
                        "demand.csv",
                        "Terminal,Import TEU per week,Export TEU per week\nIZMIR,1100.5,900\n varna ,245,210")))
                .isEqualTo(CLEAN);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ",Çandarlı,İzmir,Varna\nÇandarlı,0,56,420\nİzmir,56,0,1450.5\nVarna,420,1450.5,0",
                "Distances\n\nfrom / to;Candarli;Izmir;Varna\nCandarli;-;56;420\nIzmir;;-;1.450,5\nVarna;;;-",
                "Çandarlı,İzmir,Varna\nÇandarlı,0,56,420\nİzmir,0,0,1450.5\nVarna,0,0,0"
            })
    void aMatrixOfDistancesIsTheSameAsAList(String matrix) {
        assertThat(read(with("distances.csv", matrix))).isEqualTo(CLEAN);
    }

    @Test
    void allErrorsAreReportedTogetherWithTheirPlaces() {
        Map<String, String> tables = with(
                "demand.csv",
                "terminal,import_teu_per_week,export_teu_per_week\nVarnna,1,2\n\nİzmir,many,-2\nVarna,1,1\nVARNA,2,2");
        tables.merge("settings.csv", "frequncy_days,7\nclock,fast\nshuttle_ship_type,Raft\n", String::concat);
        assertThatThrownBy(() -> read(tables))
                .isInstanceOfSatisfying(
                        InvalidInputException.class,
                        refusal -> assertThat(refusal.errors())
                                .extracting(InputError::file, InputError::row, InputError::column)
                                .containsExactly(
                                        tuple("demand.csv", 2, "terminal"),
                                        tuple("demand.csv", 4, "import_teu_per_week"),
                                        tuple("demand.csv", 4, "export_teu_per_week"),
                                        tuple("demand.csv", 6, null),
                                        tuple("settings.csv", 7, "setting"),
                                        tuple("settings.csv", 8, "value"),
                                        tuple("settings.csv", 9, "value")))
                .hasMessageContainingAll(
                        "no terminal \"Varnna\"; did you mean \"Varna\"?",
                        "did you mean \"frequency_days\"?",
                        "Varna is already in row 5");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '=',
            value = {
                "distances.csv=from,to,nautical_miles/İzmir,Varna,1/İzmir,Varna,2=an earlier row gives 1 miles",
                "terminals.csv=terminal,port,handling_teu_per_hour,market_share/Çandarlı,Çandarlı,50,31=add the % sign",
                "terminals.csv=terminal,port,handling_teu_per_hour/Çandarlı,Çandarlı,0=must be above 0",
                "ships.csv=''=ships.csv: this is empty",
                "old/ports.csv=port/A=the table ports is also in ports.csv",
                "actuals.csv=week_start,terminal,import_teu,export_teu/2011-12-27,Varna,1,1=its week starts on 2011-12-26"
            })
    void aFaultyTableIsRefusedWithItsCause(String file, String text, String message) {
        assertThatThrownBy(() -> read(with(file, text.replace('/', '\n'))))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aMisspeltTableIsNotLeftOutQuietly() {
        Map<String, String> tables = tables();
        tables.put("port-cals.csv", tables.remove("port-calls.csv"));
        assertThatThrownBy(() -> read(tables)).hasMessageContaining("did you mean \"port-calls\"?");
    }

    @Test
    void aDistanceMayBeMissingBetweenPortsWithPositions() {
        assertThat(read(with("distances.csv", "from,to,nautical_miles\nÇandarlı,İzmir,56\nİzmir,Varna,1450"))
                        .distances())
                .hasSize(2);
    }

    @Test
    void aForecastSkipsNoWeekAndItsWeekdayTellsDayFromMonth() {
        String header = "week_start,terminal,import_teu,export_teu\n";
        WeeklyDemand weeks =
                WeeklyTableReader.readForecast(upload(header + "09/01/2012,izmir,3,4\n02/01/2012,Varna,1,2"), CLEAN);
        assertThat(weeks.firstWeek()).isEqualTo("2012-01-02");
        assertThat(weeks.week(1).at("İzmir")).isEqualTo(new Cargo(3, 4));
        assertThatThrownBy(() -> WeeklyTableReader.readForecast(
                        upload(header + "2012-01-02,Varna,1,2\n2012-01-16,Varna,1,2"), CLEAN))
                .hasMessageContaining("no row for the week of 2012-01-09");
    }

    @Test
    void aDownloadedDesignIsRoundedToCents() {
        Rotation given = new Rotation("-Feeder", List.of("İzmir", "Varna"), 3, null);
        Design design =
                new Evaluator(DesignProblem.of(CLEAN)).evaluate(List.of(given)).design();
        assertThat(Report.of(design).get(0).csv()).containsPattern("\\.\\d{5}");
        assertThat(new String(Export.of(CLEAN, design, "csv").bytes(), StandardCharsets.UTF_8))
                .doesNotContainPattern("\\.\\d{5}")
                .contains(Cell.of(Math.round(100 * design.services().get(0).costUsd()) / 100.0)
                        .text());
    }

    @Test
    void aDesignReadsBackFromEachOfItsOutputs() {
        Rotation given =
                new Rotation("-Feeder", List.of("İzmir", "Varna"), 3, List.of(Share.ALL, new Share(0.25, 0.0001)));
        Design design =
                new Evaluator(DesignProblem.of(CLEAN)).evaluate(List.of(given)).design();
        assertThat(DesignReader.read(upload(Json.pretty(design)), CLEAN)).containsExactly(given);
        for (String format : List.of("csv", "xlsx", "zip")) {
            assertThat(DesignReader.read(
                            Upload.of(Export.of(CLEAN, design, format).bytes(), null), CLEAN))
                    .as(format)
                    .containsExactly(given);
        }
    }

    @Test
    void aDesignsOwnSecondHubReadsBackButCannotBeLocked() {
        Case open = CLEAN.withSettings(Map.of("second_hub_candidates", "all")).toBuilder()
                .lockedServices(List.of())
                .build();
        Rotation relayed = new Rotation("-Feeder", List.of("Varna"), 3, null, "İzmir");
        Design design =
                new Evaluator(DesignProblem.of(open)).evaluate(List.of(relayed)).design();
        for (String format : List.of("csv", "xlsx", "zip")) {
            assertThat(DesignReader.read(
                            Upload.of(Export.of(open, design, format).bytes(), null), open))
                    .as(format)
                    .startsWith(relayed)
                    .isEqualTo(design.rotations());
        }
        assertThatThrownBy(() -> DesignReader.read(upload("ship_type,calls,hub\nx,Varna,Izmer"), open))
                .hasMessageContaining("did you mean \"İzmir\"");
        assertThatThrownBy(() -> DesignReader.locks(List.of(Json.mapper().valueToTree(relayed)), open))
                .hasMessageContaining("cannot be locked");
    }

    private static Upload upload(String text) {
        return Upload.named("file", text.getBytes(StandardCharsets.UTF_8));
    }
}
