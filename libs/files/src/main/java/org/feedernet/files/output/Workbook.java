package org.feedernet.files.output;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/** An .xlsx file with a sheet for each grid. Text is stored as text, so it is never a formula. */
public final class Workbook {
    public static final String MEDIA_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    private static final int MAX_WIDTH = 70;

    private Workbook() {}

    public static byte[] of(List<Grid> grids) {
        return of(grids, grid -> SheetGuide.NONE);
    }

    /** With notes and drop-down lists, for a workbook that is to be filled in. */
    public static byte[] of(List<Grid> grids, Function<Grid, SheetGuide> guides) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (org.dhatim.fastexcel.Workbook workbook = new org.dhatim.fastexcel.Workbook(bytes, "feedernet", "1.0")) {
            for (Grid grid : grids) {
                Worksheet sheet = workbook.newWorksheet(grid.name());
                fill(sheet, grid);
                guide(sheet, grid, guides.apply(grid));
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return bytes.toByteArray();
    }

    private static void guide(Worksheet sheet, Grid grid, SheetGuide guide) {
        guide.notes().forEach((header, note) -> sheet.comment(0, grid.headers().indexOf(header), note));
        guide.lists()
                .forEach(list -> sheet.range(list.firstRow(), list.column(), list.lastRow(), list.column())
                        .validateWithListByFormula(list.source())
                        .showErrorMessage(false));
    }

    private static void fill(Worksheet sheet, Grid grid) {
        sheet.freezePane(0, 1);
        for (int column = 0; column < grid.headers().size(); column++) {
            String header = grid.headers().get(column);
            sheet.value(0, column, header);
            sheet.style(0, column).bold().fillColor("DDE6F0").set();
            int width = header.length();
            for (int row = 0; row < grid.rows().size(); row++) {
                List<@Nullable Object> values = grid.rows().get(row);
                if (column < values.size()) {
                    width = Math.max(width, put(sheet, row + 1, column, values.get(column)));
                }
            }
            sheet.width(column, Math.min(width + 2, MAX_WIDTH));
        }
    }

    /** Returns how many characters the value shows. */
    private static int put(Worksheet sheet, int row, int column, @Nullable Object value) {
        if (value instanceof Number number) {
            if (Double.isFinite(number.doubleValue())) {
                sheet.value(row, column, number);
            }
            boolean large = Math.abs(number.doubleValue()) >= 10_000;
            if (large || Grid.spell(number).length() > 9) {
                sheet.style(row, column).format(large ? "#,##0" : "#,##0.00").set();
            }
            return large ? 13 : 8;
        }
        if (value instanceof LocalDate date) {
            sheet.value(row, column, date);
            sheet.style(row, column).format("yyyy-mm-dd").set();
            return 10;
        }
        String text = Grid.spell(value);
        if (!text.isEmpty()) {
            sheet.value(row, column, text);
        }
        if (text.matches("(?s)[=+@-].*")) {
            // Otherwise it would turn into a formula once somebody edits the cell.
            sheet.style(row, column).format("@").set();
        }
        return text.length();
    }
}
