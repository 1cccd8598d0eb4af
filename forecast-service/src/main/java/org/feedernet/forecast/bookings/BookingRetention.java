package org.feedernet.forecast.bookings;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.feedernet.messaging.runtime.Loop;

/** Drops old bookings, where the operator has set {@code FEEDERNET_RETENTION_BOOKINGS}. */
@Singleton
class BookingRetention {
    /** The most that {@code booking_outside_days} can be, and the week in which the cargo then counts. */
    private static final int MAY_STILL_COUNT_DAYS = 127;

    private static final int BATCH = 5_000;

    private final BookingRows rows;
    private final Optional<Duration> age;
    private final Loop loop = new Loop("booking-retention", Duration.ofMinutes(10), this::prune);

    BookingRetention(BookingRows rows, @ConfigProperty(name = "feedernet.retention.bookings") Optional<Duration> age) {
        this.rows = rows;
        this.age = age;
    }

    void start(@Observes StartupEvent start) {
        loop.start(age.isPresent() ? 1 : 0);
    }

    void stop(@Observes ShutdownEvent stop) {
        loop.stop();
    }

    /** Returns whether more may be due. */
    boolean prune() {
        return age.isPresent() && rows.dropOlderThan(age.get(), MAY_STILL_COUNT_DAYS, BATCH) == BATCH;
    }
}
