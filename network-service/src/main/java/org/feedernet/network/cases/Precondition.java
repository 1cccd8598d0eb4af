package org.feedernet.network.cases;

import java.util.Arrays;
import org.feedernet.http.ProblemException;
import org.jspecify.annotations.Nullable;

/**
 * What a request expects the case's revision to be. A revision's ETag is its number in quotes.
 *
 * @param ifMatch the header {@code If-Match}: the request is meant for one of these revisions, or with {@code *} for any
 * @param ifNoneMatch the header {@code If-None-Match}: {@code *} asks that the case be new
 */
public record Precondition(
        @Nullable String ifMatch, @Nullable String ifNoneMatch) {
    private static final int FAILED = 412;

    public static String tag(int revision) {
        return "\"" + revision + "\"";
    }

    /** @param revision 0 for a case that is not there yet */
    public void check(String caseId, int revision) {
        if (ifMatch != null && !names(ifMatch, revision)) {
            throw new ProblemException(
                    FAILED,
                    revision == 0
                            ? "There is no case " + caseId
                                    + "; it may have been deleted. Leave out If-Match to store a new one."
                            : "Case " + caseId + " has changed since you read it, and is now at revision " + revision
                                    + ". Nothing was stored. Read it again, and make your change there.");
        }
        if (ifNoneMatch != null && names(ifNoneMatch, revision)) {
            throw new ProblemException(
                    FAILED,
                    "There is a case " + caseId + " already, at revision " + revision + ". Nothing was stored.");
        }
    }

    /** A proxy that compresses answers marks their tags as weak, and a shell is apt to eat the quotes. */
    private static boolean names(String header, int revision) {
        return revision > 0
                && Arrays.stream(header.split(","))
                        .map(tag -> tag.strip().replaceFirst("^W/", "").replace("\"", ""))
                        .anyMatch(tag -> tag.equals("*") || tag.equals(Integer.toString(revision)));
    }
}
