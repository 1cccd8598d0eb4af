package org.feedernet.forecast.api;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.feedernet.files.cases.WeeklyTableReader;
import org.feedernet.files.table.Upload;
import org.feedernet.forecast.cases.KnownCases;
import org.feedernet.forecast.inputs.WeeklyInputs;
import org.feedernet.model.demand.WeeklyVolume;
import org.jspecify.annotations.Nullable;

/**
 * What came of a weekly table that was sent.
 *
 * @param changedRows the rows that were new or different
 * @param warnings what looks wrong in it; it is stored all the same
 */
public record TableReceipt(int rows, int changedRows, List<String> warnings) {
    /** Reads the table, and has it stored. */
    static TableReceipt of(
            KnownCases cases,
            String id,
            @Nullable String mediaType,
            byte @Nullable [] body,
            Function<List<WeeklyVolume>, WeeklyInputs.Receipt> store) {
        byte[] bytes = Objects.requireNonNullElse(body, new byte[0]);
        List<String> warnings = new ArrayList<>();
        WeeklyInputs.Receipt stored = store.apply(cases.readAgainst(id, feederCase -> {
            // The table is read a second time if a revision that it needs was still on its way.
            warnings.clear();
            return WeeklyTableReader.read(Upload.of(bytes, mediaType), feederCase, warnings::add);
        }));
        return new TableReceipt(stored.rows(), stored.changedRows(), warnings);
    }
}
