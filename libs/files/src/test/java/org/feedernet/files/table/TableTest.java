package org.feedernet.files.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.feedernet.model.InvalidInputException;
import org.feedernet.model.TooLargeException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableTest {
    private static final List<Column> COLUMNS = List.of(
            Column.text("port"),
            Column.number("import_teu", 0, 1e9),
            Column.number("draft_meters", 0, 100).optional());

    private final List<String> warnings = new ArrayList<>();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "port,import_teu\nVarna,1234.5\nPoti,7",
                "\ufeffport,import_teu\r\nVarna,1234.5\r\nPoti,7\r\n\r\n",
                "port,import_teu\rVarna,1.2345E+3\rPoti,7.0\r",
                "Port;Import TEU\nVarna;1.234,5\nPoti;7",
                "PORT\tIMPORT-TEU \nVarna\t1\u00a0234,5\n Poti \t7",
                "port, import_teu\nVarna, \"1,234.5\"\nPoti, 7",
                "```json\n// by hand\n[{\"port\": \"Varna\", \"import_teu\": 1234.5}, {\"port\": \"Poti\", \"import_teu\": 7},]\n```",
                "sep=;\nport;import_teu\nVarna;1'234.5\nPoti;7",
                "Volumes, by port\n\nprinted 2012-01-02\nimport_teu (weekly),remark,port,\n1234.5,,Varna,\n,,,\n7,new,Poti,\n",
                "port,import_teu\n,TEU\nVarna,1234.5\n# moved in May\nport,import_teu\nPoti,7\nTotal,1241.5",
                "[{\"port\": \"Varna\", \"importTeu\": 1234.5}, {\"importTeu\": \"7\", \"port\": \"Poti\", \"other\": {\"a\": [1]}}]",
                "{\"items\": [{\"port\": \"Varna\", \"import_teu\": 1234.5}, {\"port\": \"Poti\", \"import_teu\": 7}], \"nextCursor\": null}",
            })
    void waysOfSavingATableGiveTheSameRows(String text) {
        assertThat(read(text.getBytes(StandardCharsets.UTF_8), COLUMNS))
                .extracting(row -> row.text("port"), row -> row.number("import_teu"))
                .containsExactly(tuple("Varna", 1234.5), tuple("Poti", 7.0));
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-16,Çandarlı İzmir",
        "UTF-16LE,Çandarlı İzmir",
        "x-UTF-16LE-BOM,Одесса",
        "windows-1254,Çandarlı İzmir Aliağa Haydarpaşa",
        "windows-1254,İzmir",
        "windows-1252,Göteborg Ålesund Leixões Coruña",
        "windows-1250,Gdańsk Świnoujście",
        "windows-1250,Constanţa",
        "windows-1251,Одесса Новороссийск",
        "windows-1253,Πειραιάς Θεσσαλονίκη",
        "windows-1252,Reyðarfjörður",
        "windows-1257,Klaipėda Rīga",
        "windows-1257,Rīga",
        "GBK,青岛",
        "GBK,大连快航",
        "GBK,上海 宁波",
        "GBK,深圳 蛇口",
        "Big5,高雄 基隆",
        "windows-31j,横浜",
        "windows-949,광양",
        "windows-31j,横浜ターミナル",
        "windows-949,부산 인천"
    })
    void encodingsAreRecognised(String charset, String names) {
        assertThat(read(("port,import_teu\n" + names + ",1").getBytes(Charset.forName(charset)), COLUMNS)
                        .get(0)
                        .text("port"))
                .isEqualTo(names);
        assertThat(warnings).hasSize(charset.contains("UTF") ? 0 : 1);
    }

    @Test
    void aMixOfEncodingsIsRefusedWithItsRow() {
        byte[] bytes = "port,import_teu\nGöteborg,1\nMalm?,2".getBytes(StandardCharsets.UTF_8);
        bytes[bytes.length - 3] = (byte) 0xf6;
        assertThatThrownBy(() -> read(bytes, COLUMNS))
                .hasMessageContaining("row 3")
                .hasMessageContaining("two encodings");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '=',
            value = {
                "port;import_teu/A;1.234/B;12,5=1234",
                "port;import_teu/A;1.234/B;12.5=1.234",
                "port;import_teu/A;1,234/B;1500=1.234",
                "port;import_teu;draft_meters/A;1.234;9,5=1234",
                "port;import_teu/A;1.234/B;607/C;981/D;44=1234",
                "port,import_teu/A,1.234=1.234",
                "port,import_teu/A,\"1,234\"=1234",
                "port,import_teu/A,\"1,234\"/B,\"0,5\"=1.234"
            })
    void otherNumbersSettleADoubtfulMark(String table, double expected) {
        assertThat(read(table.replace('/', '\n').getBytes(StandardCharsets.UTF_8), COLUMNS)
                        .get(0)
                        .number("import_teu"))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '=',
            value = {
                "port;import_teu/A;1.234=t.csv row 2, column import_teu: \"1.234\" is ambiguous",
                "port,import_teu/A,12,5=row 2: the row has more values",
                "port,import_teu/A,NaN=\"NaN\" is not a number",
                "port,import_teu/A,1e999=must be from 0",
                "port,import_teu/A,-1=must be from 0",
                "port,import_teu/A,5²=is not a number",
                "port,import_teu/A,1.2.3=is not a number",
                "port,import_teu/A,=this is blank",
                "port,import_teu,draft_meter/A,1,9=did you mean \"draft_meters\"",
                "port,import_teu,Import TEU/A,1,2=there twice",
                "port,teu/A,1=column import_teu: this column is missing",
                "port,import_teu,note/A,1,\"open/B,2,=row 2: a quote"
            })
    void whatCannotBeReadSafelyIsRefused(String table, String message) {
        assertThatThrownBy(() -> read(table.replace('/', '\n').getBytes(StandardCharsets.UTF_8), COLUMNS))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2012-01-02",
                "2012/1/2",
                "02.01.2012",
                "2 Jan 2012",
                "\"January 2, 2012\"",
                "02-Jan-12",
                "2 Ocak 2012",
                "40910",
                "20120102",
                "2012-01-02T23:30:00-05:00",
                "2012-W01",
                "02/01/2012\n16/01/2012",
                "1/2/12 12:00 AM\n1/16/12 12:00 AM"
            })
    void theUsualSpellingsOfADateAreRead(String column) {
        assertThat(read(("day,x\n" + column).getBytes(StandardCharsets.UTF_8), List.of(Column.date("day")))
                        .get(0)
                        .date("day"))
                .isEqualTo("2012-01-02");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2012-03",
                "3/2012",
                "Mar-12",
                "März 2012",
                "2012M03",
                "201203",
                "01/03/2012",
                "3/1/2012",
                "40969"
            })
    void theUsualSpellingsOfAMonthAreRead(String text) {
        assertThat(read(("month\n" + text).getBytes(StandardCharsets.UTF_8), List.of(Column.month("month")))
                        .get(0)
                        .month("month"))
                .isEqualTo(YearMonth.of(2012, 3));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2012-01-02T18:00:00Z",
                "2012-01-02T21:00+03:00",
                "02.01.2012 18:00",
                "2 Jan 2012 6:00 PM",
                "40910.75"
            })
    void theUsualSpellingsOfATimeAreRead(String text) {
        assertThat(read(("at\n" + text).getBytes(StandardCharsets.UTF_8), List.of(Column.instant("at")))
                        .get(0)
                        .findInstant("at"))
                .isEqualTo("2012-01-02T18:00:00Z");
    }

    @Test
    void aDateThatMayBeDayOrMonthFirstIsRefused() {
        assertThatThrownBy(() -> read("day\n02/01/2012".getBytes(StandardCharsets.UTF_8), List.of(Column.date("day"))))
                .hasMessageContaining("write 2012-01-02 or 2012-02-01");
    }

    @Test
    void aWorkbooksNumbersAreReadAsTheyAreShown() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "test", "1.0")) {
            Worksheet sheet = workbook.newWorksheet("Sheet1");
            List<String> formats = List.of("0.0%", "0%", "#,##0.0 \"days\";[Red]-0", "d-mmm");
            for (int i = 0; i < formats.size(); i++) {
                sheet.value(
                        0,
                        i,
                        List.of("share", "saving_percent", "days", "hours").get(i));
                sheet.value(1, i, List.of(0.31, 0.01, 1.234, 45_413.0).get(i));
                sheet.style(1, i).format(formats.get(i)).set();
            }
        }
        Row row = read(
                        bytes.toByteArray(),
                        List.of(
                                Column.number("share", 0, 1),
                                Column.number("saving_percent", 0, 100),
                                Column.number("days", 0, 9999)))
                .get(0);
        assertThat(List.of(row.number("share"), row.number("saving_percent"), row.number("days")))
                .containsExactly(0.31, 1.0, 1.234);
        assertThatThrownBy(() -> read(bytes.toByteArray(), List.of(Column.number("hours", 0, 1e6))))
                .hasMessageContaining("holds a date");
    }

    @Test
    void inputBeyondALimitIsTooLarge() throws IOException {
        assertThatThrownBy(() -> Upload.of(new byte[Limits.MAX_BYTES + 1], null))
                .isInstanceOf(TooLargeException.class);
        assertThatThrownBy(() -> read("a\n".repeat(Limits.MAX_ROWS + 2).getBytes(StandardCharsets.UTF_8), COLUMNS))
                .isInstanceOf(TooLargeException.class)
                .hasMessageContaining("rows");
        assertThatThrownBy(() -> read("[".repeat(500).getBytes(StandardCharsets.UTF_8), COLUMNS))
                .isInstanceOf(TooLargeException.class)
                .hasMessageContaining("nested");
        ByteArrayOutputStream bomb = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bomb)) {
            zip.setLevel(1);
            zip.putNextEntry(new ZipEntry("[Content_Types].xml"));
            byte[] megabyte = new byte[1 << 20];
            for (int i = 0; i <= Limits.MAX_UNZIPPED_BYTES >> 20; i++) {
                zip.write(megabyte);
            }
        }
        assertThatThrownBy(() -> read(bomb.toByteArray(), COLUMNS))
                .isInstanceOf(TooLargeException.class)
                .hasMessageContaining("unzipped");
    }

    private List<Row> read(byte[] bytes, List<Column> columns) {
        Reading reading = new Reading(warnings::add);
        List<Row> rows = Table.read(Upload.named("t.csv", bytes), columns, reading);
        reading.finish();
        return rows;
    }
}
