package org.feedernet.forecast.bookings;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A booking as the API shows it.
 *
 * @param status as in DCSA Booking 2.0
 * @param slots where it counts, if it is placed
 * @param reason why it is unplaced
 * @param warning why it may count in the wrong week
 */
record BookingView(
        long number,
        @Nullable String reference,
        @Nullable String requestReference,
        String status,
        BookingState state,
        @Nullable String from,
        @Nullable String to,
        @Nullable LocalDate date,
        double teu,
        List<Placing.Slot> slots,
        @Nullable String reason,
        @Nullable String warning) {
    /** Only a placed booking counts. */
    enum BookingState {
        PLACED,
        UNPLACED,
        CANCELLED
    }

    static BookingView of(BookingRows.Listed row, @Nullable Journey journey, Placing placing) {
        if (journey == null) {
            return new BookingView(
                    row.number(),
                    row.reference(),
                    row.requestReference(),
                    row.status(),
                    BookingState.UNPLACED,
                    null,
                    null,
                    null,
                    0,
                    List.of(),
                    "only the status of this unknown booking has arrived; it needs a full notification, or a row with its ports and cargo",
                    null);
        }
        boolean cancelled = Update.DISCONTINUED.contains(row.status());
        Placing.Placement placement;
        if (cancelled) {
            placement = new Placing.Placement(List.of(), null);
        } else if (!Update.LIVE.contains(row.status())) {
            placement = Placing.Placement.refused("its status " + row.status() + " is none of DCSA Booking 2.0");
        } else {
            placement = row.fault() == null ? placing.place(journey) : Placing.Placement.refused(row.fault());
        }
        BookingState state = cancelled
                ? BookingState.CANCELLED
                : placement.reason() == null ? BookingState.PLACED : BookingState.UNPLACED;
        return new BookingView(
                row.number(),
                row.reference(),
                row.requestReference(),
                row.status(),
                state,
                journey.from().label(),
                journey.to().label(),
                journey.date(),
                row.teu(),
                placement.slots(),
                placement.reason(),
                placement.doubt());
    }
}
