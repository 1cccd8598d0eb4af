package org.feedernet.files.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.feedernet.files.json.Json;
import org.feedernet.files.table.Upload;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.CurrentService;
import org.feedernet.model.cases.Vessel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LineTodayTest {
    private final List<String> warnings = new ArrayList<>();

    @TempDir
    Path folder;

    private Case read(String table, String text) throws IOException {
        CaseWriter.write(CaseTemplate.grids(), folder);
        Files.writeString(folder.resolve(table + ".csv"), text);
        return CaseReader.read(Upload.of(folder), Map.of(), warnings::add);
    }

    @Test
    void aRotationMayStartAnywhereInItsCycle() throws IOException {
        Case line = read(
                "current-services",
                "service,ship_type,calls,rotation,ships\nLevant,Feeder 800,,beirut + Piraeus + Limassol,2\n,Feeder 800,Piraeus+Izmir+Piraeus,,\n");

        assertThat(line.currentServices())
                .containsExactly(
                        new CurrentService("Levant", "Feeder 800", List.of("Limassol", "Beirut"), 2),
                        new CurrentService(null, "Feeder 800", List.of("Izmir"), null));
    }

    @Test
    void aServiceWithoutItsHubOrItsCallsIsRefusedByRow() {
        assertThatThrownBy(
                        () -> read(
                                "current-services",
                                "ship_type,calls,rotation\nFeeder 800,,Izmir+Beirut\nFeeder 800,,\nFeeder 800,Piraeus+Izmir,\n"))
                .hasMessageContainingAll(
                        "row 2, column rotation: a rotation calls at the hub Piraeus",
                        "row 3, column calls",
                        "row 4, column calls: calls leave out the hub");
    }

    @Test
    void theOwnedVesselsAreTheirTypesNumberAndSurviveARoundTrip() throws IOException {
        Case line = read(
                "vessels",
                "vessel,ship_type,tenure,until,usd_per_day,imo\nAlpha,Feeder 800,Owned,,,IMO 1234567\nBeta,Feeder 800,chartered,2031-03-01,7500,\n");

        assertThat(warnings).isEmpty();
        assertThat(line.ships().get(0).owned()).isEqualTo(1);
        assertThat(line.vessels())
                .containsExactly(
                        new Vessel("Alpha", "Feeder 800", Vessel.Tenure.OWNED, null, null, "1234567"),
                        new Vessel(
                                "Beta", "Feeder 800", Vessel.Tenure.CHARTERED, LocalDate.of(2031, 3, 1), 7500.0, null));
        assertThat(CaseReader.read(CaseWriter.export(line, "xlsx").bytes(), null))
                .isEqualTo(line);
        assertThat(CaseReader.read(Json.write(line).getBytes(StandardCharsets.UTF_8), null))
                .isEqualTo(line);
    }

    @Test
    void aCharterWithoutAnEndAndAMistypedImoNumberAreWarnedOf() throws IOException {
        read("vessels", "vessel,ship_type,tenure,imo\nAlpha,Feeder 800,chartered,1234568\n");

        assertThat(warnings)
                .anyMatch(warning -> warning.contains("no until date"))
                .anyMatch(warning -> warning.contains("wrong check digit"));
    }

    @Test
    void anUnknownTenureIsRefused() {
        assertThatThrownBy(() -> read("vessels", "vessel,ship_type,tenure\nAlpha,Feeder 800,borrowed\n"))
                .hasMessageContaining("row 2, column tenure: \"borrowed\" must be owned or chartered");
    }
}
