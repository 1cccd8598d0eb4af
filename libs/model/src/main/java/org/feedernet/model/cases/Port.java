package org.feedernet.model.cases;

import org.jspecify.annotations.Nullable;

/**
 * A row of {@code ports}.
 *
 * @param euEts whether the port is in the EU or EEA for carbon pricing; null to go by UN/LOCODE or country
 */
public record Port(
        String port,
        @Nullable String unlocode,
        @Nullable String country,
        @Nullable String region,
        @Nullable Double latitude,
        @Nullable Double longitude,
        @Nullable Double draftMeters,
        @Nullable Boolean euEts) {
    /** This port at another position. */
    public Port at(Position position) {
        return new Port(port, unlocode, country, region, position.latitude(), position.longitude(), draftMeters, euEts);
    }
}
