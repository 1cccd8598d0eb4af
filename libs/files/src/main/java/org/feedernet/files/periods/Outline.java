package org.feedernet.files.periods;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.feedernet.files.table.Cell;
import org.feedernet.files.table.Reading;
import org.feedernet.files.table.Sheet.Line;
import org.feedernet.files.table.Totals;

/** What a table that was laid out for the eye leaves to its reader. */
public final class Outline {
    private static final Pattern FLAGGED = Pattern.compile(
            "(.{0,30}\\d)(?: ?\\*+| [bepr]{1,2}| ?[(\\[](?i:[bepr]|prov\\w*|prel\\w*|est\\w*|rev\\w*)\\.?[)\\]])");

    private Outline() {}

    /** The line without the mark that calls one of its figures or periods provisional, estimated or revised: {@code 2200 p}. */
    public static Line withoutFlag(Line line, int column) {
        Matcher flagged = FLAGGED.matcher(line.cell(column).text());
        return flagged.matches() ? line.with(column, Cell.of(flagged.group(1))) : line;
    }

    /**
     * Fills the blanks of a column in which each name is written once, beside the first of its rows: a pivot table, or
     * merged cells saved as CSV. A blank among names that are repeated is a slip, and stays.
     */
    public static List<Line> filledDown(List<Line> lines, int column, String file, Reading reading) {
        List<Cell> names = lines.stream()
                .map(line -> line.cell(column))
                .filter(cell -> !cell.blank() && !Totals.mentioned(cell.text()))
                .toList();
        if (column < 0
                || lines.isEmpty()
                || lines.get(0).cell(column).blank()
                || 2 * names.size() > lines.size()
                || names.stream().distinct().count() < names.size()) {
            return lines;
        }
        reading.warn(file, null, "a name that is written once counts for the blank cells below it");
        List<Line> filled = new ArrayList<>();
        Cell name = Cell.BLANK;
        for (Line line : lines) {
            name = line.cell(column).blank() ? name : line.cell(column);
            filled.add(line.with(column, name));
        }
        return filled;
    }

    /** The lines without those at the end that hold one cell of prose, such as "Source: the port authority". */
    public static List<Line> withoutFootnotes(List<Line> lines) {
        int end = lines.size();
        while (end > 0 && isFootnote(lines.get(end - 1))) {
            end--;
        }
        return lines.subList(0, end);
    }

    private static boolean isFootnote(Line line) {
        List<String> texts = line.cells().stream()
                .filter(cell -> !cell.blank())
                .map(Cell::text)
                .toList();
        return texts.size() == 1
                && texts.get(0).matches("(?i)(sources?|notes?|remarks?)\\b.*|[*#(].*|.*:.*\\p{L}.*|(\\S+ ){3}.*");
    }
}
