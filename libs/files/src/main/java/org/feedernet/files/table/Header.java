package org.feedernet.files.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.feedernet.files.table.Sheet.Line;
import org.feedernet.model.Spelling;

/**
 * The line that names a table's columns, which may lie below titles and notes.
 *
 * @param first among the sheet's lines, the first of the header
 * @param index the last; they differ for a header over several lines, or with a line of units
 * @param line the header as one line
 * @param positions of each wanted column in the line; -1 where it is absent
 */
record Header(int first, int index, Line line, List<Integer> positions) {
    private static final int MAX_LINES_ABOVE = 40;
    private static final int MAX_LENGTH = 200;
    private static final int MAX_DEPTH = 3;
    /** A table with more columns than this is a matrix, whose header is a plain one. */
    private static final int MAX_WIDTH = 100;

    private static final Set<String> REMARKS =
            Set.of("note", "notes", "comment", "comments", "remark", "remarks", "meaning", "default");

    /** The line, or the few lines together, that name the most columns, if any name one. */
    static Optional<Header> find(Sheet sheet, List<Column> columns) {
        List<Line> lines = sheet.lines();
        List<Optional<Quantity>> quantities = columns.stream().map(Quantity::of).toList();
        Predicate<String> wanted = text -> IntStream.range(0, columns.size())
                .anyMatch(i -> columns.get(i).isCalled(text)
                        || quantities
                                .get(i)
                                .flatMap(quantity -> quantity.unitInHeader(text))
                                .isPresent());
        Header best = null;
        for (int depth = 1; depth <= MAX_DEPTH; depth++) {
            for (int first = 0; first + depth <= Math.min(lines.size(), MAX_LINES_ABOVE); first++) {
                List<Line> block = lines.subList(first, first + depth);
                int last = first + depth - 1;
                // A header over several lines either includes the best single one, or there is no complete one.
                if (depth > 1
                        && ((best != null && best.complete(columns) && (best.index < first || best.first > last))
                                || !block.stream().allMatch(Header::mayJoin))) {
                    continue;
                }
                Line line = block.stream()
                        .reduce((upper, lower) -> Headings.joined(upper, lower, wanted))
                        .orElseThrow();
                List<Integer> positions = positions(line, columns);
                if (line.cells().size() <= MAX_WIDTH && (best == null || best.first == first || Headings.wordy(line))) {
                    addOtherUnits(
                            positions, line, lines.get(Math.min(last + 1, lines.size() - 1)), columns, quantities);
                }
                Header header = new Header(first, last, line, positions);
                if (header.matches() > (best == null ? 0 : best.matches())) {
                    best = header;
                }
            }
        }
        return Optional.ofNullable(best).map(header -> header.withUnits(lines, columns));
    }

    private static boolean mayJoin(Line line) {
        return line.number() > 0 && line.cells().size() <= MAX_WIDTH && Headings.wordy(line);
    }

    /** Finds the columns that are given in another unit than that of their name, in the header or in the cells. */
    private static void addOtherUnits(
            List<Integer> positions, Line line, Line next, List<Column> columns, List<Optional<Quantity>> quantities) {
        for (int at = 0; at < line.cells().size(); at++) {
            String text = line.cell(at).text();
            for (int i = 0; i < positions.size() && text.length() <= MAX_LENGTH && !positions.contains(at); i++) {
                Quantity quantity = quantities.get(i).orElse(null);
                if (positions.get(i) < 0
                        && quantity != null
                        && (inOtherWords(text, columns.get(i), quantity)
                                || (quantity.isBare(text) && Measure.hasUnit(quantity, next.cell(at))))) {
                    positions.set(i, at);
                }
            }
        }
    }

    /** A header a letter off the column's name is a misspelling, and is reported as one. */
    private static boolean inOtherWords(String header, Column column, Quantity quantity) {
        return quantity.unitInHeader(header)
                .filter(unit -> !unit.equals(quantity.unit())
                        || !resembles(Spelling.fold(header), Spelling.fold(column.name()), true))
                .isPresent();
    }

    /** This header with the line of units below it, if there is one. */
    private Header withUnits(List<Line> lines, List<Column> columns) {
        if (line.number() == 0 || index + 1 == lines.size()) {
            return this;
        }
        Line next = lines.get(index + 1);
        boolean anyUnit = false;
        for (int i = 0; i < columns.size(); i++) {
            Cell cell = next.cell(positions.get(i));
            anyUnit |= columns.get(i).numeric() && !cell.blank();
            if (columns.get(i).kind() == Column.Kind.TEXT
                    && !cell.text().matches("-?|[(\\[].*|(?i)units?:?")
                    && !cell.equals(line.cell(positions.get(i)))) {
                return this;
            }
        }
        boolean figures = next.cells().stream()
                .anyMatch(cell -> cell.text().chars().anyMatch(Character::isDigit)
                        && Unit.parse(cell.text()).isEmpty());
        if (!anyUnit || figures) {
            return this;
        }
        List<Cell> cells = new ArrayList<>(line.cells());
        for (int i = 0; i < columns.size(); i++) {
            int at = positions.get(i);
            if (columns.get(i).numeric() && !next.cell(at).blank()) {
                cells.set(
                        at,
                        Cell.of(Headings.withNote(
                                line.cell(at).text(), next.cell(at).text())));
            }
        }
        return new Header(first, index + 1, new Line(line.number(), cells), positions);
    }

