package org.feedernet.forecast.bookings;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where and when a booking's cargo goes.
 *
 * @param date of loading
 * @param legs those of its transport plan, of which the feeder voyage may be only one
 * @param arrival at its end, where that is given
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
record Journey(
        Place from,
        Place to,
        @Nullable LocalDate date,
        List<Journey> legs,
        @Nullable LocalDate arrival) {
    Journey(Place from, Place to, @Nullable LocalDate date, List<Journey> legs) {
        this(from, to, date, legs, null);
    }

    /** A port by its UN/LOCODE or name, and perhaps one of its terminals, by name or by SMDG code. */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    record Place(
            @Nullable String port,
            @Nullable String terminal,
            @Nullable String facility) {
        static final Place UNKNOWN = new Place(null, null);
        /** Whichever terminal is the hub when the booking is placed. */
        static final Place HUB = new Place("(hub)", null);

        Place(@Nullable String port, @Nullable String terminal) {
            this(port, terminal, null);
        }

        @Nullable
        String label() {
            return port == null ? terminal : port;
        }
    }

    Optional<LocalDate> lastDate() {
        return Stream.concat(Stream.of(this), legs.stream())
                .flatMap(leg -> Stream.of(leg.date(), leg.arrival()))
                .filter(Objects::nonNull)
                .max(Comparator.naturalOrder());
    }
}
