package org.feedernet.forecast.inputs;

import com.fasterxml.jackson.annotation.JsonInclude;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Objects;
import org.feedernet.http.ProblemException;
import org.feedernet.messaging.jobs.Jobs;
import org.feedernet.messaging.runtime.Sql;
import org.feedernet.model.cases.Lane;
import org.feedernet.model.cases.LaneIndex;
import org.feedernet.model.demand.Adjustment;
import org.jspecify.annotations.Nullable;

/** Stores planners' adjustments, each change in one transaction with its request for a new forecast. */
@ApplicationScoped
public class Adjustments {
    private static final int MOST = 1000;

    /** An {@link Adjustment}, with who last changed it and when. That of a lane has the last four fields, and its key as {@code terminal}. */
    public record StoredAdjustment(
            int number,
            String terminal,
            LocalDate from,
            @Nullable LocalDate until,
            double importTeu,
            double exportTeu,
            double importPercent,
            double exportPercent,
            String note,
            String madeBy,
            Instant madeAt,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            List<String> origin,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            List<String> destination,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            Double teu,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            Double percent) {

        private StoredAdjustment on(Lane lane) {
            return new StoredAdjustment(
                    number,
                    terminal,
                    from,
                    until,
                    importTeu,
                    exportTeu,
                    importPercent,
                    exportPercent,
                    note,
                    madeBy,
                    madeAt,
                    lane.origin(),
                    lane.destination(),
                    importTeu,
                    importPercent);
        }

        public Adjustment adjustment() {
            return new Adjustment(terminal, from, until, importTeu, exportTeu, importPercent, exportPercent, note);
        }
    }

    private final Sql sql;
    private final ForecastChanges changes;
    private final CaseLanes cases;
    private final Jobs jobs;

    Adjustments(Sql sql, ForecastChanges changes, CaseLanes cases, Jobs jobs) {
        this.jobs = jobs;
        this.cases = cases;
        this.sql = sql;
        this.changes = changes;
    }

    /** By number. */
    public List<StoredAdjustment> of(String caseId) {
        LaneIndex lanes = new LaneIndex(cases.lanesOf(caseId));
        return stored(caseId).stream()
                .map(each -> lanes.find(each.terminal()).map(each::on).orElse(each))
                .toList();
    }

    private List<StoredAdjustment> stored(String caseId) {
        return sql.query(
                row -> new StoredAdjustment(
                        row.getInt("number"),
                        row.getString("terminal"),
                        row.getObject("from_date", LocalDate.class),
                        row.getObject("until_date", LocalDate.class),
                        row.getDouble("import_teu"),
                        row.getDouble("export_teu"),
                        row.getDouble("import_percent"),
                        row.getDouble("export_percent"),
                        row.getString("note"),
                        row.getString("made_by"),
                        row.getObject("made_at", OffsetDateTime.class).toInstant(),
                        null,
                        null,
                        null,
                        null),
                "select * from adjustment where case_id = ? and not removed order by number",
                caseId);
    }

    @Transactional
    public StoredAdjustment add(String caseId, Adjustment adjustment, String madeBy) {
        lock(caseId);
        if (of(caseId).size() >= MOST) {
            throw ProblemException.conflict("A case has at most " + MOST + " adjustments. Remove some that are over.");
        }
        int number = 1 + (int) sql.number("select coalesce(max(number), 0) from adjustment where case_id = ?", caseId);
        return store(caseId, number, adjustment, madeBy);
    }

    @Transactional
    public StoredAdjustment replace(String caseId, int number, Adjustment adjustment, String madeBy) {
        lock(caseId);
        if (sql.update("delete from adjustment where case_id = ? and number = ? and not removed", caseId, number)
                == 0) {
            throw unknown(caseId, number);
        }
        return store(caseId, number, adjustment, madeBy);
    }

    @Transactional
    public void remove(String caseId, int number) {
        lock(caseId);
        if (sql.update(
                        "update adjustment set removed = true where case_id = ? and number = ? and not removed",
                        caseId,
                        number)
                == 0) {
            throw unknown(caseId, number);
        }
        jobs.request(AdjustmentsNews.KIND, caseId);
        changes.changed(caseId, "An adjustment was removed");
    }

    private StoredAdjustment require(String caseId, int number) {
        return of(caseId).stream()
                .filter(each -> each.number() == number)
                .findFirst()
                .orElseThrow(() -> unknown(caseId, number));
    }

    private StoredAdjustment store(String caseId, int number, Adjustment adjustment, String madeBy) {
        sql.update(
                """
                insert into adjustment (case_id, number, terminal, from_date, until_date, import_teu, export_teu,
                                        import_percent, export_percent, note, made_by)
                values (?, ?, ?, ?, nullif(?, '')::date, ?, ?, ?, ?, ?, ?)""",
                caseId,
                number,
                adjustment.terminal(),
                adjustment.from(),
                Objects.toString(adjustment.until(), ""),
                adjustment.importTeu(),
                adjustment.exportTeu(),
                adjustment.importPercent(),
                adjustment.exportPercent(),
                Sql.text(adjustment.note()),
                madeBy);
        jobs.request(AdjustmentsNews.KIND, caseId);
        changes.changed(caseId, "A planner adjusted the forecast");
        return require(caseId, number);
    }

    /** Two planners at once must not take the same number. */
    private void lock(String caseId) {
        sql.query(row -> true, "select pg_advisory_xact_lock(hashtext('adjustments'), hashtext(?))", caseId);
    }

    private static ProblemException unknown(String caseId, int number) {
        return ProblemException.notFound("Case " + caseId + " has no adjustment " + number + ".");
    }
}
