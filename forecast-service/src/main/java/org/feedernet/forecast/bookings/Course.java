package org.feedernet.forecast.bookings;

import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Where a booking stands after some of its updates. An amendment counts once it is confirmed, even by a notification
 * that does not repeat its content. Some carriers go on sending {@code booking} as it was before any amendment, so beside
 * an amendment only what has changed in it counts.
 *
 * @param sent the newest content sent as the booking itself
 * @param inEffect that, with the confirmed amendments laid over it
 * @param proposal an amendment that is not decided yet
 */
record Course(
        String status,
        @Nullable Consignment sent,
        @Nullable Consignment inEffect,
        @Nullable Consignment proposal) {
    static Course of(List<Update> updates) {
        Course course = new Course("", null, null, null);
        for (Update update : updates) {
            course = course.after(update);
        }
        return course;
    }

    /** Updates that lead to the same course. They are a moment apart, so that sorting keeps their order. */
    List<Update> summary(Instant end) {
        return List.of(
                new Update(end.minusNanos(1), null, status, Update.AMENDMENT_CONFIRMED, sent, inEffect),
                new Update(end, null, status, null, null, proposal));
    }

    private Course after(Update update) {
        Consignment given = update.consignment();
        String amendment = update.amendmentStatus();
        Consignment effect = given == null ? inEffect : amendment == null ? given : withChangesIn(given);
        Consignment asked = update.proposal() != null
                ? update.proposal()
                : given == null || (amendment != null && given.equals(sent)) ? proposal : null;
        if (asked != null && Update.AMENDMENT_CONFIRMED.equals(amendment)) {
            effect = asked;
        }
        boolean decided = amendment != null && !amendment.equals(Update.AMENDMENT_RECEIVED);
        return new Course(update.status(), given == null ? sent : given, effect, decided ? null : asked);
    }

    private Consignment withChangesIn(Consignment given) {
        if (inEffect == null || sent == null) {
            return Objects.requireNonNullElse(inEffect, given);
        }
        Consignment cargo = given.teu() == sent.teu()
                        && Objects.equals(given.fault(), sent.fault())
                        && (sent.boxes() == null || Objects.equals(sent.boxes(), given.boxes()))
                ? inEffect
                : given;
        return new Consignment(
                given.journey().equals(sent.journey()) ? inEffect.journey() : given.journey(),
                cargo.teu(),
                cargo.fault(),
                cargo.boxes());
    }
}
