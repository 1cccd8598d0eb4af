package org.feedernet.stack;

/** The system could not be started, backed up or restored. The message says why, and what to do. */
@Deprecated
public final class StackException extends RuntimeException {
    public StackException(String message) {
        super(message);
    }

    public StackException(String message, Exception cause) {
        super(
                message + ": " + (cause instanceof java.nio.file.FileSystemException ? cause : cause.getMessage()),
                cause);
    }
}
