package org.feedernet.gateway.notifications;

import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Drops old notifications, where the operator has set {@code FEEDERNET_RETENTION_NOTIFICATIONS}. */
@Singleton
class NotificationRetention {
    private static final int BATCH = 5_000;

    private final NotificationLog log;
    private final Optional<Duration> age;

    NotificationRetention(
            NotificationLog log, @ConfigProperty(name = "feedernet.retention.notifications") Optional<Duration> age) {
        this.log = log;
        this.age = age;
    }

    @Scheduled(every = "10m", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void prune() {
        for (boolean more = age.isPresent(); more; ) {
            more = log.dropOlderThan(age.orElseThrow(), BATCH) == BATCH;
        }
    }
}
