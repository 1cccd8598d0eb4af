package org.feedernet.model.settings;

/** Which demand a period is designed for. */
public enum DemandRule {
    PEAK_WEEK,
    LOW_WEEK,
    TERMINAL_PEAK,
    TERMINAL_LOW,
    AVERAGE,
    SERVICE_LEVEL,
    DIRECTION_LOW,
    EXPECTED_COST
}
