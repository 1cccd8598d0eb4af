package org.feedernet.model.costing;

import org.jspecify.annotations.Nullable;

/**
 * A rule that a design breaks.
 *
 * @param service counted from 1; null for a rule of the whole design
 */
public record Violation(Rule rule, @Nullable Integer service, String message) {
    /** The kinds of rule. {@code FORM} is a service that cannot be costed at all, such as one with an unknown name. */
    public enum Rule {
        FORM,
        COVERAGE,
        SPLIT,
        HUB,
        CAPACITY,
        VOYAGE_LIMIT,
        TRANSIT_LIMIT,
        CYCLE,
        DRAFT,
        LEG,
        CHARTER_LIMIT,
        LOCK,
        SERVICE_LEVEL,
        LENGTH,
        ICE_CLASS,
        WINDOW,
        BERTH
    }

    @Override
    public String toString() {
        return service == null ? message : "service " + service + ": " + message;
    }
}
