package org.feedernet.files.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.feedernet.files.json.Json;
import org.junit.jupiter.api.Test;

class OutputTest {
    private static final Grid HOSTILE = new Grid(
            "sheet",
            List.of("name", "cost_usd"),
            List.of(
                    Grid.row("=1+1", -2.5),
                    Grid.row("@SUM(A1)", 315_533_954.6),
                    Grid.row(List.of("+A", "B"), null),
                    Grid.row("-x", 1)));

    @Test
    void textInCsvNeverStartsAFormula() {
        assertThat(HOSTILE.csv()).isEqualTo("name,cost_usd\n'=1+1,-2.5\n'@SUM(A1),315533954.6\n'+A + B,\n'-x,1\n");
    }

    @Test
    void textInAWorkbookIsStoredAsText() throws IOException {
        try (ReadableWorkbook workbook =
                new ReadableWorkbook(new ByteArrayInputStream(Workbook.of(List.of(HOSTILE))))) {
            assertThat(workbook.getFirstSheet().read().get(1))
                    .extracting(cell -> cell.getType(), cell -> cell.getText())
                    .containsExactly(tuple(CellType.STRING, "=1+1"), tuple(CellType.NUMBER, "-2.5"));
        }
    }

    @Test
    void aTerminalTableAlignsFiguresAndFoldsLongHeaders() {
        assertThat(new Grid(
                                "t",
                                List.of("port", "import_teu"),
                                List.of(Grid.row("Varna", 1234.5), Grid.row("Poti", 7.0)))
                        .text())
                .isEqualTo("       Import\nPort      TEU\n-----  ------\nVarna   1,235\nPoti        7\n");
    }

    @Test
    void jsonNumbersHaveNoExponent() {
        assertThat(Json.write(List.of(315_533_954.6, 1e7, 0.000_015, Double.NaN)))
                .isEqualTo("[315533954.6,10000000.0,0.000015,null]");
    }

    @Test
    void aLineIsCutAtLongitude180() {
        assertThat(Json.write(GeoJson.cut(List.of(new double[] {170, 0}, new double[] {190, 10}))))
                .isEqualTo("[[[170.0,0.0],[180.0,5.0]],[[-180.0,5.0],[-170.0,10.0]]]");
    }
}
