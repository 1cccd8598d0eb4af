package org.feedernet.files.output;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.lang.reflect.RecordComponent;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.feedernet.files.table.Cell;
import org.feedernet.model.cases.Money;
import org.jspecify.annotations.Nullable;

/**
 * A table of results.
 *
 * @param headers in snake_case, with their units
 * @param rows of text, numbers, dates, flags, choices, lists of names or nulls
 */
public record Grid(String name, List<String> headers, List<List<@Nullable Object>> rows) {
    public static List<@Nullable Object> row(@Nullable Object... values) {
        return Arrays.asList(values);
    }

    /** A row for each record and a column for each of its components. */
    public static <R extends Record> Grid of(String name, Class<R> type, List<R> records) {
        List<RecordComponent> components = List.of(type.getRecordComponents());
        List<List<@Nullable Object>> rows = new ArrayList<>();
        for (R record : records) {
            List<@Nullable Object> row = new ArrayList<>();
            for (RecordComponent component : components) {
                try {
                    row.add(component.getAccessor().invoke(record));
                } catch (ReflectiveOperationException failure) {
                    throw new IllegalArgumentException(type + " must be public", failure);
                }
            }
            rows.add(row);
        }
        return new Grid(
                name,
                components.stream()
                        .map(component ->
                                component.getName().replaceAll("([A-Z])", "_$1").toLowerCase(Locale.ROOT))
                        .toList(),
                rows);
    }

    /** This grid with the currency in its headers in place of {@code usd}. */
    public Grid in(Money money) {
        return new Grid(name, headers.stream().map(money::rename).toList(), rows);
    }

    /** This grid with figures to two decimals, and those below 1, such as shares, to four. */
    Grid rounded() {
        return new Grid(
                name,
                headers,
                rows.stream()
                        .map(row -> {
                            List<@Nullable Object> values = new ArrayList<>(row);
                            values.replaceAll(value -> value instanceof Double figure ? round(figure) : value);
                            return values;
                        })
                        .toList());
    }

    private static Double round(double figure) {
        double scale = Math.abs(figure) < 1 ? 10_000 : 100;
        // Adding zero turns the -0.0 of a tiny negative figure into 0.
        return Math.rint(figure * scale) / scale + 0.0;
    }

    /** Aligned for a terminal, with figures rounded. */
    public String text() {
        return TextTable.of(this);
    }

    /** With figures in full. Text that a spreadsheet would take for a formula gets an apostrophe in front. */
    public String csv() {
        StringWriter out = new StringWriter();
        try (CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out)) {
            csv.writeRecord(headers.stream().map(Grid::field).toList());
            for (List<@Nullable Object> row : rows) {
                List<String> fields = new ArrayList<>();
                row.forEach(value -> fields.add(field(value)));
                csv.writeRecord(fields);
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return out.toString();
    }

    /** In UTF-8, with the byte-order mark that Excel needs if there is a letter beyond ASCII. */
    public byte[] csvFile() {
        String csv = csv();
        return (csv.chars().allMatch(c -> c < 128) ? csv : (char) 0xfeff + csv).getBytes(StandardCharsets.UTF_8);
    }

    private static String field(@Nullable Object value) {
        String text = spell(value);
        return !(value instanceof Number) && text.matches("(?s)('*[=+@-]|[\t\r]).*") ? "'" + text : text;
    }

    static String spell(@Nullable Object value) {
        if (value instanceof Double number) {
            return Double.isFinite(number) ? Cell.of(number).text() : "";
        }
        if (value instanceof Collection<?> items) {
            return items.stream().map(Grid::spell).collect(Collectors.joining(" + "));
        }
        if (value instanceof Boolean flag) {
            return flag ? "yes" : "no";
        }
        return value == null ? "" : value.toString();
    }
}
