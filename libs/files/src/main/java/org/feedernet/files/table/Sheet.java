package org.feedernet.files.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.feedernet.model.Api;

/**
 * The cells of a CSV file, a worksheet or a JSON array, before anything is known of their meaning.
 *
 * @param name what errors call it
 * @param title what says which table it holds: a file's name without its extension, or a worksheet's name
 * @param separator of a CSV file; {@link #UNSEPARATED} otherwise
 * @param from1904 whether date serials count from 1904, as in workbooks of old Macs
 * @param lines those that are not blank
 */
@Api
public record Sheet(String name, String title, char separator, boolean from1904, List<Line> lines) {
    public static final char UNSEPARATED = 0;

    /** A row, numbered from 1 as an editor shows it. The keys of JSON rows are line 0. */
    public record Line(int number, List<Cell> cells) {
        public Cell cell(int index) {
            return index >= 0 && index < cells.size() ? cells.get(index) : Cell.BLANK;
        }

        /** This line with one cell replaced. */
        public Line with(int index, Cell cell) {
            if (cell(index).equals(cell)) {
                return this;
            }
            List<Cell> changed = new ArrayList<>(cells);
            changed.addAll(Collections.nCopies(Math.max(0, index + 1 - cells.size()), Cell.BLANK));
            changed.set(index, cell);
            return new Line(number, changed);
        }
    }

    public Sheet withLines(List<Line> others) {
        return new Sheet(name, title, separator, from1904, others);
    }
}
