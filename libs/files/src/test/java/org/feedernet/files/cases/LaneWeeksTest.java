package org.feedernet.files.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.feedernet.files.json.Json;
import org.feedernet.files.table.Upload;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.Lane;
import org.feedernet.model.demand.WeeklyVolume;
import org.junit.jupiter.api.Test;

class LaneWeeksTest {
    private static final LocalDate WEEK = LocalDate.of(2012, 1, 2);
    private static final String HEADER = "week_start,origin,destination,teu\n";
    private static final String OUT = Lane.key(List.of("Çandarlı", "İzmir"), List.of("Varna"));
    private static final String BACK = Lane.key(List.of("Varna"), List.of("İzmir"));

    private final List<String> warnings = new ArrayList<>();

    @Test
    void rowsForTheTerminalsOfOneLaneAddUp() {
        assertThat(
                        read(
                                HEADER
                                        + "2012-01-02,Izmir,Varna,60\n2012-01-02,Candarli,Varna,45\n2012-01-09,Izmir + Candarli,Varna,90\n"))
                .containsExactly(new WeeklyVolume(WEEK, OUT, 105, 0), new WeeklyVolume(WEEK.plusWeeks(1), OUT, 90, 0));
        assertThat(warnings).isEmpty();
    }

    @Test
    void aPartOfALaneAndATenfoldWeekAreDoubted() {
        read(HEADER + "2012-01-02,Izmir,Varna,60\n2012-01-02,Varna,Izmir,800\n");
        assertThat(warnings).hasSize(2);
        assertThat(warnings.get(0)).contains("row 2", "no row of that lane names Çandarlı");
        assertThat(warnings.get(1)).contains("row 3", "a week by the case's lanes");
    }

    @Test
    void weeksMayRunAcrossTheColumns() {
        assertThat(read("POD,POL,2012-01-02,2012-01-09,2012-01-16\nIzmir,Varna,70,80,90\n"))
                .containsExactly(
                        new WeeklyVolume(WEEK, BACK, 70, 0),
                        new WeeklyVolume(WEEK.plusWeeks(1), BACK, 80, 0),
                        new WeeklyVolume(WEEK.plusWeeks(2), BACK, 90, 0));
    }

    @Test
    void eachBadRowIsNamedWithItsCure() {
        assertThatThrownBy(
                        () -> read(
                                HEADER
                                        + "2012-01-02,Varna,Candarli,1\n2012-01-03,Varna,Izmir,1\n2012-01-09,Varna,Izmir,1\n2012-01-09,varna,IZMIR,2\n"))
                .hasMessageContainingAll(
                        "row 2, column destination: the case has no lane from Varna to Çandarlı; add it",
                        "row 3, column week_start: 2012-01-03 is a Tuesday",
                        "row 5: Varna to İzmir in the week of 2012-01-09 is already in row 4");
    }

    @Test
    void aCasesActualsSurviveAWorkbookAndJson() {
        Case given = withActuals(HEADER + "2011-12-26,Candarli + Izmir,Varna,95.5\n");
        assertThat(given.actuals()).containsExactly(new WeeklyVolume(WEEK.minusWeeks(1), OUT, 95.5, 0));
        assertThat(CaseReader.read(CaseWriter.export(given, "xlsx").bytes(), null))
                .isEqualTo(given);
        String json = Json.write(given);
        assertThat(json).contains("\"origin\":[\"Çandarlı\",\"İzmir\"],\"destination\":[\"Varna\"],\"teu\":95.5");
        assertThat(Json.read(json, Case.class)).isEqualTo(given);
        assertThat(CaseReader.read(json.getBytes(StandardCharsets.UTF_8), null)).isEqualTo(given);
    }

    private List<WeeklyVolume> read(String table) {
        return WeeklyTableReader.read(
                Upload.named("weeks.csv", table.getBytes(StandardCharsets.UTF_8)), withActuals(HEADER), warnings::add);
    }

    private static Case withActuals(String actuals) {
        Map<String, String> tables = LaneTableTest.withLanes(
                "origin,destination,teu_per_week\nCandarli + Izmir,Varna,100\nVarna,Izmir,80\n");
        tables.keySet().removeAll(List.of("yearly-throughput.csv", "monthly-throughput.csv"));
        tables.put("actuals.csv", actuals);
        return SampleFiles.read(tables);
    }
}
