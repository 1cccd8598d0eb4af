package org.feedernet.model.fleet;

/** Hire a ship, hand a hired one back, let an owned one, or take a let one back. */
public enum CharterAction {
    CHARTER_IN,
    REDELIVER,
    CHARTER_OUT,
    TAKE_BACK
}
