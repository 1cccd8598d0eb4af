package org.feedernet.files.cases;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.feedernet.files.output.Grid;
import org.feedernet.files.table.Column;
import org.feedernet.model.Internal;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.LaneVolume;
import org.feedernet.model.settings.Settings;

/**
 * What an editor needs to know of a stored case's shape.
 *
 * @param tables every table but the settings, whether or not a case has rows in it
 * @param choices by the key of each setting that is one of a list
 * @param laneActuals stands in for the table {@code actuals} in a case with lanes
 */
@Internal
public record CaseFormat(List<TableFormat> tables, Map<String, List<String>> choices, TableFormat laneActuals) {
    /** A table, under the name of its file or sheet. */
    public record TableFormat(String name, List<ColumnFormat> columns) {}

    /** A column; its kind is text, number, whole, date, month, flag or list. */
    public record ColumnFormat(String name, String kind, boolean required) {}

    public static CaseFormat current() {
        Map<String, List<String>> choices = new LinkedHashMap<>();
        Settings.all().stream()
                .filter(setting -> !setting.choices().isEmpty())
                .forEach(setting -> choices.put(setting.key(), setting.choices()));
        return new CaseFormat(
                CaseWriter.allGrids(Case.builder().build()).stream()
                        .filter(grid -> !grid.name().equals(CaseTable.SETTINGS.title()))
                        .map(grid -> formatOf(
                                grid,
                                CaseTable.titled(grid.name()).orElseThrow().columns()))
                        .toList(),
                choices,
                formatOf(Grid.of(CaseTable.ACTUALS.title(), LaneVolume.class, List.of()), CaseTable.LANE_WEEKS));
    }

    /** The reader also takes columns that are only another way to write a stored one. Those are left out. */
    private static TableFormat formatOf(Grid grid, List<Column> read) {
        return new TableFormat(
                grid.name(),
                grid.headers().stream()
                        .map(header -> read.stream()
                                .filter(column -> column.name().equals(header))
                                .findFirst()
                                .orElseThrow())
                        .map(column ->
                                new ColumnFormat(column.name(), Settings.label(column.kind()), column.required()))
                        .toList());
    }
}
