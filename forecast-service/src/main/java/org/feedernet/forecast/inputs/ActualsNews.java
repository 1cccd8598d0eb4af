package org.feedernet.forecast.inputs;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.util.List;
import org.feedernet.messaging.Outbox;
import org.feedernet.messaging.events.ActualsPosted;
import org.feedernet.messaging.events.Event;
import org.feedernet.messaging.events.LaneActualsPosted;
import org.feedernet.messaging.jobs.Job;
import org.feedernet.messaging.jobs.JobHandler;
import org.feedernet.messaging.jobs.Jobs;
import org.feedernet.messaging.runtime.Sql;
import org.feedernet.model.cases.Lane;
import org.feedernet.model.cases.LaneIndex;
import org.feedernet.model.demand.WeeklyVolume;

/** Tells the network service of a case's posted actuals, which belong in the case's download. */
@ApplicationScoped
public class ActualsNews implements JobHandler {
    private static final String KIND = "posted-actuals";

    private final WeeklyTables tables;
    private final Jobs jobs;
    private final Outbox outbox;
    private final Sql sql;
    private final CaseLanes cases;

    ActualsNews(WeeklyTables tables, Jobs jobs, Outbox outbox, Sql sql, CaseLanes cases) {
        this.cases = cases;
        this.tables = tables;
        this.jobs = jobs;
        this.outbox = outbox;
        this.sql = sql;
    }

    /** Call it in the transaction that changes them. */
    public void request(String caseId) {
        jobs.request(KIND, caseId);
    }

    /** For a copy, whose adjustments the network service has not heard of either. */
    public void requestWithAdjustments(String caseId) {
        request(caseId);
        jobs.request(AdjustmentsNews.KIND, caseId);
    }

    /** Actuals that were posted before there was such an event. */
    void catchUp(@Observes StartupEvent start) {
        QuarkusTransaction.requiringNew()
                .run(() -> sql.query(row -> row.getString(1), """
                select case_id from case_state where actuals_number = 0
                and exists (select from actual_week where actual_week.case_id = case_state.case_id and posted)""").forEach(this::request));
    }

    @Override
    public String kind() {
        return KIND;
    }

    @Override
    public void run(Job job) {
        String caseId = job.key();
        List<WeeklyVolume> posted = tables.postedActuals(caseId);
        List<Lane> lanes = cases.lanesOf(caseId);
        job.finish(() -> sql.<Event>query(
                        row -> lanes.isEmpty()
                                ? new ActualsPosted(caseId, row.getInt(1), row.getLong(2), posted)
                                : new LaneActualsPosted(
                                        caseId, row.getInt(1), row.getLong(2), new LaneIndex(lanes).named(posted)),
                        "update case_state set actuals_number = actuals_number + 1 where case_id = ? returning generation, actuals_number",
                        caseId)
                .forEach(outbox::publish));
    }
}
