package org.feedernet.model.fleet;

/**
 * One ship type in a design: owned + chartered in − chartered out = deployed + idle. Ships are idle only when a
 * commitment keeps them. The rates are for one ship.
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
