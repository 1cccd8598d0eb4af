package org.feedernet.forecast.publishing;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;
import org.feedernet.files.json.Json;
import org.feedernet.forecasting.CaseForecast;

/** The newest forecast of a case. */
@Entity
class PublishedForecast extends PanacheEntityBase {
    @Id
    String caseId = "";

    long number;
    int caseRevision;
    String cause = "";
    Instant publishedAt = Instant.EPOCH;
    boolean overridden;
    String json = "";
    String knownJson = "";

    CurrentForecast view() {
        return new CurrentForecast(
                number, caseRevision, cause, publishedAt, overridden, Json.read(json, CaseForecast.class));
    }
}
