package org.feedernet.gateway.webhooks;

import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import org.feedernet.gateway.notifications.NotificationLog;
import org.feedernet.gateway.storage.Tables;
import org.feedernet.http.ProblemException;
import org.jboss.logging.Logger;

/**
 * Posts the deliveries that are due. It claims each for a while in the database, so that instances share the work and
 * a delivery that a dying instance held is tried again.
 */
@Singleton
class WebhookSender {
    /** With the pauses of {@link #pause}, about three days. */
    static final int MAX_ATTEMPTS = 84;

    private static final Logger LOG = Logger.getLogger(WebhookSender.class);
    private static final Duration PATIENCE = Duration.ofSeconds(10);
    private static final int GONE = 410;
    private static final int CLAIMED_AT_ONCE = 50;

    private record Claim(
            long id, long notificationId, int attempt, String url, String secret, long webhookId, String messageId) {}

    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .followRedirects(HttpClient.Redirect.NEVER)
            .connectTimeout(PATIENCE)
            .build();
    private final Tables tables;
    private final NotificationLog log;
    private final AllowedHosts hosts;
    private final MeterRegistry meters;

    WebhookSender(Tables tables, NotificationLog log, AllowedHosts hosts, MeterRegistry meters) {
        this.tables = tables;
        this.log = log;
        this.hosts = hosts;
        this.meters = meters;
    }

    /** A second after the first attempt, doubling up to an hour. */
    static Duration pause(int attempt) {
        return Duration.ofSeconds(Math.min(3600, 1L << Math.min(attempt - 1, 12)));
    }

    @Scheduled(every = "1s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void deliverDue() {
        try {
            tables.list(
                            """
                    update webhook_delivery d set attempts = attempts + 1, next_attempt_at = now() + interval '30 seconds'
                    from webhook w, notification n
                    where w.id = d.webhook_id and n.id = d.notification_id and d.id in (
                        select id from webhook_delivery where status = 'PENDING' and next_attempt_at <= now()
                            and webhook_id not in (select id from webhook where paused_until > now())
                        order by next_attempt_at limit ? for update skip locked)
                    returning d.id, d.notification_id, d.attempts, w.url, w.secret, w.id, 'msg_' || coalesce(n.event_id, n.id::text)
                    """,
                            row -> new Claim(
                                    row.getLong(1),
                                    row.getLong(2),
                                    row.getInt(3),
                                    row.getString(4),
                                    row.getString(5),
                                    row.getLong(6),
                                    row.getString(7)),
                            CLAIMED_AT_ONCE)
                    .forEach(this::post);
        } catch (IllegalStateException e) {
            LOG.debugf("Webhooks wait for the database: %s", e.getMessage());
        }
    }

    private void post(Claim claim) {
        HttpRequest.Builder request;
        try {
            request = HttpRequest.newBuilder(hosts.require(claim.url));
        } catch (ProblemException noLongerAllowed) {
            record(claim, false, noLongerAllowed.problem().detail());
            return;
        }
        String body = log.text(log.get(claim.notificationId));
        String messageId = claim.messageId;
        long now = Instant.now().getEpochSecond();
        request.timeout(PATIENCE)
                .header("Content-Type", "application/json")
                .header("User-Agent", "feedernet")
                .header("webhook-id", messageId)
                .header("webhook-timestamp", Long.toString(now))
                .header("webhook-signature", Signature.of(claim.secret, messageId, now, body))
                .POST(HttpRequest.BodyPublishers.ofString(body));
        http.sendAsync(request.build(), HttpResponse.BodyHandlers.ofInputStream())
                .whenComplete((response, failure) -> {
                    if (response == null) {
                        Throwable cause = Objects.requireNonNullElse(failure.getCause(), failure);
                        record(claim, false, "No answer: " + cause.getClass().getSimpleName());
                        return;
                    }
                    try (InputStream unread = response.body()) {
                        heed(claim, response);
                        record(claim, response.statusCode() / 100 == 2, "HTTP " + response.statusCode());
                    } catch (IOException e) {
                        LOG.debug("A webhook's answer did not close", e);
                    }
                });
    }

    /** A receiver that is gone, or that asks for a pause, means that for all of its deliveries. */
    private void heed(Claim claim, HttpResponse<?> response) {
        if (response.statusCode() == GONE) {
            LOG.warnf("Webhook %d answered 410, and is disabled", claim.webhookId);
            tables.update("""
        with gone as (update webhook set disabled_at = now() where id = ? returning id)
        update webhook_delivery set status = 'FAILED', next_attempt_at = null, last_outcome = 'HTTP 410'
        where webhook_id in (select id from gone) and status = 'PENDING'
        """, claim.webhookId);
        } else if (response.statusCode() / 100 != 2) {
            response.headers()
                    .firstValue("Retry-After")
                    .ifPresent(value -> tables.update(
                            "update webhook set paused_until = now() + ? * interval '1 second' where id = ?",
                            RetryAfter.of(value, Instant.now()).toSeconds(),
                            claim.webhookId));
        }
    }

    private void record(Claim claim, boolean delivered, String outcome) {
        Delivery.Status status = delivered
                ? Delivery.Status.DELIVERED
                : claim.attempt >= MAX_ATTEMPTS ? Delivery.Status.FAILED : Delivery.Status.PENDING;
        Long pauseSeconds =
                status == Delivery.Status.PENDING ? pause(claim.attempt).toSeconds() : null;
        meters.counter("feedernet.webhook.attempts", "status", status.name()).increment();
        tables.update("""
                update webhook_delivery set status = ?, last_outcome = ?, next_attempt_at = greatest(now(), (
                    select paused_until from webhook where id = webhook_id)) + ?::bigint * interval '1 second'
                where id = ? and attempts = ? and status = 'PENDING'
                """, status.name(), outcome, pauseSeconds, claim.id, claim.attempt);
    }
}
