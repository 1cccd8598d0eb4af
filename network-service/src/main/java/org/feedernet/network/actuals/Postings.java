package org.feedernet.network.actuals;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.feedernet.files.json.Json;
import org.feedernet.messaging.cases.Generations;
import org.feedernet.messaging.runtime.Sql;

/** A table that keeps, for each case, the newest list that the forecast service has announced. */
record Postings<T>(Sql sql, Generations generations, String table, Class<T[]> type) {
    /** A list that is older than the one kept, or of a case that has been deleted since, is dropped. */
    void keep(String caseId, int generation, long number, List<T> rows) {
        if (generation == generations.current(caseId)) {
            sql.update("""
                    insert into %1$s (case_id, number, document) values (?, ?, ?)
                    on conflict (case_id) do update set number = excluded.number, document = excluded.document
                    where %1$s.number < excluded.number""".formatted(table), caseId, number, Json.write(rows));
        }
    }

    Stream<T> of(String caseId) {
        return sql
                .query(
                        row -> Json.read(row.getString(1), type),
                        "select document from " + table + " where case_id = ?",
                        caseId)
                .stream()
                .flatMap(Arrays::stream);
    }

    /** Grows with every posting. */
    long number(String caseId) {
        return sql.query(row -> row.getLong(1), "select number from " + table + " where case_id = ?", caseId).stream()
                .findFirst()
                .orElse(0L);
    }
}
