package org.feedernet.network.charter;

/** A planner's answer to a charter decision. */
public enum Reply {
    CONFIRMED,
    DECLINED
}
