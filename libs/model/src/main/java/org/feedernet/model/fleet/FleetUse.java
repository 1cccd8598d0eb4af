package org.feedernet.model.fleet;

/**
 * One ship type in a design: owned + chartered in − chartered out = deployed + idle. Ships are idle only when a
 * commitment keeps them. The rates are for one ship. In a plan with an overflow price the counts are those of the period's
 * last day, and the ships chartered in include the running charters of {@code vessels}.
 */
public record FleetUse(
        String shipType,
        int deployed,
        int owned,
        int charteredIn,
        int charteredOut,
        int idle,
        double charterInUsdPerDay,
        double charterOutUsdPerDay) {}
