package org.feedernet.forecast.bookings;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What one notification or table row says of a booking.
 *
 * @param at when it happened; null for "now", which is after all that is known of the booking
 * @param event a hash of the sender's event id, by which a repeat is known
 * @param consignment null where only the status is given
 * @param proposal what an amendment asks for
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
record Update(
        @Nullable Instant at,
        @Nullable Long event,
        String status,
        @Nullable String amendmentStatus,
        @Nullable Consignment consignment,
        @Nullable Consignment proposal) {
    static final String CONFIRMED = "CONFIRMED";
    static final String CANCELLED = "CANCELLED";
    static final String AMENDMENT_CONFIRMED = "AMENDMENT_CONFIRMED";
    static final String AMENDMENT_RECEIVED = "AMENDMENT_RECEIVED";
    /** The statuses of DCSA Booking 2.0 in which cargo is expected. */
    static final List<String> LIVE =
            List.of("RECEIVED", "PENDING_UPDATE", "UPDATE_RECEIVED", CONFIRMED, "PENDING_AMENDMENT", "COMPLETED");

    static final List<String> DISCONTINUED = List.of("REJECTED", "DECLINED", CANCELLED);

    /** By time. Clocks are coarse, so updates of one moment go by a booking's course of life, then by arrival. */
    static final Comparator<Update> ORDER = Comparator.comparing(Update::time).thenComparingInt(Update::stage);

    /** An update and the booking that it is for, named by the carrier's reference, its request's, or both. */
    record Addressed(@Nullable String reference, @Nullable String requestReference, Update update) {}

    Instant time() {
        return Objects.requireNonNullElse(at, Instant.EPOCH);
    }

    Update at(@Nullable Instant next) {
        return new Update(next, event, status, amendmentStatus, consignment, proposal);
    }

    /** Senders may stamp a resent event anew, so its time is not compared. Nor are its boxes, which one stored earlier may lack. */
    boolean repeats(Update other) {
        return event == null ? equals(other) : bare().equals(other.bare());
    }

    private Update bare() {
        return new Update(null, event, status, amendmentStatus, bare(consignment), bare(proposal));
    }

    private static @Nullable Consignment bare(@Nullable Consignment given) {
        return given == null ? null : new Consignment(given.journey(), given.teu(), given.fault(), null);
    }

    private int stage() {
        if (DISCONTINUED.contains(status)) {
            return 5;
        }
        if (amendmentStatus != null) {
            return amendmentStatus.equals(AMENDMENT_RECEIVED) ? 3 : 4;
        }
        return status.equals("RECEIVED") ? 0 : status.contains("UPDATE") ? 1 : 2;
    }
}
