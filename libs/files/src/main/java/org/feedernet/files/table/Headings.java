package org.feedernet.files.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.feedernet.files.table.Sheet.Line;
import org.feedernet.model.Internal;

/** Makes one line of a header that runs over two. */
@Internal
public final class Headings {
    private Headings() {}

    /**
     * Each heading joined to the one above it. A heading above blanks to its right stands for them too, as a merged
     * cell does; a unit goes in brackets.
     *
     * @param wanted chooses among the ways to join two headings
     */
    public static Line joined(Line upper, Line lower, Predicate<String> wanted) {
        List<Cell> cells = new ArrayList<>();
        String group = "";
        for (int i = 0; i < Math.max(upper.cells().size(), lower.cells().size()); i++) {
            String own = upper.cell(i).text();
            String below = lower.cell(i).text();
            group = own.isEmpty() ? group : own;
            if (below.isEmpty() || below.equals(own) || below.matches("-|(?i)units?:?")) {
                cells.add(upper.cell(i));
            } else if (isUnit(lower.cell(i))) {
                cells.add(Cell.of(withNote(group, below)));
            } else {
                cells.add(Cell.of(Stream.of(group + " " + below, below + " " + group, below, withNote(own, below))
                        .map(String::strip)
                        .filter(wanted)
                        .findFirst()
                        .orElse(group + " " + below)));
            }
        }
        return new Line(upper.number(), cells);
    }

    /** Whether a cell is a unit, or any note in brackets. */
    public static boolean isUnit(Cell cell) {
        return cell.text().matches("[(\\[].*") || Unit.parse(cell.text()).isPresent();
    }

    /** Whether no cell of the line is a figure or a date. */
    public static boolean wordy(Line line) {
        return line.cells().stream().noneMatch(cell -> cell.text().matches("[$€+-]? ?\\d.*") && !isUnit(cell));
    }

    static String withNote(String heading, String note) {
        return heading + (note.matches("[(\\[].*") ? " " + note : " (" + note + ")");
    }
}
