package org.feedernet.model;

import java.util.List;

/** The input is well formed, but nothing that keeps every rule was found: exit status 1. */
public final class InfeasibleException extends RuntimeException {
    private static final long serialVersionUID = 1;
    private final transient List<String> causes;

    /** Each cause names a terminal or ship type and the limit in its way. */
    public InfeasibleException(List<String> causes) {
        super(String.join("\n", causes));
        this.causes = List.copyOf(causes);
    }

    public List<String> causes() {
        return causes;
    }
}
