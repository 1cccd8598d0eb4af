package org.feedernet.messaging;

/** An event needs another that has not arrived yet. It is tried again, for an hour. */
@Deprecated
public final class NotYetException extends RuntimeException {
    public NotYetException(String waitingFor) {
        super(waitingFor, null, false, false);
    }
}
