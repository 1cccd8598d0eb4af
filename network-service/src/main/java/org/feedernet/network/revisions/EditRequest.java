package org.feedernet.network.revisions;

import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.HttpHeaders;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.feedernet.network.cases.Precondition;
import org.jspecify.annotations.Nullable;

/** What a request for a new revision may say beside its body. */
public class EditRequest {
    @HeaderParam(HttpHeaders.IF_MATCH)
    @Parameter(description = "The ETag of the revision that was edited; 412 if the case has changed since")
    @Nullable
    String ifMatch;

    @HeaderParam(HttpHeaders.IF_NONE_MATCH)
    @Parameter(description = "* to store only a case that is new; 412 otherwise")
    @Nullable
    String ifNoneMatch;

    @QueryParam("movePlanningDate")
    @Parameter(description = "Lets clock or season_start move the planning date while a version is in force")
    boolean movePlanningDate;

    Precondition precondition() {
        return new Precondition(ifMatch, ifNoneMatch);
    }
}
