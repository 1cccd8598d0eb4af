package org.feedernet.forecast.bookings;

import org.feedernet.forecast.inputs.ForecastChanges;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.feedernet.http.ProblemException;
import org.jspecify.annotations.Nullable;

/** Stores updates before they are acknowledged. Notifications that arrive during one commit share the next. */
@ApplicationScoped
class Intake {
    private static final int BATCH = 2_000;

    private final BookingRows rows;
    private final ForecastChanges changes;
    private final Counter applied;
    private final Counter repeated;
    private final Map<String, Lane> lanes = new ConcurrentHashMap<>();

    /** A notification and, under its lane's lock, what became of it. */
    private static final class Ticket {
        private final Update.Addressed update;
        private boolean done;
        private @Nullable RuntimeException failure;

        Ticket(Update.Addressed update) {
            this.update = update;
        }
    }

    /** The notifications of one case that wait for a commit. */
    private static final class Lane {
        private final List<Ticket> waiting = new ArrayList<>();
        private boolean committing;

        /** Waits until the ticket is done, which gives nothing, or until it falls to this thread to commit all that wait. */
        synchronized List<Ticket> await(Ticket ticket) throws InterruptedException {
            waiting.add(ticket);
            while (committing && !ticket.done) {
                wait();
            }
            if (ticket.done) {
                return List.of();
            }
            committing = true;
            List<Ticket> batch = List.copyOf(waiting);
            waiting.clear();
            return batch;
        }

        synchronized void finish(List<Ticket> batch, @Nullable RuntimeException failure) {
            for (Ticket ticket : batch) {
                ticket.done = true;
                ticket.failure = failure;
            }
            committing = false;
            notifyAll();
        }
    }

    Intake(BookingRows rows, ForecastChanges changes, MeterRegistry meters) {
        this.rows = rows;
        this.changes = changes;
        applied = counter("applied", meters);
        repeated = counter("repeated", meters);
    }

    private static Counter counter(String outcome, MeterRegistry meters) {
        return Counter.builder("feedernet.booking.updates").tag("outcome", outcome).description("Notifications and bookings of tables received").register(meters);
    }

    /** Returns once the update is committed. */
    void accept(String caseId, Update.Addressed update) {
        Lane lane = lanes.computeIfAbsent(caseId, id -> new Lane());
        Ticket ticket = new Ticket(update);
        List<Ticket> batch;
        try {
            batch = lane.await(ticket);
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            throw ProblemException.unavailable("The service is stopping; send the notification again.");
        }
        if (!batch.isEmpty()) {
            RuntimeException failure = ProblemException.unavailable("The notification was not stored; send it again.");
            try {
                acceptAll(caseId, batch.stream().map(each -> each.update).toList());
                failure = null;
            } catch (RuntimeException failed) {
                failure = failed;
            } finally {
                lane.finish(batch, failure);
            }
        }
        if (ticket.failure != null) {
            throw ticket.failure;
        }
    }

    /** Stores all or none, and returns how many were not repeats. */
    int acceptAll(String caseId, List<Update.Addressed> updates) {
        int news = QuarkusTransaction.requiringNew().timeout(300).call(() -> store(caseId, updates));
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
