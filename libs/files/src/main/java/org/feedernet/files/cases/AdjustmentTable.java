package org.feedernet.files.cases;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.feedernet.files.table.Names;
import org.feedernet.files.table.Row;
import org.feedernet.model.InvalidInputException;
import org.feedernet.model.cases.Lane;
import org.feedernet.model.demand.Adjustment;

/** Reads the adjustments of the forecast that a case carries. With lanes, a row names a lane by its key. */
final class AdjustmentTable {
    private AdjustmentTable() {}

    static List<Adjustment> read(CaseSheets sheets, Names terminals, List<Lane> lanes) {
        Names series = lanes.isEmpty()
                ? terminals
                : Names.of("lane", lanes.stream().map(Lane::key).distinct().toList());
        List<Adjustment> adjustments = new ArrayList<>();
        for (Row row : sheets.rows(CaseTable.ADJUSTMENTS).orElse(List.of())) {
            String name = series.in(row, "terminal");
            if (row.valid()) {
                try {
                    adjustments.add(new Adjustment(
                            name,
                            row.date("from"),
                            row.findDate("until"),
                            row.number("import_teu"),
                            row.number("export_teu"),
                            row.number("import_percent"),
                            row.number("export_percent"),
                            Objects.requireNonNullElse(row.findText("note"), "")));
                } catch (InvalidInputException refusal) {
                    row.fail(null, String.valueOf(refusal.getMessage()));
                }
            }
        }
        return adjustments;
    }
}
