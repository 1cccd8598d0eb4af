package org.feedernet.model.fleet;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import org.feedernet.model.design.Rotation;
import org.jspecify.annotations.Nullable;

/**
 * One change to the chartered fleet.
 *
 * @param untilDate when the last of the ships comes off hire; null where a charter ends
 * @param costUsd the hire over the terms, negative for income; 0 where a charter ends
 * @param terms how long each lot of the ships is needed
 * @param services the services whose start or end causes it
 * @param handovers one for each ship, in a case with {@code vessels}
 */
public record CharterDecision(
        CharterAction action,
        String shipType,
        int ships,
        LocalDate effectiveDate,
        @Nullable LocalDate untilDate,
        LocalDate noticeDate,
        double costUsd,
        List<Term> terms,
        List<Rotation> services,
        Status status,
        List<Handover> handovers) {

    /** A stored decision may lack its ships' names. */
    public CharterDecision {
        handovers = Objects.requireNonNullElse(handovers, List.of());
    }

    /** A decision that names no ships. */
    public CharterDecision(
            CharterAction action,
            String shipType,
            int ships,
            LocalDate effectiveDate,
            @Nullable LocalDate untilDate,
            LocalDate noticeDate,
            double costUsd,
            List<Term> terms,
            List<Rotation> services,
            Status status) {
        this(
                action,
                shipType,
                ships,
                effectiveDate,
                untilDate,
                noticeDate,
                costUsd,
                terms,
                services,
                status,
                List.of());
    }
    /** A decision is planned until its notice date, then issued; a newer version withdraws one that is still planned. */
    public enum Status {
        PLANNED,
        ISSUED,
        WITHDRAWN
    }

    /** Some ships of a charter, and the day they come off hire. */
    public record Term(int ships, LocalDate untilDate) {}

    public CharterDecision withStatus(Status next) {
        return new CharterDecision(
                action,
                shipType,
                ships,
                effectiveDate,
                untilDate,
                noticeDate,
                costUsd,
                terms,
                services,
                next,
                handovers);
    }

    public CharterDecision withHandovers(List<Handover> next) {
        return new CharterDecision(
                action, shipType, ships, effectiveDate, untilDate, noticeDate, costUsd, terms, services, status, next);
    }

    /** Whether it begins a charter, rather than ends one. */
    public boolean opens() {
        return action == CharterAction.CHARTER_IN || action == CharterAction.CHARTER_OUT;
    }
}
