package org.feedernet.gateway.notifications;

import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.feedernet.messaging.Envelope;
import org.feedernet.messaging.EventHandler;
import org.feedernet.messaging.cases.Generations;
import org.feedernet.messaging.events.CaseDeleted;
import org.feedernet.messaging.events.CharterDecisionAnswered;
import org.feedernet.messaging.events.CharterDecisionIssued;
import org.feedernet.messaging.events.CharterDecisionWithdrawn;
import org.feedernet.messaging.events.Event;
import org.feedernet.messaging.events.VersionChanged;

/** Which events become which notifications. A late event of a deleted case becomes none. */
@Singleton
class News {
    private final NotificationLog log;
    private final Generations generations;

    News(NotificationLog log, Generations generations) {
        this.log = log;
        this.generations = generations;
    }

    @Produces
    @Singleton
    EventHandler<VersionChanged> versions() {
        return telling(VersionChanged.class, VersionChanged::generation, event -> "version." + label(event.status()));
    }

    @Produces
    @Singleton
    EventHandler<CharterDecisionIssued> decisions() {
        return telling(
                CharterDecisionIssued.class, CharterDecisionIssued::generation, event -> "charter-decision.issued");
    }

    @Produces
    @Singleton
    EventHandler<CharterDecisionAnswered> replies() {
        return telling(
                CharterDecisionAnswered.class,
                CharterDecisionAnswered::generation,
                event -> "charter-decision." + label(event.response()));
    }

    @Produces
    @Singleton
    EventHandler<CharterDecisionWithdrawn> withdrawals() {
        return telling(
                CharterDecisionWithdrawn.class,
                CharterDecisionWithdrawn::generation,
                event -> "charter-decision.withdrawn");
    }

    /** A deletion opens the next generation, which erases the case's notifications before this one is added. */
    @Produces
    @Singleton
    EventHandler<CaseDeleted> deletions() {
        return telling(CaseDeleted.class, event -> event.generation() + 1, event -> "case.deleted");
    }

    private <E extends Event> EventHandler<E> telling(
            Class<E> record, ToIntFunction<E> generation, Function<E, String> type) {
        return new EventHandler<>() {
            @Override
            public Class<E> type() {
                return record;
            }

            @Override
            public void handle(E event) {
                handle(event, Envelope.of("gateway", event));
            }

            @Override
            public void handle(E event, Envelope envelope) {
                if (generations.admit(event.caseId(), generation.applyAsInt(event))) {
                    log.append(type.apply(event), event.caseId(), event, envelope.id());
                }
            }
        };
    }

    private static String label(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
