package org.feedernet.gateway.notifications;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.Locale;
import org.feedernet.messaging.EventHandler;
import org.feedernet.messaging.events.VersionChanged;

/** Tells of each new version and each change of a version's status. */
@ApplicationScoped
class VersionNews implements EventHandler<VersionChanged> {
    private final NotificationLog log;

    VersionNews(NotificationLog log) {
        this.log = log;
    }

    @Override
    public Class<VersionChanged> type() {
        return VersionChanged.class;
    }

    @Override
    public void handle(VersionChanged event) {
        log.append(
                "version." + event.status().name().toLowerCase(Locale.ROOT).replace('_', '-'), event.caseId(), event);
    }
}
