package org.feedernet.forecast.bookings;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One booking as its updates, replayed in the order of their times; so the order of their arrival does not matter. */
final class Booking {
    /** The number of a booking that is not stored yet. */
    static final long NEW = 0;

    private static final int MAX_UPDATES = 100;

    private final long number;
    private final List<Update> updates;
    private @Nullable String reference;
    private @Nullable String requestReference;

    /** What the updates come to; the consignment is null until one of them gives it. */
    record State(String status, @Nullable Consignment consignment) {
        boolean counts() {
            return Update.LIVE.contains(status) && consignment != null && consignment.fault() == null;
        }
    }

    Booking(long number, @Nullable String reference, @Nullable String requestReference, List<Update> updates) {
        this.number = number;
        this.reference = reference;
        this.requestReference = requestReference;
        this.updates = new ArrayList<>(updates);
    }

    long number() {
        return number;
    }

    @Nullable
    String reference() {
        return reference;
    }

    @Nullable
    String requestReference() {
        return requestReference;
    }

    List<Update> updates() {
        return Collections.unmodifiableList(updates);
    }

    /** Takes the references that the booking lacks, and returns whether there were any. */
    boolean learn(@Nullable String otherReference, @Nullable String otherRequestReference) {
        boolean news = (reference == null && otherReference != null)
                || (requestReference == null && otherRequestReference != null);
        reference = reference == null ? otherReference : reference;
        requestReference = requestReference == null ? otherRequestReference : requestReference;
        return news;
    }

    /** Returns false for a repeat. */
    boolean add(Update update) {
        if (update.at() == null) {
            State now = state();
            if (now.status().equals(update.status())
                    && (update.consignment() == null || update.consignment().equals(now.consignment()))) {
                return false;
            }
            updates.add(update.at(
                    updates.isEmpty()
                            ? Instant.EPOCH
                            : updates.get(updates.size() - 1).time().plusNanos(1)));
        } else if (updates.stream().anyMatch(update::repeats)) {
            return false;
        } else {
            updates.add(update);
            updates.sort(Update.ORDER);
        }
        if (updates.size() > MAX_UPDATES) {
            forgetOldest();
        }
        return true;
    }

    State state() {
        Course course = Course.of(updates);
        return new State(course.status(), course.inEffect());
    }

    /** The older half becomes updates that say the same. */
    private void forgetOldest() {
        List<Update> old = updates.subList(0, MAX_UPDATES / 2);
        List<Update> summary = Course.of(old).summary(old.get(old.size() - 1).time());
        old.clear();
        updates.addAll(0, summary);
    }
}
