package org.feedernet.network.cases;

import org.feedernet.http.ProblemException;
import org.jspecify.annotations.Nullable;

/** Reads revision and version numbers from a query, where the framework would answer a typing error with a bare 404. */
public final class QueryNumbers {
    private QueryNumbers() {}

    public static @Nullable Integer optional(String name, @Nullable String text) {
        if (text == null) {
            return null;
        }
        if (!text.matches("\\d{1,9}")) {
            throw ProblemException.badRequest(name + " must be a whole number.");
        }
        return Integer.valueOf(text);
    }
}
