package org.feedernet.files.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.feedernet.files.table.Sheet.Line;
import org.feedernet.model.Spelling;

/** Finds a table in a sheet and reads its rows. Errors go to the {@link Reading}; the rows that have one are marked. */
@Deprecated
public final class Table {
    private static final int MAX_TEXT_LENGTH = 200;
    private static final Set<String> NO_VALUE = Set.of("n/a", "na", "n.a.", "null");
    private static final Set<String> YES =
            Set.of("yes", "y", "true", "1", "x", "ja", "wahr", "oui", "vrai", "si", "evet", "dogru");
    private static final Set<String> NO =
            Set.of("no", "n", "false", "0", "nein", "falsch", "non", "faux", "hayir", "yanlis");

    private final Sheet sheet;
    private final List<Column> columns;
    private final Header header;
    private final Reading reading;
    private final Map<String, Integer> indexByName = new HashMap<>();
    private final List<Measure> measures = new ArrayList<>();

    private Table(Sheet sheet, List<Column> columns, Header header, Reading reading) {
        this.sheet = sheet;
        this.columns = columns;
        this.header = header;
        this.reading = reading;
        columns.forEach(column -> indexByName.put(column.name(), indexByName.size()));
    }

    /** The rows of an upload that holds one table. Of a workbook's sheets, it takes the one that has the columns. */
    public static List<Row> read(Upload upload, List<Column> columns, Reading reading) {
        return read(upload, columns, reading, sheet -> sheet);
    }

    /** The same, with each sheet first put into the table's form. */
    public static List<Row> read(Upload upload, List<Column> columns, Reading reading, UnaryOperator<Sheet> reshape) {
        List<Sheet> sheets = upload.sheets(reading).stream().map(reshape).toList();
        if (!sheets.isEmpty()
                && sheets.stream()
                        .allMatch(sheet -> sheet.lines().isEmpty() && sheet.separator() == Sheet.UNSEPARATED)) {
            // An empty JSON array has no keys to make a header of, yet it is a table.
            return List.of();
        }
        List<Sheet> fitting =
                sheets.stream().filter(sheet -> fits(sheet, columns)).toList();
        if (fitting.size() > 1) {
            reading.fail(
                    upload.name(),
                    null,
                    null,
                    "several tables have the columns ("
                            + fitting.stream().limit(10).map(Sheet::title).collect(Collectors.joining(", "))
                            + "); send one at a time");
            return List.of();
        }
        Sheet nearest = fitting.stream()
                .findFirst()
                .or(() -> sheets.stream()
                        .max(Comparator.comparingInt(sheet ->
                                Header.find(sheet, columns).map(Header::matches).orElse(0))))
                .orElse(new Sheet(upload.name(), "", Sheet.UNSEPARATED, false, List.of()));
        return read(nearest, columns, reading).orElse(List.of());
    }

    /** The rows; empty where the header is missing or lacks a column, which is reported. */
    public static Optional<List<Row>> read(Sheet sheet, List<Column> columns, Reading reading) {
        Optional<Header> header = Header.find(sheet, columns);
        if (header.isEmpty()) {
            reading.fail(
                    sheet.name(),
                    null,
                    null,
                    (sheet.lines().isEmpty() ? "this is empty" : "no row names the columns")
                            + "; it needs a header with "
                            + columns.stream()
                                    .filter(Column::required)
                                    .map(Column::name)
                                    .collect(Collectors.joining(", ")));
        }
        return header.filter(found -> found.check(sheet, columns, reading))
                .map(found -> new Table(sheet, columns, found, reading))
                .filter(Table::readUnits)
                .map(Table::rows);
    }

    /** Which of the sheet's lines is the last of the header, and that header as one line. */
    public static Optional<Map.Entry<Integer, Line>> header(Sheet sheet, List<Column> columns) {
        return Header.find(sheet, columns).map(header -> Map.entry(header.index(), header.line()));
    }

    /** Whether the sheet has every required column. */
    public static boolean fits(Sheet sheet, List<Column> columns) {
        return Header.find(sheet, columns)
                .filter(header -> header.complete(columns))
                .isPresent();
    }

    /** Returns whether every header's unit can be followed. */
    private boolean readUnits() {
        Integer number = header.line().number() == 0 ? null : header.line().number();
        for (Column column : columns) {
            String name = headerOf(column.name());
            try {
                measures.add(new Measure(
                        column,
                        cellOf(header.line(), column.name()).text(),
                        reading,
                        warning -> reading.doubt(sheet.name(), number, name, warning)));
            } catch (IllegalArgumentException refusal) {
                reading.fail(sheet.name(), number, name, String.valueOf(refusal.getMessage()));
            }
        }
        return measures.size() == columns.size();
    }

    private List<Row> rows() {
        List<Line> lines = dataLines();
        List<Function<Cell, Object>> parsers = parsers(lines);
        List<Row> rows = new ArrayList<>(lines.size());
        for (Line line : lines) {
            Row row = new Row(this, line, columns.size());
            if (overflows(line)) {
                row.fail(
                        null,
                        "the row has more values than the header has columns; put quotes around a value that holds the separator");
            } else {
                for (int i = 0; i < columns.size(); i++) {
                    read(row, i, line.cell(header.positions().get(i)), parsers.get(i));
                }
            }
            rows.add(row);
        }
        ThousandsMarks.check(rows, columns);
        return rows;
    }

