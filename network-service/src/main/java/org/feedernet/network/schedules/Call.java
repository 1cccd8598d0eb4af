package org.feedernet.network.schedules;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;

/**
 * A ship's stay at a terminal.
 *
 * @param index its place in the voyage; the first and the last are at the hub
 */
public record Call(Sailing sailing, int index, String terminal, Instant arrival, Instant departure) {
    public String reference() {
        return sailing.line().code() + "-" + sailing.voyageNumber() + "-" + (index + 1);
    }

    public LocalDate arrivalDate() {
        return LocalDate.ofInstant(arrival, ZoneOffset.UTC);
    }

    public LocalDate departureDate() {
        return LocalDate.ofInstant(departure, ZoneOffset.UTC);
    }

    /** Whether the ship is there on any of these days. */
    public boolean within(LocalDate first, LocalDate last) {
        return !departureDate().isBefore(first) && !arrivalDate().isAfter(last);
    }
}
