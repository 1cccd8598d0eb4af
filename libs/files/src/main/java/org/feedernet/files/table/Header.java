package org.feedernet.files.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.feedernet.files.table.Sheet.Line;
import org.feedernet.model.Spelling;

/**
 * The line that names a table's columns, which may lie below titles and notes.
 *
 * @param index among the sheet's lines
 * @param positions of each wanted column in the line; -1 where it is absent
 */
record Header(int index, Line line, List<Integer> positions) {
    private static final int MAX_LINES_ABOVE = 40;
    private static final int MAX_LENGTH = 200;
    private static final Set<String> REMARKS =
            Set.of("note", "notes", "comment", "comments", "remark", "remarks", "meaning", "default");

    /** The line that names the most columns, if any names one. */
    static Optional<Header> find(Sheet sheet, List<Column> columns) {
        Header best = null;
        for (int i = 0; i < Math.min(sheet.lines().size(), MAX_LINES_ABOVE); i++) {
            Line line = sheet.lines().get(i);
            Header header = new Header(i, line, positions(line, columns));
            if (header.matches() > (best == null ? 0 : best.matches())) {
                best = header;
            }
        }
        return Optional.ofNullable(best);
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

    /** A misspelt optional column would otherwise pass as an extra one, and its figures be lost without a word. */
    private static boolean resembles(String header, String name, boolean absent) {
        int tolerated = !absent || name.length() < 8 ? 0 : name.length() < 12 ? 1 : 2;
        return Math.abs(header.length() - name.length()) <= tolerated && Spelling.edits(header, name) <= tolerated;
    }
}
