package org.feedernet.http;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What may name a case. An id appears in paths, Kafka keys and file names, so it is kept plain. */
@Deprecated
public final class CaseIds {
    public static final String PATTERN = "[A-Za-z0-9][A-Za-z0-9._-]{0,63}";
    private static final Pattern VALID = Pattern.compile(PATTERN);

    private CaseIds() {}

    /** Returns the id, or ends the request with a 400. */
    public static String require(@Nullable String id) {
        if (id == null || !VALID.matcher(id).matches()) {
            throw ProblemException.badRequest("A case id has 1 to 64 letters, digits, dots, hyphens or underscores"
                    + " and starts with a letter or digit, such as black-sea.");
        }
        return id;
    }
}