    /** Proper names come first, then those with a note in brackets, then aliases. */
    private static List<Integer> positions(Line line, List<Column> columns) {
        List<String> texts = line.cells().stream()
                .map(cell -> cell.text().length() > MAX_LENGTH ? "" : cell.text())
                .toList();
        List<String> folded = texts.stream().map(Spelling::fold).toList();
        List<String> bare = texts.stream()
                .map(text -> Spelling.fold(text.replaceFirst("[(\\[].*", "")))
                .toList();
        List<Integer> positions = new ArrayList<>();
        for (Column column : columns) {
            String name = Spelling.fold(column.name());
            positions.add(folded.contains(name) ? folded.indexOf(name) : bare.indexOf(name));
        }
        for (int i = 0; i < columns.size(); i++) {
            for (String alias : columns.get(i).aliases()) {
                int position = folded.indexOf(Spelling.fold(alias));
                if (position < 0 && columns.get(i).numeric()) {
                    position = bare.indexOf(Spelling.fold(alias));
                }
                if (positions.get(i) < 0 && !positions.contains(position)) {
                    positions.set(i, position);
                }
            }
        }
        return positions;
    }

    int matches() {
        return (int) positions.stream().filter(position -> position >= 0).count();
    }

    boolean complete(List<Column> columns) {
        return IntStream.range(0, columns.size())
                .allMatch(i -> positions.get(i) >= 0 || !columns.get(i).required());
    }

    /** Reports missing, repeated and misspelt columns, and returns whether the rows can be read. */
    boolean check(Sheet sheet, List<Column> columns, Reading reading) {
        Integer number = line.number() == 0 ? null : line.number();
        List<Cell> others = IntStream.range(0, line.cells().size())
                .filter(i -> !positions.contains(i))
                .mapToObj(line::cell)
                .filter(cell -> !cell.blank())
                .limit(MAX_LENGTH)
                .collect(Collectors.toCollection(ArrayList::new));
        for (int i = 0; i < columns.size(); i++) {
            String name = columns.get(i).name();
            String folded = Spelling.fold(name);
            boolean absent = positions.get(i) < 0;
            Optional<Cell> alike = others.stream()
                    .filter(cell -> resembles(Spelling.fold(cell.text()), folded, absent))
                    .findFirst();
            if (alike.isPresent()) {
                others.remove(alike.get());
                reading.fail(
                        sheet.name(),
                        number,
                        name,
                        absent
                                ? "no column " + alike.get().quoted() + "; did you mean \"" + name
                                        + "\"? If not, give it a name less alike"
                                : "this column is there twice; keep one");
            } else if (absent && columns.get(i).required() && lacksOnlyUnit(columns.get(i), others)) {
                reading.fail(
                        sheet.name(),
                        number,
                        name,
                        "the header gives no unit for this column, or none that suits it; name it " + name
                                + ", or add a unit in brackets");
            } else if (absent && columns.get(i).required()) {
                reading.fail(
                        sheet.name(),
                        number,
                        name,
                        "this column is missing; the header has "
                                + line.cells().stream()
                                        .filter(cell -> !cell.blank())
                                        .limit(30)
                                        .map(Cell::quoted)
                                        .collect(Collectors.joining(", ")));
            }
        }
        others.removeIf(cell -> REMARKS.contains(Spelling.fold(cell.text())));
        if (!others.isEmpty()) {
            reading.warn(
                    sheet.name(),
                    null,
                    "columns not used: "
                            + others.stream().limit(30).map(Cell::quoted).collect(Collectors.joining(", ")));
        }
        return complete(columns);
    }

    private static boolean lacksOnlyUnit(Column column, List<Cell> others) {
        return Quantity.of(column)
                .filter(quantity -> others.stream()
                        .anyMatch(cell -> quantity.isBare(cell.text().replaceFirst(" ?[(\\[].*", ""))))
                .isPresent();
    }

    /** A misspelt optional column would otherwise pass as an extra one, and its figures be lost without a word. */
    private static boolean resembles(String header, String name, boolean absent) {
        int tolerated = !absent || name.length() < 8 ? 0 : name.length() < 12 ? 1 : 2;
        return Math.abs(header.length() - name.length()) <= tolerated && Spelling.edits(header, name) <= tolerated;
    }
}
