package org.feedernet.forecast.cases;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.feedernet.messaging.runtime.Loop;
import org.feedernet.messaging.runtime.Sql;

/**
 * Drops what was forecast for weeks long past, where the operator has set {@code FEEDERNET_RETENTION_FORECASTS}. The age
 * counts from each case's planning date. Actuals, and the current forecast, always stay.
 */
@Singleton
class ForecastRetention {
    private final Sql sql;
    private final Optional<Duration> age;
    private final Loop loop = new Loop("forecast-retention", Duration.ofMinutes(10), this::prune);

    ForecastRetention(Sql sql, @ConfigProperty(name = "feedernet.retention.forecasts") Optional<Duration> age) {
        this.sql = sql;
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
        age.ifPresent(oldest -> sql.update("""
                delete from past_forecast_week past using case_state
                where case_state.case_id = past.case_id and planning_date - week_start > ?""", oldest.toDays()));
        return false;
    }
}
