package org.feedernet.network.rules;

/** The case's state does not allow what was asked. The message is for the planner. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    Refusal(String message) {
        super(message, null, false, false);
    }
}
