package org.feedernet.files.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.feedernet.files.table.Upload;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In these tables, a bar ends a line. */
class PublishedLayoutsTest {
    private final List<String> warnings = new ArrayList<>();

    @ParameterizedTest
    @CsvSource(delimiter = '=', quoteCharacter = '`', textBlock = """
            week,teu|202501,5|202502,6 = teu 2024-12-30:5 2025-01-06:6
            period,teu|202512,5|202513,6 = teu 2025-03-17:5 2025-03-24:6
            YYYYWW,teu|202501,5|202502,6 = teu 2024-12-30:5 2025-01-06:6
            Kalenderwoche,teu|202501,5|202502,6 = teu 2024-12-30:5 2025-01-06:6
            date,teu|25W01,5|25W02,6 = teu 2024-12-30:5 2025-01-06:6
            week,202501,202502|teu,5,6 = teu 2024-12-30:5 2025-01-06:6
            port,202511,202512,202513|A,4,5,6 = A 2025-03-10:4 2025-03-17:5 2025-03-24:6
            Year,I,II,III,IV|2023,1,2,3,4 = value 2023-01-01:1 2023-04-01:2 2023-07-01:3 2023-10-01:4
            Año,Mes,TEU|2024,1,5|2024,2,6 = TEU 2024-01-01:5 2024-02-01:6
            Yıl,Ay,TEU|2024,Ocak,5|2024,Şubat,6 = TEU 2024-01-01:5 2024-02-01:6
            FLOW,TIME_PERIOD,OBS_VALUE|X,2024MM01,5|X,2024MM02*,6 p = OBS_VALUE 2024-01-01:5 2024-02-01:6
            periodo,teu|2024T1,5|2024T2,6 (p) = teu 2024-01-01:5 2024-04-01:6
            Month,TEU|2023,|Nov,1|Dec,2|Total,3|2024,|Jan,4 = TEU 2023-11-01:1 2023-12-01:2 2024-01-01:4
            month,teu|202511,5|202512,6 = teu 2025-11-01:5 2025-12-01:6
            KW,teu|2011-11,5|2011-12,6 = teu 2011-03-14:5 2011-03-21:6
            month,teu|2011-11,5|2011-12,6 = teu 2011-11-01:5 2011-12-01:6
            date,teu|Week 1 2025,5|W02/2025,6 = teu 2024-12-30:5 2025-01-06:6
            Year,Jan,Feb,Total|2023,1,2,3|2024,4,,4 = value 2023-01-01:1 2023-02-01:2 2024-01-01:4
            Month,2023,2024,Change|Jan,1,4,300%|Feb,2,..,|Total,3,4, = value 2023-01-01:1 2023-02-01:2 2024-01-01:4
            Year,Q1,Q2|2023,1,2 = value 2023-01-01:1 2023-04-01:2
            Throughput 2024|Port,Jan,Feb|A,1,2|B,3,4|Total,4,6 = A 2024-01-01:1 2024-02-01:2; B 2024-01-01:3 2024-02-01:4
            geo,2023M12,2024M01|BE,1,2|NL,:,4 = BE 2023-12-01:1 2024-01-01:2; NL 2024-01-01:4
            Port,2010,2011,2012|A,1,2,3 = A 2010-01-01:1 2011-01-01:2 2012-01-01:3
            ,2023,,,2024|Port,Nov,Dec,Total,Jan|A,1,2,3,4 = A 2023-11-01:1 2023-12-01:2 2024-01-01:4
            Month,2023,,2024,|,In,Out,In,Out|Jan,1,2,3,4 = In 2023-01-01:1 2024-01-01:3; Out 2023-01-01:2 2024-01-01:4
            Year,Nov,Dec,Jan|2022/23,1,2,3|2023/24,4,, = value 2022-11-01:1 2022-12-01:2 2023-01-01:3 2023-11-01:4
            Month,FY23,FY24|Dec,1,3|Jan,2,4 = value 2022-12-01:1 2023-01-01:2 2023-12-01:3 2024-01-01:4
            Fiscal Year,Month,TEU|2024,Nov,1|2024,Dec,2|2024,Jan,3 = TEU 2023-11-01:1 2023-12-01:2 2024-01-01:3
            year,quarter,teu|2023-24,Oct-Dec,1|,Jan-Mar,2 = teu 2023-10-01:1 2024-01-01:2
            year,teu|2010-11,1|2011-12,2|2012-13,3 = teu 2010-01-01:1 2011-01-01:2 2012-01-01:3
            year,month,teu|2024,Feb,1|,Mar,2|,Q1,3|,Apr,4|Total 2024,,7 = teu 2024-02-01:1 2024-03-01:2 2024-04-01:4
            date,teu|2024-02,1|2024-03,2|2024 Q1,3|Total,3|Source: the harbour master = teu 2024-02-01:1 2024-03-01:2
            年份,月份,吞吐量|2024年,1月,1|,2月,2|,合计,3 = 吞吐量 2024-01-01:1 2024-02-01:2
            port,month,teu|A,2024-01,1|,2024-02,2|B,2024-01,3|,2024-02,4 = A 2024-01-01:1 2024-02-01:2; B 2024-01-01:3 2024-02-01:4
            port,month,teu|Total,2024-01,1|Total,2024-02,2 = Total 2024-01-01:1 2024-02-01:2
            Month,Containers|,Loaded|2024-01,1|2024-02,2 = Containers Loaded 2024-01-01:1 2024-02-01:2
            Feb,Jan,Year|2,1,2023 = value 2023-01-01:1 2023-02-01:2
            year,week,teu|2025.0,1.0,5.0|2025.0,2.0,6.0 = teu 2024-12-30:5 2025-01-06:6
            year,teu|2020,2019|2021,2020 = teu 2020-01-01:2019 2021-01-01:2020
            """)
    void layoutsAndCalendarsAreRead(String table, String series) {
        assertThat(read(table)).isEqualTo(series);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '=', quoteCharacter = '`', textBlock = """
            year,week,teu|2021,52,5|2021,53,6 = row 3, column week: 2021 has 52 ISO weeks
            week,teu|202152,5|202153,6 = row 3, column week: 2021 has 52 ISO weeks
            year,month,teu|2021,11,4|2021,12,5|2021,13,6 = row 4, column month: "13" is not a month
            series,date,series|B,Feb-20,3 = two columns are called "series"
            Port,Jan,Feb|A,1,2 = add a column of years
            year,quarter,teu|FY24,Q1,1|FY24,Q2,2 = does not show with which month they begin
            year,month,teu|2023/24,1,1|2023/24,2,2 = does not show with which month they begin
            """)
    void whatCannotBeDatedSaysWhatToChange(String table, String message) {
        assertThatThrownBy(() -> read(table)).hasMessageContaining(message);
    }

