package org.feedernet.model.cases;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Puts a port together column by column. One that is left out is blank. */
public final class PortBuilder {
    private String port;
    private @Nullable String unlocode;
    private @Nullable String country;
    private @Nullable String region;
    private @Nullable Double latitude;
    private @Nullable Double longitude;
    private @Nullable Double draftMeters;
    private @Nullable Boolean euEts;
    private @Nullable String timeZone;
    private @Nullable Double maxLengthMeters;
    private @Nullable IceClass iceClass;
    private List<Integer> iceMonths = List.of();

    PortBuilder(String port) {
        this.port = port;
    }

    public PortBuilder port(String value) {
        port = value;
        return this;
    }

    public PortBuilder unlocode(@Nullable String value) {
        unlocode = value;
        return this;
    }

    public PortBuilder country(@Nullable String value) {
        country = value;
        return this;
    }

    public PortBuilder region(@Nullable String value) {
        region = value;
        return this;
    }

    public PortBuilder latitude(@Nullable Double value) {
        latitude = value;
        return this;
    }

    public PortBuilder longitude(@Nullable Double value) {
        longitude = value;
        return this;
    }

    public PortBuilder draftMeters(@Nullable Double value) {
        draftMeters = value;
        return this;
    }

    public PortBuilder euEts(@Nullable Boolean value) {
        euEts = value;
        return this;
    }

    public PortBuilder timeZone(@Nullable String value) {
        timeZone = value;
        return this;
    }

    public PortBuilder maxLengthMeters(@Nullable Double value) {
        maxLengthMeters = value;
        return this;
    }

    public PortBuilder iceClass(@Nullable IceClass value) {
        iceClass = value;
        return this;
    }

    public PortBuilder iceMonths(List<Integer> value) {
        iceMonths = List.copyOf(value);
        return this;
    }

    public Port build() {
        return new Port(
                port,
                unlocode,
                country,
                region,
                latitude,
                longitude,
                draftMeters,
                euEts,
                timeZone,
                maxLengthMeters,
                iceClass,
                iceMonths);
    }
}
