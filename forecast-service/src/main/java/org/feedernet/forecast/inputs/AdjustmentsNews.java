package org.feedernet.forecast.inputs;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import org.feedernet.messaging.Outbox;
import org.feedernet.messaging.events.AdjustmentsPosted;
import org.feedernet.messaging.jobs.Job;
import org.feedernet.messaging.jobs.JobHandler;
import org.feedernet.messaging.runtime.Sql;
import org.feedernet.model.demand.Adjustment;

/** Tells the network service of a case's adjustments, which belong in the case's download. */
@ApplicationScoped
public class AdjustmentsNews implements JobHandler {
    /** Request it in the transaction that changes them. */
    public static final String KIND = "posted-adjustments";

    private final Adjustments adjustments;
    private final Outbox outbox;
    private final Sql sql;

    AdjustmentsNews(Adjustments adjustments, Outbox outbox, Sql sql) {
        this.adjustments = adjustments;
        this.outbox = outbox;
        this.sql = sql;
    }

    @Override
    public String kind() {
        return KIND;
    }

    /** The events take their numbers from the same counter as those of the actuals. */
    @Override
    public void run(Job job) {
        String caseId = job.key();
        job.finish(() -> {
            List<Adjustment> posted = adjustments.of(caseId).stream()
                    .map(Adjustments.StoredAdjustment::adjustment)
                    .toList();
            sql.query(
                            row -> new AdjustmentsPosted(caseId, row.getInt(1), row.getLong(2), posted),
                            "update case_state set actuals_number = actuals_number + 1 where case_id = ? returning generation, actuals_number",
                            caseId)
                    .forEach(outbox::publish);
        });
    }
}
