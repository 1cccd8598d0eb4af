package org.feedernet.files.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.feedernet.model.TooLargeException;
import org.jspecify.annotations.Nullable;

/** The worksheets of an .xlsx file. A formula counts as its stored result. */
final class Workbooks {
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*+\"|\\[[^\\]]*+]|[\\\\_*].");
    private static final Pattern DATE_PART = Pattern.compile("(?i)[dmyh]");
    private static final double LAST_SERIAL = 2_958_465;

    private final boolean from1904;
    private final Map<Integer, Shown> shownByFormat = new HashMap<>();

    /** What a number's format makes of it. */
    private enum Shown {
        NUMBER,
        PERCENT,
        DATE
    }

    private Workbooks(boolean from1904) {
        this.from1904 = from1904;
    }

    static List<Sheet> sheets(String name, byte[] bytes, Reading reading, Predicate<String> wanted) {
        Archive.vetWorkbook(name, bytes);
        ReadingOptions options = new ReadingOptions(Archive.has(name, bytes, "xl/styles.xml"), false);
        List<Sheet> sheets = new ArrayList<>();
        try (ReadableWorkbook workbook = new ReadableWorkbook(new ByteArrayInputStream(bytes), options)) {
            Workbooks book = new Workbooks(workbook.isDate1904());
            for (org.dhatim.fastexcel.reader.Sheet worksheet :
                    workbook.getSheets().toList()) {
                String title = Cell.of(worksheet.getName()).text();
                String place = name + " sheet " + title;
                Lines lines = new Lines(place, reading);
                if (wanted.test(title)) {
                    MergedCells merged = new MergedCells(place, bytes, worksheet.getId(), reading);
                    try (Stream<org.dhatim.fastexcel.reader.Row> rows = worksheet.openStream()) {
                        rows.forEach(
                                row -> lines.add(row.getRowNum(), merged.filled(row.getRowNum(), book.cells(row))));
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

    private List<Cell> cells(org.dhatim.fastexcel.reader.Row row) {
        List<Cell> cells = new ArrayList<>(row.getCellCount());
        row.forEach(cell -> cells.add(cell == null ? Cell.BLANK : cell(cell)));
        while (!cells.isEmpty() && cells.get(cells.size() - 1).blank()) {
            cells.remove(cells.size() - 1);
        }
        return cells;
    }

    private Cell cell(org.dhatim.fastexcel.reader.Cell cell) {
        if (cell.getValue() instanceof Number number) {
            return figure(number.doubleValue(), cell);
        }
        if (cell.getType() == CellType.FORMULA && cell.getRawValue() == null && cell.getValue() == null) {
            return Cell.of("=" + cell.getFormula());
        }
        return Cell.of(
                cell.getValue() == null
                        ? Objects.requireNonNullElse(cell.getRawValue(), "")
                        : cell.getValue().toString());
    }

    /** As the user sees it: 1% is not 0.01 in a column of percent, and a "1.5" that Excel took for 1 May is not 45413. */
    private Cell figure(double value, org.dhatim.fastexcel.reader.Cell cell) {
        Shown shown = cell.getDataFormatId() == null || !Double.isFinite(value)
                ? Shown.NUMBER
                : shownByFormat.computeIfAbsent(cell.getDataFormatId(), id -> shown(id, cell.getDataFormatString()));
        if (shown == Shown.PERCENT) {
            return Cell.of(BigDecimal.valueOf(value).movePointRight(2).toPlainString() + "%");
        }
        if (shown == Shown.DATE && value >= 0 && value <= LAST_SERIAL) {
            LocalDateTime time = Dates.epoch(from1904).atStartOfDay().plusSeconds(Math.round(value * 86_400));
            return Cell.of(value == Math.rint(value) ? time.toLocalDate().toString() : time.toString());
        }
        return Cell.of(value);
    }

    /** The built-in formats are numbered in ECMA-376, part 1, 18.8.30. */
    private static Shown shown(int id, @Nullable String format) {
        String code = format == null ? "" : LITERALS.matcher(format).replaceAll("");
        if (id == 9 || id == 10 || code.contains("%")) {
            return Shown.PERCENT;
        }
        return (id >= 14 && id <= 22) || DATE_PART.matcher(code).find() ? Shown.DATE : Shown.NUMBER;
    }
}
