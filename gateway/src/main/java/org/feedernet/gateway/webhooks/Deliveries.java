package org.feedernet.gateway.webhooks;

import io.quarkus.hibernate.orm.panache.PanacheRepository;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;

/** The stored deliveries. */
@Singleton
class Deliveries implements PanacheRepository<DeliveryRow> {
    List<DeliveryRow> after(long webhookId, long id, int count) {
        return find("webhookId = ?1 and id > ?2 order by id", webhookId, id)
                .page(0, count)
                .list();
    }

    Optional<DeliveryRow> of(long webhookId, long id) {
        return findByIdOptional(id).filter(row -> row.webhookId == webhookId);
    }
}
