package org.feedernet.files.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.feedernet.files.table.Upload;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.Lane;
import org.feedernet.model.lanes.LaneNetwork;
import org.feedernet.model.lanes.LaneRotation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LaneTableTest {
    private static final String HEADER = "origin,destination,teu_per_week,revenue_usd_per_teu,max_transit_days\n";

    @TempDir
    Path folder;

    @Test
    void lanesAreReadInAnySpellingAndSurviveAWorkbook() {
        Case read = SampleFiles.read(withLanes(
                "From;To;FFE per week;Revenue USD per FFE\ncandarli + IZMIR;Varna;50,5;900\nVarna;Izmir;20;\n"));
        assertThat(read.lanes())
                .containsExactly(
                        new Lane(List.of("Çandarlı", "İzmir"), List.of("Varna"), 101, 450.0, 0, null),
                        new Lane(List.of("Varna"), List.of("İzmir"), 40, null, 0, null));
        CaseWriter.write(CaseWriter.grids(read), folder.resolve("case.xlsx"));
        assertThat(CaseReader.read(folder.resolve("case.xlsx")).lanes()).isEqualTo(read.lanes());
    }

    @Test
    void eachBadLaneIsNamedByItsRowWithTheCure() {
        assertThatThrownBy(() -> SampleFiles.read(
                        withLanes(HEADER + "Varna,Izmir,1,,\nVarna,Izmr,1,,\nVarna + Izmir,Izmir,1,,\n")))
                .hasMessageContainingAll(
                        "lanes.csv row 3, column destination: no terminal \"Izmr\"; did you mean \"İzmir\"?",
                        "row 4, column destination: İzmir is both origin and destination");
    }

    @Test
    void aTableWithoutUsableLanesIsBlamedAndNotTheMissingHub() {
        assertThatThrownBy(() -> SampleFiles.read(withLanes("origin,teu_per_week\nVarna,1\n")))
                .hasMessageContaining("destination")
                .hasMessageNotContaining("hub");
        assertThatThrownBy(() -> SampleFiles.read(withLanes(HEADER)))
                .hasMessageContaining("lanes.csv: the table has no rows");
    }

    @Test
    void aRowOfTotalsIsNoLane() {
        assertThat(SampleFiles.read(withLanes(HEADER + "Varna,Izmir,1,,\nIzmir,Varna,2,,\nTotal,,3,,\n"))
                        .lanes())
                .hasSize(2);
    }

    @Test
    void aLaneThatNoShipCanServeIsRefused() {
        Map<String, String> tables =
                withLanes(HEADER + "Varna,Izmir,1,500,\nVarna,Candarli,1,,0.9\nVarna,Candarli,1,500,0.9\n");
        tables.compute(
                "ships.csv",
                (name, text) -> text.replace("charter_limit", "draft_meters").replace(",4\n", ",11\n"));
        assertThatThrownBy(() -> SampleFiles.read(tables))
                .hasMessageContainingAll(
                        "row 2, column destination: no ship type can call at İzmir",
                        "row 3, column max_transit_days: the fastest ship needs 1.0 days for the 420 miles")
                .hasMessageNotContaining("row 4");
    }

    @Test
    void lanesBesideDemandOrFreightRatesAreRefused() {
        assertThatThrownBy(() -> SampleFiles.read(SampleFiles.with("lanes.csv", HEADER + "Varna,Izmir,1,,\n")))
                .hasMessageContainingAll(
                        "demand.csv row 2: a case has either demand or lanes",
                        "freight-rates.csv row 2: a case with lanes has its rates in lanes");
    }

    @Test
    void twoPortsMayHaveARowForEachWay() {
        String distances =
                "from,to,nautical_miles,via\nVarna,Izmir,450,Bosporus\nVarna,Izmir,900,\nCandarli,Izmir,56,\n";
        Map<String, String> tables = withLanes(HEADER + "Varna,Izmir,1,,\n");
        tables.put("distances.csv", distances);
        assertThat(SampleFiles.read(tables).distances()).hasSize(3);
        assertThatThrownBy(() ->
                        SampleFiles.read(SampleFiles.with("distances.csv", distances + "Varna,Izmir,460,Bosporus\n")))
                .hasMessageContaining("keep one");
    }

    @Test
    void aRotationMayUseCodesAndRepeatItsFirstCall() {
        assertThat(network("ship_type,rotation,via\n-Feeder,TRIZM > varna > TRIZM,Bosporus + none\n")
                        .services())
                .containsExactly(new LaneRotation(
                        null,
                        "-Feeder",
                        List.of("İzmir", "Varna"),
                        null,
                        null,
                        Map.of(0, List.of("Bosporus"), 1, List.of())));
        assertThatThrownBy(() -> network("ship_type,calls\n-Feeder,Varna\n"))
                .hasMessageContaining("row 2, column calls: a case with lanes has no hub");
    }

    @Test
    void theLegsOfAnEditedRotationKeepTheirOwnPassages() {
        String json = """
                {"services": [{"shipType": "-Feeder", "rotation": ["Çandarlı", "İzmir", "Varna"],
                  "legs": [{"from": "İzmir", "to": "Varna", "via": ["Bosporus"]}, {"from": "Varna", "to": "İzmir", "via": []}]}]}""";
        assertThat(network(json).services().get(0).via()).isEqualTo(Map.of(1, List.of("Bosporus")));
    }

    private static LaneNetwork network(String text) {
        return LaneNetworkReader.read(
                Upload.named("design", text.getBytes(StandardCharsets.UTF_8)),
                SampleFiles.read(withLanes(HEADER + "Varna,Izmir,1,,\n")),
                warning -> {});
    }

    static Map<String, String> withLanes(String lanes) {
        Map<String, String> tables = SampleFiles.with("lanes.csv", lanes);
        tables.keySet().removeAll(List.of("demand.csv", "freight-rates.csv", "actuals.csv"));
        tables.compute("settings.csv", (name, text) -> text.replace("hub,Çandarlı\n", ""));
        return tables;
    }
}
