package org.feedernet.model.settings;

/** Whether a new version waits for a planner. */
public enum Approval {
    MANUAL,
    AUTOMATIC
}
