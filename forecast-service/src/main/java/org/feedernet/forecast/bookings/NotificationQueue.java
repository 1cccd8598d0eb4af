package org.feedernet.forecast.bookings;

import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.locks.LockSupport;
import org.feedernet.files.table.Reading;
import org.feedernet.files.table.Upload;
import org.feedernet.forecast.cases.KnownCases;
import org.feedernet.http.ProblemException;
import org.jspecify.annotations.Nullable;

/** Lets the notifications of a case share their commits. Cases take turns, and each has one batch under way at most. */
@ApplicationScoped
class NotificationQueue {
    /** A busy stream is gathered until it pauses, but no longer than this many pauses: a commit costs more than its rows. */
    private static final Duration PAUSE = Duration.ofMillis(5);

    private static final int MAX_PAUSES = 6;
    private static final int BUSY_BATCH = 3;
    private static final int MAX_WAITING = 5_000;
    private static final int THREADS = 8;

    private final KnownCases cases;
    private final Intake intake;
    private final ExecutorService threads =
            Executors.newFixedThreadPool(THREADS, work -> new Thread(work, "booking-notifications"));
    /** A case is here, perhaps with an empty list, exactly while it has a turn to come or under way. */
    private final Map<String, List<Ticket>> waiting = new HashMap<>();

    private record Ticket(byte[] body, CompletableFuture<@Nullable Void> stored) {}

    NotificationQueue(KnownCases cases, Intake intake) {
        this.cases = cases;
        this.intake = intake;
    }

    /** Completes once the notification is committed, or with the reason why it is not. It never blocks. */
    CompletableFuture<@Nullable Void> submit(String caseId, byte[] body) {
        Ticket ticket = new Ticket(body, new CompletableFuture<>());
        synchronized (waiting) {
            if (count(caseId) >= MAX_WAITING) {
                return CompletableFuture.failedFuture(
                        ProblemException.unavailable("Too many notifications wait to be stored; send this one again."));
            }
            if (!waiting.containsKey(caseId)) {
                threads.execute(() -> serve(caseId));
            }
            waiting.computeIfAbsent(caseId, id -> new ArrayList<>()).add(ticket);
        }
        return ticket.stored();
    }

    @PreDestroy
    void stop() {
        threads.shutdown();
    }

    private void serve(String caseId) {
        List<Ticket> batch = take(caseId);
        if (batch.isEmpty()) {
            return;
        }
        try {
            store(caseId, batch);
        } catch (RuntimeException | Error failure) {
            // Whatever happens, each sender gets an answer and the case gets its next turn.
            batch.forEach(ticket -> ticket.stored().completeExceptionally(failure));
        }
        if (batch.size() >= BUSY_BATCH) {
            gather(caseId);
        }
        threads.execute(() -> serve(caseId));
    }

    private void store(String caseId, List<Ticket> batch) {
        Placing placing = Placing.of(cases.require(caseId));
        List<Update.Addressed> updates = new ArrayList<>();
        for (Ticket ticket : batch) {
            try {
                updates.add(Notification.read(
                        Upload.named("notification", ticket.body()).text(new Reading()), placing));
            } catch (RuntimeException refusal) {
                ticket.stored().completeExceptionally(refusal);
            }
        }
        if (!updates.isEmpty()) {
            intake.accept(caseId, updates);
        }
        batch.forEach(ticket -> ticket.stored().complete(null));
    }

    private void gather(String caseId) {
        int before = -1;
        for (int pauses = 0; pauses < MAX_PAUSES && count(caseId) > before; pauses++) {
            before = count(caseId);
            LockSupport.parkNanos(PAUSE.toNanos());
        }
    }

    private int count(String caseId) {
        synchronized (waiting) {
            return waiting.getOrDefault(caseId, List.of()).size();
        }
    }

    private List<Ticket> take(String caseId) {
        synchronized (waiting) {
            List<Ticket> batch = Objects.requireNonNull(waiting.remove(caseId));
            if (!batch.isEmpty()) {
                waiting.put(caseId, new ArrayList<>());
            }
            return batch;
        }
    }
}
