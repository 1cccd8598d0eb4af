package org.feedernet.network.schedules.dcsa;

import org.feedernet.http.ProblemException;
import org.jspecify.annotations.Nullable;

/** A DCSA standard, at the release that we implement. */
enum Standard {
    OPERATIONAL("3.0.2"),
    COMMERCIAL("1.0.3");

    private final String version;

    Standard(String version) {
        this.version = version;
    }

    String version() {
        return version;
    }

    /** A request may name the major version or a full one; any release of the same major is compatible. */
    void require(@Nullable String asked) {
        String major = version.substring(0, version.indexOf('.'));
        if (asked != null && !asked.strip().matches(major + "(\\.\\d+){0,2}(-[\\w.-]+)?")) {
            throw ProblemException.badRequest(
                    "API-Version must be " + major + " or " + major + ".x.y, as in the path.");
        }
    }
}