    @Test
    void aFiscalYearWithOneNumberSaysHowItWasRead() {
        read("Month,FY23,FY24|Dec,1,3|Jan,2,4");
        assertThat(warnings).singleElement().asString().contains("2023 is read as 2022-12 to 2023-11");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '=', textBlock = """
            period,teu|202501,5|202502,6 = if these are weeks
            month,teu|2024-09,9|2024-10,10|2024-11,11|2024-12,12|2025-01,1|2025-02,2 = year to date
            """)
    void whatMayBeMeantOtherwiseIsWarnedOf(String table, String warning) {
        read(table);
        assertThat(warnings).singleElement().asString().contains(warning);
    }

    @Test
    void aMergedNameCountsForEachOfItsRows() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "test", "1.0")) {
            Worksheet sheet = workbook.newWorksheet("Sheet1");
            String[] rows = {"terminal,month,teu", "A,2024-01,1", ",2024-02,2", "B,2024-01,3"};
            for (int cell = 0; cell < 3 * rows.length; cell++) {
                sheet.value(cell / 3, cell % 3, rows[cell / 3].split(",")[cell % 3]);
            }
            sheet.range(1, 0, 2, 0).merge();
        }
        assertThat(read(bytes.toByteArray())).isEqualTo("A 2024-01-01:1 2024-02-01:2; B 2024-01-01:3");
        assertThat(warnings).isEmpty();
    }

    private String read(String table) {
        return read(table.replace('|', '\n').getBytes(StandardCharsets.UTF_8));
    }

    private String read(byte[] bytes) {
        return SeriesReader.read(Upload.named("s.csv", bytes), SeriesColumns.FOUND, warnings::add).entrySet().stream()
                .map(series -> series.getValue().entrySet().stream()
                        .map(point -> point.getKey() + ":" + point.getValue().intValue())
                        .collect(Collectors.joining(" ", series.getKey() + " ", "")))
                .collect(Collectors.joining("; "));
    }
}
