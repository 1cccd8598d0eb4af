package org.feedernet.gateway.forwarding;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.feedernet.files.json.Json;
import org.feedernet.gateway.callers.Identity;
import org.feedernet.gateway.routes.Match;
import org.feedernet.gateway.storage.Tables;
import org.feedernet.messaging.cases.CaseData;
import org.jspecify.annotations.Nullable;

/** The requests that came with an {@code Idempotency-Key}, and what each was answered. All instances share them. */
@Singleton
class Attempts implements CaseData {
    private final Tables tables;
    private final Duration retention;

    Attempts(Tables tables, @ConfigProperty(name = "feedernet.retention.idempotency-keys") Duration retention) {
        this.tables = tables;
        this.retention = retention;
    }

    /** @param body null where it is not kept */
    record Answer(int status, Map<String, String> headers, byte @Nullable [] body) {}

    /**
     * The first request with a key.
     *
     * @param bodyHash null where it is not known
     * @param underWay whether an answer may still come
     */
    record First(
            UUID attempt,
            String request,
            @Nullable String bodyHash,
            boolean underWay,
            @Nullable Answer answer) {}

    /** Returns the first request with the key, which is this attempt itself if there was none. */
    First claim(UUID attempt, Identity caller, String key, Match match, String request) {
        // The update changes nothing; it only has the row returned in the same statement.
        return tables.list(
                        """
                insert into idempotent_request as first (caller, key, attempt, case_id, request) values (?, ?, ?, ?, ?)
                on conflict (caller, key) do update set lost = first.lost
                returning *, not lost and started_at > now() - ? * interval '1 millisecond' as under_way
                """,
                        Attempts::read,
                        caller.account(),
                        key,
                        attempt,
                        match.caseId(),
                        request,
                        Exchange.PATIENCE_MILLIS)
                .get(0);
    }

    void answered(UUID attempt, @Nullable String bodyHash, Answer answer) {
        tables.update(
                "update idempotent_request set body_hash = ?, status = ?, headers = ?, body = ? where attempt = ?",
                bodyHash,
                answer.status(),
                Json.write(answer.headers()),
                answer.body(),
                attempt);
    }

    /** The request had no effect, so its key may be used again. */
    void release(UUID attempt) {
        tables.update("delete from idempotent_request where attempt = ?", attempt);
    }

    void lost(UUID attempt) {
        tables.update("update idempotent_request set lost = true where attempt = ?", attempt);
    }

    /** The keys stay, so that a repeat does not reach a later case with the same id. */
    @Override
    public void erase(String caseId) {
        tables.update("update idempotent_request set body = null where case_id = ? and length(body) > 0", caseId);
    }

    @Scheduled(every = "10m", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void prune() {
        tables.update(
                "delete from idempotent_request where started_at < now() - ? * interval '1 second'",
                retention.toSeconds());
    }

    private static First read(ResultSet row) throws SQLException {
        Integer status = row.getObject("status", Integer.class);
        Map<String, String> headers = new HashMap<>();
        if (status != null) {
            Json.read(row.getString("headers"), JsonNode.class)
                    .properties()
                    .forEach(header ->
                            headers.put(header.getKey(), header.getValue().asText()));
        }
        return new First(
                row.getObject("attempt", UUID.class),
                row.getString("request"),
                row.getString("body_hash"),
                row.getBoolean("under_way"),
                status == null ? null : new Answer(status, headers, row.getBytes("body")));
    }
}
