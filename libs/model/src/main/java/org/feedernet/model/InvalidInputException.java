package org.feedernet.model;

import java.util.List;
import java.util.stream.Collectors;

/** Bad input: exit status 2 on the command line, a 4xx problem document over HTTP. */
public final class InvalidInputException extends RuntimeException {
    private static final long serialVersionUID = 1;
    private final transient List<InputError> errors;

    public InvalidInputException(List<InputError> errors) {
        super(errors.stream().map(InputError::toString).collect(Collectors.joining("\n")));
        this.errors = List.copyOf(errors);
    }

    public InvalidInputException(String message) {
        this(List.of(new InputError(null, null, null, message)));
    }

    public List<InputError> errors() {
        return errors;
    }
}
