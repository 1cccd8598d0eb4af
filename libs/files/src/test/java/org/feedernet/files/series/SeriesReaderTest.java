package org.feedernet.files.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import org.feedernet.files.table.Upload;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class SeriesReaderTest {
    @Test
    void severalSeriesComeInAnyOrderAndBlanksAreMissing() {
        var all = read("series,date,value\nB,2020-02,5\nA,2020-01,1\nB,2020-01,4\nA,2020-02,\n", SeriesColumns.FOUND);
        assertThat(all.keySet()).containsExactly("B", "A");
        assertThat(all.get("A")).containsExactly(entry(day("2020-01-01"), 1.0));
        assertThat(all.get("B").values()).containsExactly(4.0, 5.0);
    }

    @Test
    void yearAndMonthColumnsAreJoinedAndYearlyRowsSkipped() {
        var all = read(
                "Year,month,Total ('000 TEU),Total (change %)\n2019,All,99,1\n2020,Jan,8,-2\n,Feb,9,3\n",
                new SeriesColumns(null, "total", null));
        assertThat(all.get("Total ('000 TEU)"))
                .containsExactly(entry(day("2020-01-01"), 8.0), entry(day("2020-02-01"), 9.0));
    }

    @Test
    void quartersWeeksAndYearsAreDates() {
        assertThat(read("quarter,teu\n2020-Q4,1\nQ1 2021,2\n", SeriesColumns.FOUND)
                        .get("teu")
                        .keySet())
                .containsExactly(day("2020-10-01"), day("2021-01-01"));
        assertThat(read("year,week,teu\n2020,53,1\n2021,1,2\n", SeriesColumns.FOUND)
                        .get("teu")
                        .keySet())
                .containsExactly(day("2020-12-28"), day("2021-01-04"));
        assertThat(read("year,teu\n2020,1\n2021,2\n", SeriesColumns.FOUND)
                        .get("teu")
                        .keySet())
                .containsExactly(day("2020-01-01"), day("2021-01-01"));
    }

    @Test
    void seriesInColumnsStartWhereTheirHeadSays() {
        var all = read("a,b\n2,3\n1990,2001\n12,1\n5,7\n6,8\n,9\n", SeriesColumns.FOUND);
        assertThat(all.get("a")).containsExactly(entry(day("1990-12-01"), 5.0), entry(day("1991-01-01"), 6.0));
        assertThat(all.get("b")).hasSize(3);
    }

    @Test
    void doubtAboutTheValueColumnIsNotGuessedAway() {
        assertThatThrownBy(() -> read("date,loaded,empty\n2020-01,1,2\n", SeriesColumns.FOUND))
                .hasMessageContaining("--value-column: \"loaded\", \"empty\"");
        assertThatThrownBy(() -> read("date,loaded,empty\n2020-01,1,2\n", new SeriesColumns(null, "loded", null)))
                .hasMessageContaining("did you mean \"loaded\"");
    }

    @Test
    void badRowsAreNamed() {
        assertThatThrownBy(() -> read("date,value\n2020-01,1\n2020-01,2\n2020-13,3\n2020-03,-4\n", SeriesColumns.FOUND))
                .hasMessageContaining("s.csv row 3, column date: 2020-01-01 is there twice")
                .hasMessageContaining("s.csv row 4, column date")
                .hasMessageContaining("s.csv row 5, column value");
    }

    @Test
    void publishedPortFilesAreReadAsTheyAre() {
        Path data = Path.of(
                Objects.requireNonNullElse(
                        System.getenv("FEEDERNET_DATA"), System.getProperty("feedernet.root") + "/../shared/data"),
                "series");
        assumeTrue(Files.isDirectory(data), "the public series are not at " + data);
        assertThat(only(data.resolve("singapore.csv"), null)).containsEntry(day("1995-01-01"), 946.36);
        assertThat(only(data.resolve("los-angeles.csv"), "Monthly Total TEUs"))
                .containsEntry(day("2016-08-31"), 798_932.75);
        assertThat(only(data.resolve("hong-kong.xlsx"), "Total")).hasSize(102).containsEntry(day("2017-01-01"), 1661.0);
    }

    private static Map<LocalDate, Double> only(Path file, @Nullable String value) {
        return SeriesReader.read(Upload.of(file), new SeriesColumns(null, value, null), warning -> {})
                .values()
                .iterator()
                .next();
    }

    private static Map<String, NavigableMap<LocalDate, Double>> read(String csv, SeriesColumns columns) {
        return SeriesReader.read(Upload.named("s.csv", csv.getBytes(StandardCharsets.UTF_8)), columns, warning -> {});
    }

    private static LocalDate day(String iso) {
        return LocalDate.parse(iso);
    }
}
