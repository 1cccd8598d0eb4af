package org.feedernet.network.downloads;

import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.feedernet.files.cases.CaseTemplate;

@Path("/api/v1/template")
@Produces({MediaType.APPLICATION_OCTET_STREAM, MediaType.WILDCARD})
@Tag(name = "Downloads")
public class TemplateResource {
    @GET
    @Operation(summary = "Gives a small case to fill in, as xlsx or zip")
    public Response template(@QueryParam("format") @DefaultValue("xlsx") String format) {
        return DownloadResource.file("feedernet-case", CaseTemplate.export(format));
    }
}
