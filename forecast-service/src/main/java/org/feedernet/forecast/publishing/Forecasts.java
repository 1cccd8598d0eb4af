package org.feedernet.forecast.publishing;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.Optional;
import org.feedernet.forecast.cases.KnownCase;
import org.feedernet.forecast.cases.Polling;
import org.feedernet.forecast.inputs.ForecastChanges;
import org.feedernet.http.ProblemException;

/** Reads forecasts for a client, who sees the effect of every change acknowledged before the request. */
@ApplicationScoped
public class Forecasts {
    private static final Duration CATCH_UP = Duration.ofSeconds(15);

    private final ForecastChanges changes;

    Forecasts(ForecastChanges changes) {
        this.changes = changes;
    }

    /** Waits for pending changes to be answered; if that takes too long, the forecast before them is given. */
    public CurrentForecast current(KnownCase known) {
        long newest = changes.newest(known.id());
        boolean caughtUp = Polling.until(CATCH_UP, () -> Optional.of(newest).filter(changes::isAnswered))
                .isPresent();
        return QuarkusTransaction.requiringNew()
                .call(() -> PublishedForecast.<PublishedForecast>findByIdOptional(known.id())
                        .map(PublishedForecast::view))
                .orElseThrow(() -> caughtUp
                        ? ProblemException.notFound(
                                "Case " + known.id() + " has no demand, actuals or history to forecast from.")
                        : ProblemException.unavailable(
                                "The first forecast of " + known.id() + " is still being made. Try again shortly."));
    }
}
