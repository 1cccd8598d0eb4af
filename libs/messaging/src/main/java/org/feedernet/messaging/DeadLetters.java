package org.feedernet.messaging;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.feedernet.messaging.events.EventDeadLettered;
import org.feedernet.messaging.events.PlanningFailed;
import org.feedernet.messaging.events.Topics;
import org.feedernet.messaging.jobs.Job;
import org.feedernet.messaging.jobs.JobHandler;
import org.feedernet.messaging.jobs.Jobs;
import org.feedernet.messaging.runtime.Sql;
import org.feedernet.model.InvalidInputException;
import org.jboss.logging.Logger;

/** Keeps failed events out of their partition's way, tries them again, and holds those that never pass for an admin. */
@ApplicationScoped
@Deprecated
public class DeadLetters implements JobHandler {
    private static final Logger LOG = Logger.getLogger(DeadLetters.class);
    private static final String KIND = "parked-event";
    private static final int MAX_ATTEMPTS = 4;
    private static final double MAX_WAIT_SECONDS = 3600;
    private static final long MAX_DELAY_MILLIS = 10_000;
    private static final int QUOTED_BYTES = 1_000_000;
    /** JSON writes a control character in six bytes; the rest is room for the envelope. */
    private static final int ESCAPED_BYTES_PER_BYTE = 8;

    /** What a planner misses when an event of these topics is not sent. */
    private static final Map<String, String> PLANNING_STEPS = Map.of(
            Topics.CASES, "The case could not be passed on for planning",
            Topics.WEEKLY_DEMAND, "The forecast could not be passed on for planning",
            Topics.NETWORK_DESIGNS, "The plan could not be passed on",
            Topics.NETWORKS_IN_FORCE, "The version in force could not be passed on for replanning");

    private final Sql sql;
    private final Inbox inbox;
    private final Outbox outbox;
    private final Jobs jobs;
    private final String service;
    private final int maxEventBytes;

    DeadLetters(
            Sql sql,
            Inbox inbox,
            Outbox outbox,
            Jobs jobs,
            MessagingConfig config,
            @ConfigProperty(name = "quarkus.application.name") String service) {
        this.sql = sql;
        this.inbox = inbox;
        this.outbox = outbox;
        this.jobs = jobs;
        this.maxEventBytes = config.maxEventBytes();
        this.service = service;
    }

    private record Parked(byte[] envelope, double waitedSeconds) {}

    /** This service's dead letters after an id, oldest first. */
    public List<DeadLetter> list(long afterId, int limit) {
        return sql.query(
                row -> new DeadLetter(
                        row.getLong(1),
                        service,
                        row.getString(2),
                        row.getString(3),
                        row.getString(4),
                        row.getTimestamp(5).toInstant(),
                        new String(row.getBytes(6), StandardCharsets.UTF_8)),
                """
                select id, topic, event_key, reason, dead_at, substring(envelope for 2000) from messaging.parked_events
                where dead_at is not null and id > ? order by id limit ?""",
                afterId,
                limit);
    }

    /** Has a dead letter handled or sent again; it comes back if it fails again. Returns whether there is such a letter. */
    public boolean replay(long id) {
        return QuarkusTransaction.requiringNew().call(() -> {
            if (sql.update("""
        with letter as (delete from messaging.parked_events where id = ? and refused returning *)
        insert into messaging.outbox (topic, event_key, envelope)
        select topic, event_key, envelope from letter""", id) > 0) {
                return true;
            }

            boolean found = sql.update(
                            "update messaging.parked_events set dead_at = null, parked_at = now() where id = ? and dead_at is not null",
                            id)
                    > 0;
            if (found) {
                jobs.request(KIND, Long.toString(id));
            }
            return found;
        });
    }

    /** Returns whether there was such a letter. */
    public boolean discard(long id) {
        return sql.update("delete from messaging.parked_events where id = ? and dead_at is not null", id) > 0;
    }

    @Override
    public String kind() {
        return KIND;
    }

    @Override
    public boolean isKeyedByCase() {
        return false;
    }

