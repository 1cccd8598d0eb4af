package org.feedernet.files.cases;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.feedernet.files.table.Column;
import org.feedernet.files.table.Reading;
import org.feedernet.files.table.Row;
import org.feedernet.files.table.Sheet;
import org.feedernet.files.table.Table;
import org.feedernet.files.table.Upload;
import org.feedernet.model.Spelling;

/** The sheets of an upload, sorted by the table that each holds. */
final class CaseSheets {
    private static final List<CaseTable> NEEDED =
            List.of(CaseTable.SETTINGS, CaseTable.PORTS, CaseTable.TERMINALS, CaseTable.SHIPS);

    private final Map<CaseTable, Sheet> sheets = new EnumMap<>(CaseTable.class);
    private final Map<CaseTable, List<Row>> rowsRead = new EnumMap<>(CaseTable.class);
    private final Reading reading;

    CaseSheets(Upload upload, Reading reading) {
        this.reading = reading;
        List<Sheet> others = new ArrayList<>();
        for (Sheet sheet :
                upload.sheets(reading, title -> CaseTable.titled(title).isPresent())) {
            CaseTable table = CaseTable.titled(sheet.title()).orElse(null);
            Sheet earlier = table == null ? null : sheets.putIfAbsent(table, sheet);
            if (table == null) {
                others.add(sheet);
            } else if (earlier != null) {
                reading.fail(
                        sheet.name(),
                        null,
                        null,
                        "the table " + table.title() + " is also in " + earlier.name() + "; keep one");
            }
        }
        sheets.forEach((table, sheet) -> {
            if (sheet.lines().isEmpty() && sheet.separator() != Sheet.UNSEPARATED && !NEEDED.contains(table)) {
                reading.warn(sheet.name(), null, "the file is empty, so the case has no " + table.title());
            }
        });
        if (sheets.isEmpty()) {
            reading.fail(
                    upload.name(),
                    null,
                    null,
                    "this is not a case: a folder or zip of CSV files, a workbook or JSON, with the tables settings, ports, terminals and ships");
            reading.finish();
        }
        others.stream().limit(100).forEach(this::reportUnused);
        NEEDED.stream()
                .filter(table -> !sheets.containsKey(table))
                .forEach(table -> reading.fail(
                        table.title(),
                        null,
                        null,
                        "the case has no such table; add " + table.title()
                                + ".csv, or a sheet of that name, with the columns "
                                + table.columns().stream()
                                        .filter(Column::required)
                                        .map(Column::name)
                                        .collect(Collectors.joining(", "))));
    }

    /** A misspelt table would otherwise be left out, and the case solved without it. */
    private void reportUnused(Sheet sheet) {
        String folded = Spelling.fold(sheet.title());
        Stream.of(CaseTable.values())
                .filter(table -> !sheets.containsKey(table) && folded.length() < 30)
                .filter(table -> folded.length() < 7
                        ? Spelling.fold(table.name()).equals(folded + "s")
                                || (folded.length() > 4 && Spelling.edits(folded, Spelling.fold(table.name())) == 1)
                        : Spelling.edits(folded, Spelling.fold(table.name())) <= 2)
                .findFirst()
                .ifPresentOrElse(
                        table -> reading.fail(
                                sheet.name(),
                                null,
                                null,
                                "no table \"" + sheet.title() + "\"; did you mean \"" + table.title() + "\"?"),
                        () -> {
                            if (!Set.of("readme", "notes", "help").contains(folded)) {
                                reading.warn(sheet.name(), null, "not a table of a case, so it is not used");
                            }
                        });
    }

    Optional<Sheet> sheet(CaseTable table) {
        return Optional.ofNullable(sheets.get(table));
    }

    /** What errors call the table. */
    String name(CaseTable table) {
        return sheet(table).map(Sheet::name).orElse(table.title());
    }

    /** Empty where the table is absent or unreadable. An optional table may be blank; a needed one may not. */
    Optional<List<Row>> rows(CaseTable table) {
        return rows(table, table.columns());
    }

    Optional<List<Row>> rows(CaseTable table, List<Column> columns) {
        Optional<List<Row>> rows = sheet(table)
                .filter(sheet -> NEEDED.contains(table) || !sheet.lines().isEmpty())
                .flatMap(sheet -> Table.read(HistoryLayout.plain(sheet, columns, reading), columns, reading));
        rows.ifPresent(read -> keep(table, read));
        if (NEEDED.contains(table) && rows.filter(List::isEmpty).isPresent()) {
            reading.fail(name(table), null, null, "the table has no rows below its header; a case needs at least one");
            return Optional.empty();
        }
        return rows;
    }

    void keep(CaseTable table, List<Row> rows) {
        rowsRead.put(table, rows);
    }

    List<Row> rowsRead(CaseTable table) {
        return rowsRead.getOrDefault(table, List.of());
    }

    /** The rows of each table that was read, by its title. */
    Map<String, List<Row>> rowsRead() {
        return rowsRead.keySet().stream().collect(Collectors.toMap(CaseTable::title, this::rowsRead));
    }

    /** The table's rows as records. Those with an error, or with the key of an earlier one, are reported and left out. */
    <R> List<R> records(CaseTable table, Function<Row, R> make, Function<R, String> key) {
        return unique(rows(table).orElse(List.of()), make, key);
    }

    /** The key says in words what may be given only once. */
    static <R> List<R> unique(List<Row> rows, Function<Row, R> make, Function<R, String> key) {
        Map<String, Integer> firstLines = new HashMap<>();
        List<R> records = new ArrayList<>();
        for (Row row : rows) {
            R record = make.apply(row);
            if (row.valid()) {
                Integer first = firstLines.putIfAbsent(key.apply(record), row.line());
                if (first == null) {
                    records.add(record);
                } else {
                    row.fail(null, key.apply(record) + " is already in row " + first + "; keep one row");
                }
            }
        }
        return records;
    }
}
