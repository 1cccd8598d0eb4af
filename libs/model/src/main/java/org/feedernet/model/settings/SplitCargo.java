package org.feedernet.model.settings;

/** Whether a terminal may be called more than once; {@code WHEN_NEEDED} is for cargo that no one call can carry. */
public enum SplitCargo {
    NEVER,
    WHEN_NEEDED,
    ALLOWED
}
