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
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.feedernet.files.table.Sheet.Line;
import org.feedernet.model.Spelling;

/** Finds a table in a sheet and reads its rows. Errors go to the {@link Reading}; the rows that have one are marked. */
public final class Table {
    private static final int MAX_TEXT_LENGTH = 200;
    private static final Set<String> TOTALS = Set.of(
            "total",
            "totals",
            "grandtotal",
            "sum",
            "summe",
            "gesamt",
            "toplam",
            "geneltoplam",
            "totale",
            "totaal",
            "итого");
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

    private Table(Sheet sheet, List<Column> columns, Header header, Reading reading) {
        this.sheet = sheet;
        this.columns = columns;
        this.header = header;
        this.reading = reading;
        columns.forEach(column -> indexByName.put(column.name(), indexByName.size()));
    }

    /** The rows of an upload that holds one table. Of a workbook's sheets, it takes the one that has the columns. */
    public static List<Row> read(Upload upload, List<Column> columns, Reading reading) {
        List<Sheet> sheets = upload.sheets(reading);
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
                .map(found -> new Table(sheet, columns, found, reading).rows());
    }

    /** Whether the sheet has every required column. */
    public static boolean fits(Sheet sheet, List<Column> columns) {
        return Header.find(sheet, columns)
                .filter(header -> header.complete(columns))
                .isPresent();
    }

    private List<Row> rows() {
        List<Line> lines = dataLines();
        List<Function<Cell, Object>> parsers = parsers(lines);
        List<Row> rows = new ArrayList<>(lines.size());
        for (Line line : lines) {
            Row row = new Row(this, line.number(), columns.size());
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
        return rows;
    }

    private void read(Row row, int index, Cell cell, Function<Cell, Object> parser) {
        Column column = columns.get(index);
        if (cell.blank() && column.kind() != Column.Kind.RAW) {
            if (column.required()) {
                row.fail(
                        column.name(),
                        "this is blank; fill it in"
                                + (column.numeric() && column.admits(0) ? ", with 0 for nothing" : ""));
            }
        } else if (column.required()
                || !column.numeric()
                || !NO_VALUE.contains(cell.text().toLowerCase(Locale.ROOT))) {
            try {
                row.set(index, parser.apply(cell));
            } catch (IllegalArgumentException refusal) {
                row.fail(column.name(), String.valueOf(refusal.getMessage()));
            }
        }
    }

    private boolean overflows(Line line) {
        return sheet.separator() != Sheet.UNSEPARATED
                && line.cells().size() > header.line().cells().size()
                && line.cells().stream().skip(header.line().cells().size()).anyMatch(cell -> !cell.blank());
    }

    /** The lines below the header, but for comments, the header again, a line of units and a last line of totals. */
    private List<Line> dataLines() {
        List<Line> lines = new ArrayList<>(
                sheet.lines().subList(header.index() + 1, sheet.lines().size()));
        if (header.line().number() == 0) {
            return lines;
        }
        lines.removeIf(
                line -> isComment(line) || line.cells().equals(header.line().cells()));
        if (!lines.isEmpty() && isUnits(lines.get(0))) {
            reading.warn(
                    sheet.name(),
                    lines.remove(0).number(),
                    "taken as a row of units and skipped; the units are those of the column names");
        }
        if (lines.size() > 1 && isTotal(lines.get(lines.size() - 1))) {
            reading.warn(sheet.name(), lines.remove(lines.size() - 1).number(), "taken as a row of totals and skipped");
        }
        return lines;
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

    private boolean isUnits(Line line) {
        List<Cell> figures = cellsOf(line, Column::numeric);
        return figures.stream().anyMatch(cell -> !cell.blank())
                && line.cells().stream().allMatch(cell -> cell.text().chars().noneMatch(Character::isDigit))
                && cellsOf(line, column -> column.kind() == Column.Kind.TEXT).stream()
                        .allMatch(cell -> cell.text().matches("-?|[(\\[].*"));
    }

    private boolean isTotal(Line line) {
        List<Cell> labels = line.cells().stream()
                .filter(cell -> cell.text().chars().anyMatch(Character::isLetter))
                .toList();
        return labels.size() == 1 && TOTALS.contains(Spelling.fold(labels.get(0).text()));
    }

    private List<Cell> cellsOf(Line line, Predicate<Column> wanted) {
        return IntStream.range(0, columns.size())
                .filter(i -> wanted.test(columns.get(i)))
                .mapToObj(i -> line.cell(header.positions().get(i)))
                .toList();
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
                    Numbers numbers = new Numbers(column);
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

    String name() {
        return sheet.name();
    }

    Reading reading() {
        return reading;
    }
}
