package org.feedernet.model;

/** Input beyond a size, row or nesting limit: exit status 2 on the command line, 413 over HTTP. */
public final class TooLargeException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public TooLargeException(String message) {
        super(message);
    }
}
