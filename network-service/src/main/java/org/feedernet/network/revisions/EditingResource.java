package org.feedernet.network.revisions;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.feedernet.files.cases.Findings;
import org.feedernet.files.table.Upload;
import org.feedernet.http.Page;
import org.feedernet.http.PageRequest;
import org.feedernet.http.ProblemException;
import org.feedernet.network.cases.Cases;
import org.feedernet.network.cases.RevisionStamp;
import org.jspecify.annotations.Nullable;

/** What an editor of a case asks before it stores anything. */
@Path("/api/v1/cases/{id}")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Cases")
public class EditingResource {
    private final Cases cases;

    EditingResource(Cases cases) {
        this.cases = cases;
    }

    @GET
    @Path("/revisions")
    @Operation(summary = "Lists who stored each revision and when, oldest first")
    public Page<RevisionStamp> listRevisions(@PathParam("id") String id, @BeanParam PageRequest page) {
        return page.page(
                cases.revisionsAfter(cases.require(id), page.afterNumber(), page.fetchSize()), RevisionStamp::revision);
    }

    @POST
    @Path("/check")
    @Consumes(MediaType.WILDCARD)
    @Operation(summary = "Gives the errors and warnings of a revision by table, row and column, and stores nothing")
    public Findings checkCase(
            @PathParam("id") String id,
            @HeaderParam(HttpHeaders.CONTENT_TYPE) @Nullable String mediaType,
            byte @Nullable [] body) {
        cases.require(id);
        if (body == null || body.length == 0) {
            throw ProblemException.badRequest("Send the case as a zip of CSV files, a workbook or JSON.");
        }
        return Findings.of(Upload.of(body, mediaType));
    }
}
