package org.feedernet.files.cases;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.feedernet.files.json.Json;
import org.feedernet.files.output.Export;
import org.feedernet.files.table.Upload;
import org.feedernet.model.InvalidInputException;
import org.feedernet.model.cases.Case;
import org.junit.jupiter.api.Test;

/** Damaged input is read, or refused with a message; it never crashes a reader. -Dfuzz.rounds=N digs deeper. */
class FuzzTest {
    private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 300);
    private static final List<String> SCRAPS = List.of(
            "\"",
            ",",
            ";",
            "\t",
            "\n",
            "\r",
            "\0",
            ".",
            "-",
            "+",
            "%",
            "/",
            "{",
            "}",
            "[",
            "]",
            "null",
            "1e999",
            "1e-999",
            "99999999999",
            "NaN",
            "31/02/2012",
            "1.234",
            "1,234",
            "١٢",
            "ı",
            "\ud83d\ude00",
            "\\ud800",
            "<",
            "&",
            "=",
            "#N/A",
            "ZZZZZZ",
            " 25:61",
            "Total",
            "x".repeat(300));
    private static final Case CLEAN = SampleFiles.read(SampleFiles.tables());

    private final SplittableRandom random = new SplittableRandom(7);

    @Test
    void damagedTablesOfACaseGiveOnlyClearErrors() {
        fuzz(() -> {
            Map<String, String> tables = SampleFiles.tables();
            String file = List.copyOf(tables.keySet()).get(random.nextInt(tables.size()));
            tables.put(file, damage(tables.get(file)));
            Case accepted = SampleFiles.read(tables);
            assertThat(CaseReader.read(bytes(Json.write(accepted)), null)).isEqualTo(accepted);
        });
    }

    @Test
    void damagedJsonGivesOnlyClearErrors() {
        String json = Json.write(CLEAN);
        fuzz(() -> CaseReader.read(bytes(damage(json)), null));
        String design =
                "{\"services\":[{\"shipType\":\"-Feeder\",\"ships\":2,\"calls\":[\"Varna\"],\"shares\":[{\"importShare\":0.5,\"exportShare\":1}]}]}";
        fuzz(() -> DesignReader.read(Upload.of(bytes(damage(design)), null), CLEAN));
    }

    @Test
    void damagedWeeklyTablesGiveOnlyClearErrors() {
        String table =
                "week_start;terminal;import_teu;export_teu\n02/01/2012;İzmir;1.234,5;2\n9 Jan 2012 10:00;Varna;3;4\n40924;Varna;5;6\n";
        fuzz(() -> WeeklyTableReader.readForecast(Upload.of(bytes(damage(table)), null), CLEAN));
        fuzz(() -> WeeklyTableReader.read(Upload.of(flip(bytes(table)), null), CLEAN));
    }

    @Test
    void damagedZipsAndWorkbooksGiveOnlyClearErrors() throws IOException {
        byte[] zipped = CaseWriter.export(CLEAN, "zip").bytes();
        fuzz(() -> CaseReader.read(flip(zipped), null));
        byte[] workbook =
                Export.of(CaseWriter.grids(CLEAN).subList(0, 6), "xlsx").bytes();
        Map<String, String> parts = new LinkedHashMap<>();
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(workbook))
                .get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                parts.put(
                        entry.getName(), new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8));
            }
        }
        fuzz(() -> {
            Map<String, String> damaged = new LinkedHashMap<>(parts);
            damaged.computeIfPresent(
                    List.copyOf(parts.keySet()).get(random.nextInt(parts.size())), (name, xml) -> damage(xml));
            CaseReader.read(SampleFiles.zip(damaged, "", FuzzTest::bytes), null);
        });
    }

    private void fuzz(Runnable attempt) {
        int refusals = 0;
        for (int round = 0; round < ROUNDS; round++) {
            try {
                attempt.run();
            } catch (InvalidInputException refusal) {
                refusals++;
                assertThat(refusal.errors()).isNotEmpty().allSatisfy(error -> {
                    assertThat(error.file()).as(error.message()).isNotBlank();
                    assertThat(error.message()).isNotBlank().doesNotContain("Exception", "java.", "For input string");
                });
            }
        }
        assertThat(refusals).isGreaterThan(ROUNDS / 4);
    }

    private String damage(String text) {
        StringBuilder damaged = new StringBuilder(text);
        for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
            int at = random.nextInt(damaged.length() + 1);
            damaged.replace(
                    at,
                    at + random.nextInt(4) * random.nextInt(4),
                    random.nextInt(5) == 0 ? "" : SCRAPS.get(random.nextInt(SCRAPS.size())));
        }
        return damaged.toString();
    }

    private byte[] flip(byte[] original) {
        byte[] damaged = Arrays.copyOf(
                original, random.nextInt(10) == 0 ? 1 + random.nextInt(original.length) : original.length);
        for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
            damaged[random.nextInt(damaged.length)] = (byte) random.nextInt(256);
        }
        return damaged;
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
