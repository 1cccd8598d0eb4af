package org.feedernet.files.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.feedernet.model.TooLargeException;

/** The worksheets of an .xlsx file. A formula counts as its stored result, and a date as its serial number. */
final class Workbooks {
    private Workbooks() {}

    static List<Sheet> sheets(String name, byte[] bytes, Reading reading, Predicate<String> wanted) {
        Archive.vetWorkbook(name, bytes);
        List<Sheet> sheets = new ArrayList<>();
        try (ReadableWorkbook workbook = new ReadableWorkbook(new ByteArrayInputStream(bytes))) {
            for (org.dhatim.fastexcel.reader.Sheet worksheet : workbook.getSheets().toList()) {
                String title = Cell.of(worksheet.getName()).text();
                String place = name + " sheet " + title;
                Lines lines = new Lines(place, reading);
                if (wanted.test(title)) {
                    try (Stream<org.dhatim.fastexcel.reader.Row> rows = worksheet.openStream()) {
                        rows.forEach(row -> lines.add(row.getRowNum(), cells(row)));
                    }
                }
                sheets.add(new Sheet(place, title, Sheet.UNSEPARATED, workbook.isDate1904(), lines.all()));
            }
        } catch (TooLargeException limit) {
            throw limit;
        } catch (IOException | RuntimeException malformed) {
            // The parser reports a broken file through unchecked exceptions of every kind.
            throw Archive.damaged(name);
        }
        return sheets;
    }

    private static List<Cell> cells(org.dhatim.fastexcel.reader.Row row) {
        List<Cell> cells = new ArrayList<>(row.getCellCount());
        row.forEach(cell -> cells.add(cell == null ? Cell.BLANK : cell(cell)));
        while (!cells.isEmpty() && cells.get(cells.size() - 1).blank()) {
            cells.remove(cells.size() - 1);
        }
        return cells;
    }

    private static Cell cell(org.dhatim.fastexcel.reader.Cell cell) {
        if (cell.getValue() instanceof Number number) {
            return Cell.of(number.doubleValue());
        }
        if (cell.getType() == CellType.FORMULA && cell.getRawValue() == null && cell.getValue() == null) {
            return Cell.of("=" + cell.getFormula());
        }
        return Cell.of(cell.getValue() == null ? Objects.requireNonNullElse(cell.getRawValue(), "") : cell.getValue().toString());
    }
}
