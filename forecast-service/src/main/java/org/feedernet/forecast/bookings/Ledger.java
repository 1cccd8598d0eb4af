package org.feedernet.forecast.bookings;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/**
 * Applies updates to the stored bookings that they may concern. A booking can be known first by its request's reference and
 * separately by its own; the two become one as soon as an update names both.
 */
final class Ledger {
    private final Map<String, Booking> byReference = new HashMap<>();
    private final Map<String, Booking> byRequest = new HashMap<>();
    private final Set<Booking> changed = new LinkedHashSet<>();
    private final List<Booking> absorbed = new ArrayList<>();

    Ledger(List<Booking> stored) {
        stored.forEach(this::index);
    }

    /** Returns false for a repeat. */
    boolean apply(Update.Addressed addressed) {
        Booking named = addressed.reference() == null ? null : byReference.get(addressed.reference());
        Booking requested = addressed.requestReference() == null ? null : byRequest.get(addressed.requestReference());
        // A request that the carrier has split into several bookings belongs to the first of them.
        if (requested != null && requested.reference() != null && addressed.reference() != null) {
            requested = null;
        }
        Booking booking =
                named != null ? named : requested != null ? requested : new Booking(Booking.NEW, null, null, List.of());
        boolean news = booking.learn(addressed.reference(), addressed.requestReference());
        if (named != null && requested != null) {
            requested.updates().forEach(named::add);
            changed.remove(requested);
            absorbed.add(requested);
            byRequest.put(Objects.requireNonNull(addressed.requestReference()), named);
            news = true;
        }
        news |= booking.add(addressed.update());
        if (news) {
            index(booking);
            changed.add(booking);
        }
        return news;
    }

    Collection<Booking> changed() {
        return changed;
    }

    /** Those that turned out to be part of another booking. */
    List<Booking> absorbed() {
        return absorbed;
    }

    private void index(Booking booking) {
        Optional.ofNullable(booking.reference()).ifPresent(reference -> byReference.put(reference, booking));
        Optional.ofNullable(booking.requestReference())
                .ifPresent(reference -> byRequest.putIfAbsent(reference, booking));
    }
}
