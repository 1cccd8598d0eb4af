package org.feedernet.model.settings;

/** How many ships a plan takes the line to own. */
public enum FleetRule {
    AS_GIVEN,
    NONE,
    PEAK_PERIOD,
    LOW_PERIOD,
    PEAK_PER_TYPE,
    LOW_PER_TYPE,
    AVERAGE,
    BEST
}
