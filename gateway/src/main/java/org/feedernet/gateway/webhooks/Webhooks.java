package org.feedernet.gateway.webhooks;

import io.quarkus.hibernate.orm.panache.PanacheRepository;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Map;
import org.feedernet.gateway.notifications.Notification;
import org.feedernet.gateway.notifications.NotificationLog;
import org.feedernet.gateway.storage.Tables;
import org.feedernet.http.ProblemException;

/** The stored webhooks and their deliveries. */
@Singleton
@Transactional
class Webhooks implements PanacheRepository<WebhookRow> {
    private final Tables tables;
    private final Deliveries deliveries;
    private final NotificationLog log;

    Webhooks(Tables tables, Deliveries deliveries, NotificationLog log) {
        this.tables = tables;
        this.deliveries = deliveries;
        this.log = log;
    }

    Webhook create(NewWebhook wanted, String creator) {
        WebhookRow row = new WebhookRow();
        row.url = wanted.url();
        row.cases = wanted.cases();
        row.types = wanted.types();
        row.secret = Signature.newSecret();
        row.createdAt = Tables.now();
        row.createdBy = creator;
        persistAndFlush(row);
        return row.shown(row.secret);
    }

    List<Webhook> after(long id, int count) {
        return find("id > ?1 order by id", id).page(0, count).list().stream()
                .map(row -> row.shown(null))
                .toList();
    }

    void remove(long id) {
        delete(require(id));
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

    Delivery queueTest(long id) {
        enable(id);
        DeliveryRow row = new DeliveryRow();
        row.webhookId = id;
        row.notificationId =
                log.append("webhook.test", null, Map.of("webhookId", id)).id();
        row.queue();
        deliveries.persistAndFlush(row);
        return row.shown();
    }

    List<Delivery> deliveries(long id, long afterDelivery, int count) {
        return deliveries.after(require(id).id, afterDelivery, count).stream()
                .map(DeliveryRow::shown)
                .toList();
    }

    Delivery retry(long id, long delivery) {
        DeliveryRow row = deliveries
                .of(id, delivery)
                .orElseThrow(() -> ProblemException.notFound("Webhook " + id + " has no delivery " + delivery + "."));
        enable(id);
        row.queue();
        return row.shown();
    }

    private void enable(long id) {
        WebhookRow row = require(id);
        row.disabledAt = null;
        row.pausedUntil = null;
    }

    private WebhookRow require(long id) {
        return findByIdOptional(id).orElseThrow(() -> ProblemException.notFound("There is no webhook " + id + "."));
    }
}
