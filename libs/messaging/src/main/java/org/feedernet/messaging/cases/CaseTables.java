package org.feedernet.messaging.cases;

import jakarta.inject.Singleton;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.feedernet.messaging.runtime.Sql;

/** Works on a case's rows by their {@code case_id}. It asks the database for the tables and columns, so it misses no new one. */
@Singleton
public class CaseTables {
    private final Sql sql;

    CaseTables(Sql sql) {
        this.sql = sql;
    }

    /** Deletes the case's rows from every table of the schema {@code public} that has a {@code case_id}. */
    public void erase(String caseId) {
        List<String> tables = sql.query(row -> row.getString(1), """
                select quote_ident(table_name) from information_schema.columns
                join information_schema.tables using (table_schema, table_name)
                where table_schema = 'public' and table_type = 'BASE TABLE' and column_name = 'case_id' order by 1""");
        // In one statement, the foreign keys between these tables are checked only at its end.
        sql.query(
                row -> true,
                IntStream.range(0, tables.size())
                        .mapToObj(i -> "gone" + i + " as (delete from " + tables.get(i) + " where case_id = ?)")
                        .collect(Collectors.joining(", ", "with ", " select 1")),
                Collections.nCopies(tables.size(), caseId).toArray());
    }

    /**
     * Copies a case's rows to another case, which keeps those that it has. Generated columns get new values.
     *
     * @param table and {@code clauses}, such as {@code "order by number"}, are SQL, and never a user's text
     */
    public void copy(String table, String clauses, String fromCase, String toCase) {
        String columns = String.join(", ", sql.query(row -> row.getString(1), """
                select quote_ident(column_name) from information_schema.columns
                where table_schema = 'public' and table_name = ? and column_name <> 'case_id'
                  and is_identity = 'NO' and is_generated = 'NEVER' order by ordinal_position""", table));
        sql.update(
                "insert into %s (case_id, %s) select ?, %s from %s where case_id = ? %s on conflict do nothing"
                        .formatted(table, columns, columns, table, clauses),
                toCase,
                fromCase);
    }
}
