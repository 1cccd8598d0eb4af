package org.feedernet.network.revisions;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.feedernet.files.cases.CaseFormat;

@Path("/api/v1/case-format")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Cases")
public class FormatResource {
    @GET
    @Operation(summary = "Lists a case's tables with their columns, and the choices of its settings")
    public CaseFormat readFormat() {
        return CaseFormat.current();
    }
}
