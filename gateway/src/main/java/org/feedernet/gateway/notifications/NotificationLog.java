package org.feedernet.gateway.notifications;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import jakarta.enterprise.event.Event;
import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.io.UncheckedIOException;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import org.feedernet.gateway.storage.Tables;
import org.jspecify.annotations.Nullable;

/** Every notification, stored, so that any instance of the gateway can serve it and a reader can catch up. */
@Singleton
public class NotificationLog {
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
        // One writer at a time, so that ids commit in order and a reader at id n has missed nothing below n.
        tables.update("lock table notification in share row exclusive mode");
        Notification stored = tables.list(
                        "insert into notification (type, case_id, data) values (?, ?, ?) returning *",
                        NotificationLog::read,
                        type,
                        caseId,
                        text(data))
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
