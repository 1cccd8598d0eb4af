package org.feedernet.model.settings;

/** Where a case's planning date comes from: today in UTC, or the API. */
public enum ClockMode {
    LIVE,
    REPLAY
}
