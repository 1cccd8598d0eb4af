package org.feedernet.files.table;

import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The typed values of one row, by column name. The {@code find} methods give null for a blank; the others give zero or
 * the like, as they do for a value that was refused, so that reading can go on to find further errors.
 */
@Deprecated
public final class Row {
    private final Table table;
    private final Sheet.Line line;
    private final @Nullable Object[] values;
    private boolean valid = true;
    private long doubted;

    Row(Table table, Sheet.Line line, int width) {
        this.table = table;
        this.line = line;
        this.values = new Object[width];
    }

    /** Counted from 1, as an editor shows it. */
    public int line() {
        return line.number();
    }

    public boolean valid() {
        return valid;
    }

    public void fail(@Nullable String column, String message) {
        valid = false;
        table.reading().fail(table.name(), line(), column, message);
    }

    public void warn(String message) {
        table.reading().warn(table.name(), line(), message);
    }

    /** Warns of a value that was read, but looks wrong. Only the first doubt about a cell is told. */
    public void doubt(String column, String message) {
        if (!doubted(column)) {
            doubted |= 1L << table.indexOf(column);
            table.reading().doubt(table.name(), line(), table.headerOf(column), message);
        }
    }

    public boolean doubted(String column) {
        return (doubted >> table.indexOf(column) & 1) != 0;
    }

    public boolean has(String column) {
        return table.has(column);
    }

    /** The cell as it was written. */
    public Cell cell(String column) {
        return table.cellOf(line, column);
    }

    /** A value of a column of figures, in the unit in which this row's figure is written. */
    public double asWritten(String column, double value) {
        return new Measure.Figure(Cell.BLANK, 1 / table.factorOf(line, column)).convert(value);
    }

    public @Nullable String findText(String column) {
        return (String) value(column);
    }

    public String text(String column) {
        return Objects.requireNonNullElse(findText(column), "");
    }

    public @Nullable Double findNumber(String column) {
        return (Double) value(column);
    }

    public double number(String column) {
        return Objects.requireNonNullElse(findNumber(column), 0.0);
    }

    public @Nullable Integer findWhole(String column) {
        Double number = findNumber(column);
        return number == null ? null : number.intValue();
    }

    public int whole(String column) {
        return (int) number(column);
    }

    public @Nullable LocalDate findDate(String column) {
        return (LocalDate) value(column);
    }

    public LocalDate date(String column) {
        return Objects.requireNonNullElse(findDate(column), LocalDate.EPOCH);
    }

    public @Nullable Instant findInstant(String column) {
        return (Instant) value(column);
    }

    public YearMonth month(String column) {
        return YearMonth.from(date(column));
    }

    public @Nullable Boolean findFlag(String column) {
        return (Boolean) value(column);
    }

    public boolean flag(String column) {
        return Boolean.TRUE.equals(findFlag(column));
    }

    public List<String> list(String column) {
        return value(column) instanceof String[] items ? List.of(items) : List.of();
    }

    public Cell raw(String column) {
        return value(column) instanceof Cell cell ? cell : Cell.BLANK;
    }

    void set(int index, Object value) {
        values[index] = value;
    }

    private @Nullable Object value(String column) {
        return values[table.indexOf(column)];
    }
}
