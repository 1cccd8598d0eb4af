package org.feedernet.forecast.bookings;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import org.feedernet.forecast.inputs.ForecastChanges;

/** Applies updates to a case's bookings, and asks for a new forecast in the same transaction. */
@ApplicationScoped
class Intake {
    private static final int BATCH = 2_000;
    private static final int TIMEOUT_SECONDS = 300;

    private final BookingRows rows;
    private final ForecastChanges changes;
    private final Counter applied;
    private final Counter repeated;

    Intake(BookingRows rows, ForecastChanges changes, MeterRegistry meters) {
        this.rows = rows;
        this.changes = changes;
        applied = counter("applied", meters);
        repeated = counter("repeated", meters);
    }

    private static Counter counter(String outcome, MeterRegistry meters) {
        return Counter.builder("feedernet.booking.updates")
                .tag("outcome", outcome)
                .description("Notifications and bookings of tables received")
                .register(meters);
    }

    /** Stores all or none, and returns how many were not repeats. */
    int accept(String caseId, List<Update.Addressed> updates) {
        int news = QuarkusTransaction.requiringNew().timeout(TIMEOUT_SECONDS).call(() -> store(caseId, updates));
        applied.increment(news);
        repeated.increment(updates.size() - news);
        return news;
    }

    private int store(String caseId, List<Update.Addressed> updates) {
        rows.lock(caseId);
        int news = 0;
        for (int from = 0; from < updates.size(); from += BATCH) {
            List<Update.Addressed> part = updates.subList(from, Math.min(updates.size(), from + BATCH));
            Ledger ledger = new Ledger(rows.concerning(caseId, part));
            for (Update.Addressed update : part) {
                news += ledger.apply(update) ? 1 : 0;
            }
            rows.store(caseId, ledger);
        }
        if (news > 0) {
            changes.changed(caseId, "Bookings changed");
        }
        return news;
    }
}
