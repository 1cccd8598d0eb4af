package org.feedernet.forecast.bookings;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.jspecify.annotations.Nullable;

/**
 * All that is kept of a booking's content. Parties, contacts, goods and prices are never stored.
 *
 * @param fault why its TEU cannot be told
 * @param boxes null where no more is known than the TEU
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
record Consignment(
        Journey journey,
        double teu,
        @Nullable String fault,
        @Nullable Boxes boxes) {}
