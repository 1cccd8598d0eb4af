package org.feedernet.gateway.notifications;

import jakarta.enterprise.context.ApplicationScoped;
import org.feedernet.messaging.EventHandler;
import org.feedernet.messaging.events.CharterDecisionIssued;

/** Tells of each charter decision as it is issued. */
@ApplicationScoped
class CharterNews implements EventHandler<CharterDecisionIssued> {
    private final NotificationLog log;

    CharterNews(NotificationLog log) {
        this.log = log;
    }

    @Override
    public Class<CharterDecisionIssued> type() {
        return CharterDecisionIssued.class;
    }

    @Override
    public void handle(CharterDecisionIssued event) {
        log.append("charter-decision.issued", event.caseId(), event);
    }
}
