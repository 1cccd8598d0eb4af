package org.feedernet.gateway.webhooks;

import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import org.feedernet.gateway.notifications.Notification;
import org.feedernet.gateway.notifications.NotificationLog;
import org.feedernet.gateway.storage.Tables;
import org.feedernet.http.ProblemException;
import org.jspecify.annotations.Nullable;

/** The stored webhooks and their deliveries. */
@Singleton
class Webhooks {
    private final Tables tables;
    private final NotificationLog log;

    Webhooks(Tables tables, NotificationLog log) {
        this.tables = tables;
        this.log = log;
    }

    Webhook create(NewWebhook wanted, String creator) {
        String secret = Signature.newSecret();
        return tables.list(
                        "insert into webhook (url, cases, types, secret, created_by) values (?, ?, ?, ?, ?) returning *",
                        row -> webhook(row, secret),
                        wanted.url(),
                        wanted.cases(),
                        wanted.types(),
                        secret,
                        creator)
                .get(0);
    }

    List<Webhook> after(long id, int count) {
        return tables.list(
                "select * from webhook where id > ? order by id limit ?", row -> webhook(row, null), id, count);
    }

    void delete(long id) {
        require(id);
        tables.update("delete from webhook where id = ?", id);
    }

    /** In the transaction that stores the notification, so that no delivery is lost. */
    void queue(@Observes Notification news) {
        if (news.caseId() != null) {
            tables.update("""
                    insert into webhook_delivery (webhook_id, notification_id)
                    select id, ? from webhook where disabled_at is null and (cases is null or ? = any (cases)) and (types is null or ? = any (types))
                    for key share
                    """, news.id(), news.caseId(), news.type());
        }
    }

    @Transactional
    Delivery queueTest(long id) {
        require(id);
        enable(id);
        Notification test = log.append("webhook.test", null, Map.of("webhookId", id));
        return tables.list(
                        "insert into webhook_delivery (webhook_id, notification_id) values (?, ?) returning *",
                        Webhooks::delivery,
                        id,
                        test.id())
                .get(0);
    }

    List<Delivery> deliveries(long id, long afterDelivery, int count) {
        require(id);
        return tables.list(
                "select * from webhook_delivery where webhook_id = ? and id > ? order by id limit ?",
                Webhooks::delivery,
                id,
                afterDelivery,
                count);
    }

    @Transactional
    Delivery retry(long id, long delivery) {
        enable(id);
        return tables.first("""
                update webhook_delivery set status = 'PENDING', attempts = 0, next_attempt_at = now()
                where webhook_id = ? and id = ? returning *
                """, Webhooks::delivery, id, delivery)
                .orElseThrow(() -> ProblemException.notFound("Webhook " + id + " has no delivery " + delivery + "."));
    }

    private void enable(long id) {
        tables.update("update webhook set disabled_at = null, paused_until = null where id = ?", id);
    }

    private void require(long id) {
        if (tables.number("select count(*) from webhook where id = ?", id) == 0) {
            throw ProblemException.notFound("There is no webhook " + id + ".");
        }
    }

    private static Webhook webhook(ResultSet row, @Nullable String secret) throws SQLException {
        return new Webhook(
                row.getLong("id"),
                row.getString("url"),
                Tables.texts(row, "cases"),
                Tables.texts(row, "types"),
                row.getTimestamp("created_at").toInstant(),
                row.getString("created_by"),
                secret,
                Tables.instant(row, "disabled_at"));
    }

    private static Delivery delivery(ResultSet row) throws SQLException {
        return new Delivery(
                row.getLong("id"),
                row.getLong("notification_id"),
                Delivery.Status.valueOf(row.getString("status")),
                row.getInt("attempts"),
                Tables.instant(row, "next_attempt_at"),
                row.getString("last_outcome"));
    }
}