    private void read(Row row, int index, Cell cell, Function<Cell, Object> parser) {
        Column column = columns.get(index);
        if (cell.blank() && column.kind() != Column.Kind.RAW) {
            if (column.required()) {
                row.fail(
                        headerOf(column.name()),
                        "this is blank; fill it in"
                                + (column.numeric() && column.admits(0) ? ", with 0 for nothing" : ""));
            }
        } else if (column.required()
                || !column.numeric()
                || !NO_VALUE.contains(cell.text().toLowerCase(Locale.ROOT))) {
            try {
                row.set(index, parser.apply(cell));
            } catch (IllegalArgumentException refusal) {
                row.fail(headerOf(column.name()), String.valueOf(refusal.getMessage()));
            }
        }
    }

    private boolean overflows(Line line) {
        return sheet.separator() != Sheet.UNSEPARATED
                && line.cells().size() > header.line().cells().size()
                && line.cells().stream().skip(header.line().cells().size()).anyMatch(cell -> !cell.blank());
    }

    /** The lines below the header, but for comments, the header again and totals. */
    private List<Line> dataLines() {
        List<Line> lines = new ArrayList<>(
                sheet.lines().subList(header.index() + 1, sheet.lines().size()));
        if (header.line().number() == 0) {
            return lines;
        }
        List<List<Cell>> headings = sheet.lines().subList(header.first(), header.index() + 1).stream()
                .map(Line::cells)
                .toList();
        lines.removeIf(line -> isComment(line) || headings.contains(line.cells()));
        return new Totals(columns, header.positions(), reading).without(lines, sheet.name());
    }

    private boolean isComment(Line line) {
        String first = line.cell(0).text();
        if (!first.startsWith("#")) {
            return false;
        }
        boolean alone = line.cells().stream().skip(1).allMatch(Cell::blank);
        if (!alone && first.startsWith("# ")) {
            reading.warn(sheet.name(), line.number(), "taken as a comment and skipped");
        }
        return alone || first.startsWith("# ");
    }

    private List<Function<Cell, Object>> parsers(List<Line> lines) {
        List<Numbers> figures = new ArrayList<>();
        List<Function<Cell, Object>> parsers = new ArrayList<>();
        for (int i = 0; i < columns.size(); i++) {
            Column column = columns.get(i);
            int position = header.positions().get(i);
            Stream<Cell> cells = lines.stream().map(line -> line.cell(position)).filter(cell -> !cell.blank());
            switch (column.kind()) {
                case NUMBER, WHOLE -> {
                    Numbers numbers = new Numbers(column, measures.get(i));
                    cells.forEach(numbers::observe);
                    figures.add(numbers);
                    parsers.add(numbers::parse);
                }
                case DATE, MONTH, INSTANT -> {
                    Dates dates = new Dates(column, sheet.from1904());
                    cells.forEach(dates::observe);
                    parsers.add(column.kind() == Column.Kind.INSTANT ? dates::parseInstant : dates::parse);
                }
                case TEXT -> parsers.add(Table::text);
                case FLAG -> parsers.add(Table::flag);
                case LIST -> parsers.add(Table::list);
                case RAW -> parsers.add(cell -> cell);
            }
        }
        Set<Character> marks =
                figures.stream().flatMap(numbers -> numbers.marks().stream()).collect(Collectors.toSet());
        char caseMark = reading.decimalMarks().getOrDefault(sheet.separator(), Numbers.UNKNOWN);
        figures.forEach(numbers -> numbers.settle(marks, sheet.separator(), caseMark));
        if (marks.size() == 1) {
            reading.decimalMarks()
                    .merge(
                            sheet.separator(),
                            marks.iterator().next(),
                            (before, now) -> before.equals(now) ? now : Numbers.UNKNOWN);
        }
        return parsers;
    }

    private static String text(Cell cell) {
        if (cell.kind() == Cell.Kind.LIST) {
            throw new IllegalArgumentException("this must be text, not a JSON array or object");
        }
        if (cell.text().length() > MAX_TEXT_LENGTH) {
            throw new IllegalArgumentException(
                    cell.quoted() + " is longer than " + MAX_TEXT_LENGTH + " characters; shorten it");
        }
        if (cell.text().startsWith("#") && cell.text().matches("#(N/A|REF!|VALUE!|NAME\\?|DIV/0!|NUM!|NULL!)")) {
            throw new IllegalArgumentException(
                    cell.quoted() + " is a spreadsheet's error; mend the formula that gave it");
        }
        return cell.text();
    }

    private static Boolean flag(Cell cell) {
        String word = cell.text().matches("[\\p{L}01]+\\.?") ? Spelling.fold(cell.text()) : "";
        if (!YES.contains(word) && !NO.contains(word)) {
            throw new IllegalArgumentException(cell.quoted() + " must be yes or no");
        }
        return YES.contains(word);
    }

    private static String[] list(Cell cell) {
        return cell.items().stream().map(Cell::of).map(Table::text).toArray(String[]::new);
    }

    int indexOf(String column) {
        return Objects.requireNonNull(indexByName.get(column), column);
    }

    boolean has(String column) {
        return indexByName.containsKey(column);
    }

    Cell cellOf(Line line, String column) {
        return line.cell(header.positions().get(indexOf(column)));
    }

    double factorOf(Line line, String column) {
        return measures.get(indexOf(column)).figure(cellOf(line, column)).factor();
    }

    /** The column's name, or its header where that gives the figures in another unit. */
    String headerOf(String column) {
        String written = cellOf(header.line(), column).text();
        return written.isEmpty() || columns.get(indexOf(column)).isCalled(written) ? column : written;
    }

    String name() {
        return sheet.name();
    }

    Reading reading() {
        return reading;
    }
}
