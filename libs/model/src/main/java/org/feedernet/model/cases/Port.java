package org.feedernet.model.cases;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A row of {@code ports}.
 *
 * @param euEts whether the port is in the EU or EEA for carbon pricing; null to go by UN/LOCODE or country
 * @param timeZone that of its berth windows, such as {@code Europe/Oslo}
 * @param iceClass the weakest that may call in {@code iceMonths}
 * @param iceMonths from 1 to 12; empty for all the year
 */
public record Port(
        String port,
        @Nullable String unlocode,
        @Nullable String country,
        @Nullable String region,
        @Nullable Double latitude,
        @Nullable Double longitude,
        @Nullable Double draftMeters,
        @Nullable Boolean euEts,
        @Nullable String timeZone,
        @Nullable Double maxLengthMeters,
        @Nullable IceClass iceClass,
        List<Integer> iceMonths) {

    /** A stored port may lack its months. */
    public Port {
        iceMonths = Objects.requireNonNullElse(iceMonths, List.of());
    }

    /** A port without a time zone, and without limits on length or ice class. */
    public Port(
            String port,
            @Nullable String unlocode,
            @Nullable String country,
            @Nullable String region,
            @Nullable Double latitude,
            @Nullable Double longitude,
            @Nullable Double draftMeters,
            @Nullable Boolean euEts) {
        this(port, unlocode, country, region, latitude, longitude, draftMeters, euEts, null, null, null, List.of());
    }

    /** This port at another position. */
    public Port at(Position position) {
        return toBuilder()
                .latitude(position.latitude())
                .longitude(position.longitude())
                .build();
    }

    public static PortBuilder builder(String port) {
        return new PortBuilder(port);
    }

    public PortBuilder toBuilder() {
        return builder(port)
                .unlocode(unlocode)
                .country(country)
                .region(region)
                .latitude(latitude)
                .longitude(longitude)
                .draftMeters(draftMeters)
                .euEts(euEts)
                .timeZone(timeZone)
                .maxLengthMeters(maxLengthMeters)
                .iceClass(iceClass)
                .iceMonths(iceMonths);
    }
}
