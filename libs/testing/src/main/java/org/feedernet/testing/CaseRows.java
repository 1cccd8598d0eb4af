package org.feedernet.testing;

import io.quarkus.arc.Unremovable;
import jakarta.inject.Singleton;
import java.util.List;
import org.feedernet.messaging.runtime.Sql;

/** Looks into every table of the service, so that a test of deletion needs no list of them. */
@Singleton
@Unremovable
public class CaseRows {
    private final Sql sql;

    CaseRows(Sql sql) {
        this.sql = sql;
    }

    /** The tables in which some row mentions the case. */
    public List<String> tablesWith(String caseId) {
        return sql
                .query(
                        row -> row.getString(1),
                        "select tablename from pg_tables where schemaname = 'public' order by 1")
                .stream()
                .filter(table ->
                        sql.number("select count(*) from " + table + " whole where strpos(whole::text, ?) > 0", caseId)
                                > 0)
                .toList();
    }
}
