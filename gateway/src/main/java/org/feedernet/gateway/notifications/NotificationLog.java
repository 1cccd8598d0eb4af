package org.feedernet.gateway.notifications;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import jakarta.enterprise.event.Event;
import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.io.UncheckedIOException;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import org.feedernet.gateway.storage.Tables;
import org.feedernet.messaging.cases.CaseData;
import org.jspecify.annotations.Nullable;

/** Every notification, stored, so that any instance of the gateway can serve it and a reader can catch up. */
@Singleton
public class NotificationLog implements CaseData {
    private final Tables tables;
    private final ObjectMapper json;
    private final Event<Notification> appended;

    NotificationLog(Tables tables, ObjectMapper json, Event<Notification> appended) {
        this.tables = tables;
        this.json = json;
        this.appended = appended;
    }

    /** Observers of {@link Notification} run in the same transaction. */
    @Transactional
    public Notification append(String type, @Nullable String caseId, Object data) {
        return append(type, caseId, data, UUID.randomUUID().toString());
    }

    /** @param eventId never repeats, as a row's number does after a restore */
    @Transactional
    Notification append(String type, @Nullable String caseId, Object data, String eventId) {
        // One writer at a time, so that ids commit in order and a reader at id n has missed nothing below n.
        tables.update("lock table notification in share row exclusive mode");
        Notification stored = tables.list(
                        "insert into notification (type, case_id, data, event_id) values (?, ?, ?, ?) returning *",
                        NotificationLog::read,
                        type,
                        caseId,
                        text(data),
                        eventId)
                .get(0);
        appended.fire(stored);
        return stored;
    }

    public Notification get(long id) {
        return tables.list("select * from notification where id = ?", NotificationLog::read, id)
                .get(0);
    }

    /** On one line, as an event stream needs it. */
    public String text(Object value) {
        try {
            return json.writeValueAsString(value);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Removes a deleted case's notifications, and their deliveries. */
    @Override
    public void erase(String caseId) {
        tables.update("""
        with gone as (delete from notification where case_id = ? returning id)
        delete from webhook_delivery where notification_id in (select id from gone)""", caseId);
    }

    /** Keeps those that a webhook still waits for, and the newest, by which a stream knows where it stands. */
    int dropOlderThan(Duration age, int limit) {
        return (int) tables.number("""
        with gone as (
            delete from notification where id in (
                select id from notification n
                where at < now() - ? * interval '1 second' and id < (select max(id) from notification)
                    and not exists (select from webhook_delivery where notification_id = n.id and status = 'PENDING')
                order by id limit ?)
            returning id),
        deliveries as (delete from webhook_delivery where notification_id in (select id from gone))
        select count(*) from gone""", age.toSeconds(), limit);
    }

    long newestId() {
        return tables.number("select coalesce(max(id), 0) from notification");
    }

    List<Notification> after(long id, @Nullable List<String> cases, int count) {
        return tables.list("""
                select * from notification
                where id > ? and case_id is not null and (?::text[] is null or case_id = any (?::text[])) order by id limit ?
                """, NotificationLog::read, id, cases, cases, count);
    }

    private static Notification read(ResultSet row) throws SQLException {
        return new Notification(
                row.getLong("id"),
                row.getString("type"),
                row.getTimestamp("at").toInstant(),
                row.getString("case_id"),
                row.getString("data"));
    }
}
