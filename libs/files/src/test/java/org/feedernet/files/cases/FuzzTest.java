package org.feedernet.files.cases;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.feedernet.files.Fuzzer;
import org.feedernet.files.json.Json;
import org.feedernet.files.output.Export;
import org.feedernet.files.series.SeriesColumns;
import org.feedernet.files.series.SeriesReader;
import org.feedernet.files.table.Upload;
import org.feedernet.model.cases.Case;
import org.junit.jupiter.api.Test;

/** Damaged input is read, or refused with a message; it never crashes a reader. */
class FuzzTest {
    private static final Case CLEAN = SampleFiles.read(SampleFiles.tables());

    private final Fuzzer fuzzer = new Fuzzer();

    @Test
    void damagedTablesOfACaseGiveOnlyClearErrors() {
        fuzzer.run(() -> {
            Map<String, String> tables = SampleFiles.tables();
            String file = fuzzer.oneOf(List.copyOf(tables.keySet()));
            tables.put(file, fuzzer.damage(tables.get(file)));
            Case accepted = SampleFiles.read(tables);
            assertThat(CaseReader.read(bytes(Json.write(accepted)), null)).isEqualTo(accepted);
        });
    }

    @Test
    void damagedJsonGivesOnlyClearErrors() {
        String json = Json.write(CLEAN);
        fuzzer.run(() -> CaseReader.read(bytes(fuzzer.damage(json)), null));
        String design =
                "{\"services\":[{\"shipType\":\"-Feeder\",\"ships\":2,\"calls\":[\"Varna\"],\"shares\":[{\"importShare\":0.5,\"exportShare\":1}]}]}";
        fuzzer.run(() -> DesignReader.read(Upload.of(bytes(fuzzer.damage(design)), null), CLEAN));
    }

    @Test
    void damagedWeeklyTablesGiveOnlyClearErrors() {
        String table =
                "week_start;terminal;import_teu;export_teu\n02/01/2012;İzmir;1.234,5;2\n9 Jan 2012 10:00;Varna;3;4\n40924;Varna;5;6\n";
        fuzzer.run(() -> WeeklyTableReader.readForecast(Upload.of(bytes(fuzzer.damage(table)), null), CLEAN));
        fuzzer.run(() -> WeeklyTableReader.read(Upload.of(fuzzer.flip(bytes(table)), null), CLEAN));
    }

    @Test
    void damagedZipsAndWorkbooksGiveOnlyClearErrors() throws IOException {
        byte[] zipped = CaseWriter.export(CLEAN, "zip").bytes();
        fuzzer.run(() -> CaseReader.read(fuzzer.flip(zipped), null));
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
        fuzzer.run(() -> {
            Map<String, String> damaged = new LinkedHashMap<>(parts);
            damaged.computeIfPresent(fuzzer.oneOf(List.copyOf(parts.keySet())), (name, xml) -> fuzzer.damage(xml));
            CaseReader.read(SampleFiles.zip(damaged, "", FuzzTest::bytes), null);
        });
    }

    @Test
    void damagedUnitsPositionsAndLayoutsGiveOnlyClearErrorsAndWarnings() {
        fuzzer.run(() -> {
            PlainCase plain = new PlainCase()
                    .with(
                            "ports",
                            "port,unlocode,country,coordinates|Piraeus,,Greece,3756N 02337E|Beirut,LBBEY,,|Izmir,TRIZM,Turkey,38°26'N 27°09'E")
                    .changing("settings", "hub>currency,EUR|teu_per_move,1.5|season_start,2024-01-01|hub&600>€600")
                    .changing("ships", "|S>|,TEU,kn,t/day,t/day,EUR/day,,,h,h,m|S&1.375,0.1>33,2.4 tpd")
                    .changing("demand", "import_teu_per_week>Import (FFE)&Izmir,350,200>Izmir,350,200|Total,770,580")
                    .with("yearly-throughput", "terminal,2021,2022,2023,2024|Izmir,41000,42000,43000,44000")
                    .with(
                            "monthly-throughput",
                            ",2023/24,,,|,Dec,,Jan,|terminal,Import,Export,Import,Export|Izmir,900,800,910,810")
                    .with(
                            "actuals",
                            "year,week,terminal,import_teu,export_teu|2020,52,Izmir,350,200|,53,,360,210|2021,1,,340,190|,2,,355,205")
                    .with("berth-windows", "terminal,day,from,to|Izmir,Mon-Wed,06:00,18:00|Beirut,Sun,22:00,04:00")
                    .with("off-hire", "vessel,from,until,reason|Anna,2025-03-01,2025-03-20,dry dock")
                    .with("charter-rates", "ship_type,from,min_days,eur_per_day|S,2025-01-01,180,9000")
                    .with("current-services", "service,ship_type,rotation,ships|Levant,S,Piraeus + Beirut + Izmir,1")
                    .with(
                            "vessels",
                            "vessel,ship_type,tenure,until,eur_per_day,imo|Anna,S,chartered,2025-06-30,9000,9074729");
            plain.tables.compute(fuzzer.oneOf(List.copyOf(plain.tables.keySet())), (file, text) -> fuzzer.damage(text));
            plain.read();
            plain.warnings.forEach(fuzzer::assertClear);
        });
    }

    @Test
    void damagedSeriesGiveOnlyClearErrors() {
        List<String> tables = List.of(
                "series,date,value\nA,2020-01,1\nA,2020 Q1,2\nB,Feb-20,3\n",
                "Fiscal year,month,teu\n2024,Dec,1\n,Jan,2\n,Total,3\n",
                "week;teu\n202052;1.234,5\n202053;2\n",
                "Throughput\n,2023,,2024,\nMonth,In,Out,In,Out\nJan,1,2,3,4\nFeb,5,6,7,8\nSource: the port\n",
                "Year,1,2,3,4,5,6,7,8,9,10,11,12\n2023,5,5,5,5,5,5,5,5,5,5,5,5\n",
                "Month,TEU\n2023,\nNov,1 p\nDec*,2\nTotal,3\n2024,\nJan,4\n",
                "Year,I,II,III,IV\n2023,1,2,3,4\n",
                "week,202451,202452,202501\nA,1,2,3\n",
                "a,b\n2,3\n1990,2001\n12,1\n5,7\n6,8\n");
        fuzzer.run(() -> read(bytes(fuzzer.damage(fuzzer.oneOf(tables)))));
        byte[] chinese = "港口,月份,吞吐量\n上海,2024年1月,5\n".getBytes(Charset.forName("GBK"));
        fuzzer.run(() -> read(fuzzer.flip(chinese)));
    }

    private void read(byte[] series) {
        SeriesReader.read(Upload.of(series, null), SeriesColumns.FOUND, fuzzer::assertClear);
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
