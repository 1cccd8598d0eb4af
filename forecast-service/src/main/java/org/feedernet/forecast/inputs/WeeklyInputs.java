package org.feedernet.forecast.inputs;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import org.feedernet.http.Page;
import org.feedernet.http.PageRequest;
import org.feedernet.http.ProblemException;
import org.feedernet.messaging.runtime.Sql;
import org.feedernet.model.demand.WeeklyVolume;

/** Stores actuals and overrides, each in one transaction with its request for a new forecast. */
@ApplicationScoped
public class WeeklyInputs {
    /**
     * What a change of a weekly table did.
     *
     * @param changedRows the rows that were new or different
     */
    public record Receipt(int rows, int changedRows) {}

    private final WeeklyTables tables;
    private final ForecastChanges changes;
    private final ActualsNews news;

    WeeklyInputs(WeeklyTables tables, ForecastChanges changes, ActualsNews news) {
        this.tables = tables;
        this.changes = changes;
        this.news = news;
    }

    @Transactional
    public Receipt addActuals(String caseId, List<WeeklyVolume> rows) {
        int changed = tables.postActuals(caseId, rows);
        if (changed > 0) {
            changes.changed(caseId, "New actuals arrived");
            news.request(caseId);
        }
        return new Receipt(rows.size(), changed);
    }

    @Transactional
    public Receipt removeActuals(String caseId, LocalDate from, LocalDate to, List<String> terminals) {
        int removed = tables.removeActuals(caseId, from, to, terminals);
        if (removed > 0) {
            changes.changed(caseId, "Actuals were withdrawn");
            news.request(caseId);
        }
        return new Receipt(removed, removed);
    }

    @Transactional
    public Receipt override(String caseId, List<WeeklyVolume> rows) {
        tables.replaceOverride(caseId, rows);
        changes.changed(caseId, "A planner overrode the forecast");
        return new Receipt(rows.size(), rows.size());
    }

    @Transactional
    public void dropOverride(String caseId) {
        if (tables.replaceOverride(caseId, List.of())) {
            changes.changed(caseId, "The override was dropped");
        }
    }

    /** Actuals by week and then terminal, a page at a time. */
    public Page<WeeklyVolume> actuals(String caseId, PageRequest page) {
        String[] after = (page.afterText().isEmpty() ? "0001-01-01 " : page.afterText()).split(" ", 2);
        try {
            String terminal = after.length > 1 ? Sql.text(after[1]) : "";
            return page.page(
                    tables.actualsAfter(caseId, LocalDate.parse(after[0]), terminal, page.fetchSize()),
                    row -> row.weekStart() + " " + row.terminal());
        } catch (DateTimeParseException foreign) {
            throw ProblemException.badRequest("cursor is not one this list gave out. Leave it out to start again.");
        }
    }
}