    @Override
    public void run(Job job) {
        long id = Long.parseLong(job.key());
        int attempt = job.payload().isEmpty() ? 1 : Integer.parseInt(job.payload());
        for (Parked parked : sql.query(
                row -> new Parked(row.getBytes(1), row.getDouble(2)),
                "select envelope, extract(epoch from now() - parked_at) from messaging.parked_events where id = ?",
                id)) {
            try {
                inbox.receive(parked.envelope());
            } catch (RuntimeException | StackOverflowError | OutOfMemoryError failure) {
                if (Sql.isPassing(failure)) {
                    throw failure;
                }
                job.finish(() -> retryOrGiveUp(id, attempt, parked.waitedSeconds(), failure));
                return;
            }
            job.finish(() -> sql.update("delete from messaging.parked_events where id = ?", id));
        }
    }

    /** An event that kills the process each time becomes a dead letter too. */
    @Override
    public void failed(Job job, String reason) {
        retryOrGiveUp(Long.parseLong(job.key()), MAX_ATTEMPTS, 0, new IllegalStateException(reason));
    }

    void measure(@Observes StartupEvent start, MeterRegistry meters) {
        Gauge.builder(
                        "feedernet.dead.letters",
                        () -> sql.number("select count(*) from messaging.parked_events where dead_at is not null"))
                .description("Events that wait for an admin")
                .register(meters);
    }

    /** The same bytes a second time, as after a replay of the topic, make no second letter. */
    void park(String topic, String key, byte[] envelope, Throwable failure) {
        QuarkusTransaction.requiringNew()
                .run(() -> sql.query(
                                row -> row.getLong(1),
                                """
                insert into messaging.parked_events (digest, topic, event_key, envelope, reason)
                values (? || ':' || encode(sha256(?), 'hex'), ?, ?, ?, ?) on conflict do nothing returning id""",
                                topic,
                                envelope,
                                topic,
                                Sql.text(key),
                                envelope,
                                reason(failure))
                        .forEach(id -> retryOrGiveUp(id, 1, 0, failure)));
    }

    /** An event of this service's own that Kafka refused is a dead letter at once. */
    void setAside(@Observes Relay.Refused event) {
        long id = (long) sql.number("""
        insert into messaging.parked_events (digest, topic, event_key, envelope, reason, dead_at, refused)
        values ('refused:' || gen_random_uuid(), ?, ?, ?, ?, now(), true) returning id""", event.topic(), event.key(), event.envelope(), Sql.text(event.reason()));
        LOG.errorf("Dead letter %d was not sent to %s: %s", id, event.topic(), event.reason());
        if (!event.topic().equals(Topics.DEAD_LETTERS)) {
            String start =
                    new String(event.envelope(), 0, Math.min(event.envelope().length, 2000), StandardCharsets.UTF_8);
            outbox.publish(new EventDeadLettered(event.key(), service, id, event.topic(), event.reason(), start));
        }
        String step = PLANNING_STEPS.get(event.topic());
        if (step != null) {
            outbox.publish(PlanningFailed.now(
                    event.key(),
                    step + ": " + event.reason()
                            + ". Make the case smaller, or ask an operator to raise the limit and replay dead letter "
                            + id + " of " + service + "."));
        }
    }

    private void retryOrGiveUp(long id, int attempt, double waitedSeconds, Throwable failure) {
        boolean hopeless = failure instanceof NotYetException
                ? waitedSeconds > MAX_WAIT_SECONDS
                : failure instanceof InvalidInputException || attempt >= MAX_ATTEMPTS;
        if (!hopeless) {
            long firstMillis = failure instanceof NotYetException ? 50 : 250;
            jobs.request(
                    KIND,
                    Long.toString(id),
                    Integer.toString(attempt + 1),
                    Duration.ofMillis(Math.min(MAX_DELAY_MILLIS, firstMillis << Math.min(attempt, 10))));
            return;
        }
        LOG.errorf(failure, "Dead letter %d", id);
        sql.query(
                        row -> new EventDeadLettered(
                                row.getString(1),
                                service,
                                id,
                                row.getString(2),
                                reason(failure),
                                new String(row.getBytes(3), StandardCharsets.UTF_8)),
                        """
                update messaging.parked_events set dead_at = now(), reason = ? where id = ?
                returning event_key, topic, substring(envelope for ?)""",
                        reason(failure),
                        id,
                        Math.min(QUOTED_BYTES, maxEventBytes / ESCAPED_BYTES_PER_BYTE))
                .forEach(outbox::publish);
    }

    private static String reason(Throwable failure) {
        boolean explained = failure instanceof InvalidInputException || failure instanceof NotYetException;
        return Sql.text(explained ? String.valueOf(failure.getMessage()) : failure.toString());
    }
}
