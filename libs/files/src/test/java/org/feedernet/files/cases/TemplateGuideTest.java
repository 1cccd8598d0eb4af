package org.feedernet.files.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.feedernet.model.cases.Case;
import org.feedernet.model.demand.Adjustment;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TemplateGuideTest {
    @Test
    void theWorkbookHasNotesAndListsAndStillReadsAsItsCase(@TempDir Path folder) throws IOException {
        byte[] workbook = CaseTemplate.export("xlsx").bytes();
        StringBuilder xml = new StringBuilder();
        try (ZipFile zip = new ZipFile(
                Files.write(folder.resolve("template.xlsx"), workbook).toFile())) {
            for (ZipEntry part : zip.stream().toList()) {
                xml.append(new String(zip.getInputStream(part).readAllBytes(), StandardCharsets.UTF_8));
            }
        }
        assertThat(xml.toString().replace("&quot;", "\""))
                .contains(
                        "The hire of a chartered ship. Needed in every row.",
                        "terminals!$A$2:$A$1001",
                        "\"owned,chartered\"",
                        "\"live,replay\"");
        assertThat(CaseReader.read(workbook, null))
                .isEqualTo(CaseReader.read(CaseTemplate.export("zip").bytes(), null));
    }

    @Test
    void adjustmentsComeBackFromADownloadAndAWrongOneIsPlaced() {
        LocalDate from = LocalDate.of(2030, 3, 4);
        Case template = CaseReader.read(CaseTemplate.export("zip").bytes(), null);
        Case adjusted = template.toBuilder()
                .adjustments(List.of(new Adjustment("Izmir", from, null, -40, 0, 0, 12.5, "=Lost, in part")))
                .build();
        Case misspelt = template.toBuilder()
                .adjustments(List.of(new Adjustment("Ismir", from, null, 40, 0, 0, 0, "")))
                .build();

        for (String format : List.of("xlsx", "zip")) {
            assertThat(CaseReader.read(CaseWriter.export(adjusted, format).bytes(), null))
                    .isEqualTo(adjusted);
        }
        assertThatThrownBy(
                        () -> CaseReader.read(CaseWriter.export(misspelt, "zip").bytes(), null))
                .hasMessageContainingAll("adjustments", "row 2", "Izmir");
    }
}
