package org.feedernet.forecast.inputs;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.feedernet.messaging.runtime.Sql;
import org.feedernet.model.demand.WeeklyVolume;

/** The stored weekly tables. A table is written as arrays in one statement, so 100,000 rows cost one round trip. */
@ApplicationScoped
public class WeeklyTables {
    private static final String COLUMNS = "week_start, terminal, import_teu, export_teu";
    private static final String GIVEN = "unnest(?::text[]::date[], ?::text[], ?::float8[], ?::float8[])";

    private final Sql sql;

    WeeklyTables(Sql sql) {
        this.sql = sql;
    }

    public List<WeeklyVolume> actuals(String caseId) {
        return all("actual_week", caseId);
    }

    public List<WeeklyVolume> override(String caseId) {
        return all("override_week", caseId);
    }

    public List<WeeklyVolume> pastForecasts(String caseId) {
        return all("past_forecast_week", caseId);
    }

    List<WeeklyVolume> postedActuals(String caseId) {
        return select("from actual_week where case_id = ? and posted order by 1, 2", caseId);
    }

    List<WeeklyVolume> actualsAfter(String caseId, LocalDate week, String terminal, int limit) {
        return select(
                "from actual_week where case_id = ? and (week_start, terminal) > (?, ?) order by 1, 2 limit ?",
                caseId,
                week,
                terminal,
                limit);
    }

    /** Adds or corrects actuals, and returns how many were new or different. */
    int postActuals(String caseId, List<WeeklyVolume> rows) {
        lock(caseId);
        return insert("actual_week", caseId, rows, """
                on conflict (case_id, week_start, terminal) do update
                set import_teu = excluded.import_teu, export_teu = excluded.export_teu, posted = true
                where (actual_week.import_teu, actual_week.export_teu, actual_week.posted)
                   <> (excluded.import_teu, excluded.export_teu, true)""");
    }

    /** Removes the posted actuals of the weeks that start within the dates, and returns how many there were. */
    int removeActuals(String caseId, LocalDate from, LocalDate to, List<String> terminals) {
        lock(caseId);
        return sql.update(
                "delete from actual_week where case_id = ? and posted and week_start between ? and ? and terminal = any (?)",
                caseId,
                from,
                to,
                terminals.toArray(String[]::new));
    }

    /** Replaces the actuals that came with the case; posted ones take precedence. */
    public void replaceCaseActuals(String caseId, List<WeeklyVolume> rows) {
        lock(caseId);
        sql.update("delete from actual_week where case_id = ? and not posted", caseId);
        sql.update(
                "insert into actual_week (case_id, posted, " + COLUMNS + ") select ?, false, * from " + GIVEN
                        + " on conflict do nothing",
                arguments(caseId, rows));
    }

    /** Replaces the override, and returns whether there was one. */
    boolean replaceOverride(String caseId, List<WeeklyVolume> rows) {
        lock(caseId);
        int dropped = sql.update("delete from override_week where case_id = ?", caseId);
        insert("override_week", caseId, rows, "");
        return dropped > 0;
    }

    /** Keeps what was forecast for weeks whose actuals have now arrived; the first record of a week stands. */
    public void keepPastForecasts(String caseId, List<WeeklyVolume> rows) {
        insert("past_forecast_week", caseId, rows, "on conflict do nothing");
    }

    /** Two uploads that overlap in different row orders would otherwise deadlock. */
    private void lock(String caseId) {
        sql.query(row -> true, "select pg_advisory_xact_lock(hashtext('weekly-tables'), hashtext(?))", caseId);
    }

    private int insert(String table, String caseId, List<WeeklyVolume> rows, String onConflict) {
        return sql.update(
                "insert into " + table + " (case_id, " + COLUMNS + ") select ?, * from " + GIVEN + " " + onConflict,
                arguments(caseId, rows));
    }

    private static Object[] arguments(String caseId, List<WeeklyVolume> given) {
        // One statement may not touch a row twice; of repeats the last is the correction.
        Collection<WeeklyVolume> rows = given.stream()
                .collect(Collectors.toMap(
                        row -> Map.entry(row.weekStart(), row.terminal()),
                        row -> row,
                        (first, last) -> last,
                        LinkedHashMap::new))
                .values();
        return new Object[] {
            caseId,
            rows.stream().map(row -> row.weekStart().toString()).toArray(String[]::new),
            rows.stream().map(WeeklyVolume::terminal).toArray(String[]::new),
            rows.stream().mapToDouble(WeeklyVolume::importTeu).toArray(),
            rows.stream().mapToDouble(WeeklyVolume::exportTeu).toArray()
        };
    }

    private List<WeeklyVolume> all(String table, String caseId) {
        return select("from " + table + " where case_id = ? order by 1, 2", caseId);
    }

    private List<WeeklyVolume> select(String from, Object... values) {
        return sql.query(
                row -> new WeeklyVolume(
                        row.getObject(1, LocalDate.class), row.getString(2), row.getDouble(3), row.getDouble(4)),
                "select " + COLUMNS + " " + from,
                values);
    }
}
