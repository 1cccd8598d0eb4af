package org.feedernet.files.output;

import java.util.List;
import java.util.Map;
import org.feedernet.model.Internal;

/**
 * What helps a planner fill in one sheet.
 *
 * @param notes shown on a column's header, by the header
 * @param lists the cells that offer a drop-down list
 */
@Internal
public record SheetGuide(Map<String, String> notes, List<DropDown> lists) {
    public static final SheetGuide NONE = new SheetGuide(Map.of(), List.of());

    /**
     * Rows and columns count from 0, with the header as row 0. Other text is still allowed, since the reader knows more spellings.
     *
     * @param source a spreadsheet formula: a range, or the choices in one quoted text
     */
    public record DropDown(int column, int firstRow, int lastRow, String source) {}
}
