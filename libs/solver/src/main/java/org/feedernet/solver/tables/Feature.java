package org.feedernet.solver.tables;

/** What a problem may hold beyond the additive model, in which a service costs its legs, its calls and its ships. */
public enum Feature {
    SPEED_RANGE,
    IDLE_FUEL,
    TRANSIT_LIMITS,
    SERVICE_LEVEL,
    CHANGE_COST,
    SPLIT_CARGO,
    FURTHER_HUB_CALLS,
    DECLINED_CARGO,
    /** Additive still, but a service keeps to the terminals of one hub. */
    SECOND_HUB
}
