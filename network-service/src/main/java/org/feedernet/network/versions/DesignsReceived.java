package org.feedernet.network.versions;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.time.Instant;
import java.util.stream.IntStream;
import org.feedernet.messaging.EventHandler;
import org.feedernet.messaging.events.NetworkDesigned;
import org.feedernet.network.cases.CaseRow;
import org.feedernet.network.cases.Cases;
import org.feedernet.network.rules.VersionRules;

/** Hands the optimizer's answers to the rules. One for a deleted case is dropped. */
@ApplicationScoped
class DesignsReceived implements EventHandler<NetworkDesigned> {
    private final Cases cases;
    private final CaseBooks books;
    private final VersionZero zero;
    private final Timer latency;

    DesignsReceived(Cases cases, CaseBooks books, VersionZero zero, MeterRegistry meters) {
        this.zero = zero;
        this.cases = cases;
        this.books = books;
        this.latency = Timer.builder("feedernet.demand.to.version")
                .description("From an acknowledged change of demand to the stored version")
                .serviceLevelObjectives(IntStream.of(1, 2, 5, 10, 15, 30, 60, 120, 300, 900)
                        .mapToObj(Duration::ofSeconds)
                        .toArray(Duration[]::new))
                .register(meters);
    }

    @Override
    public Class<NetworkDesigned> type() {
        return NetworkDesigned.class;
    }

    @Override
    public void handle(NetworkDesigned answer) {
        cases.lockIfPresent(answer.caseId()).ifPresent(row -> receive(row, answer));
    }

    private void receive(CaseRow row, NetworkDesigned answer) {
        int lastVersion = row.lastVersion;
        boolean newForecast = row.answer()
                .filter(last -> last.forecastNumber() == answer.provenance().forecastNumber())
                .isEmpty();
        zero.follow(row, answer);
        books.change(row, "optimizer", book -> VersionRules.received(book, answer, Instant.now()));
        if (newForecast && row.lastVersion > lastVersion) {
            latency.record(Duration.between(answer.causedAt(), Instant.now()).abs());
        }
    }
}
