package org.feedernet.model.settings;

/** What becomes of a booking between a terminal and a port outside the case, such as a deep-sea port. */
public enum OutsidePorts {
    UNPLACED,
    VIA_HUB
}
