package org.feedernet.network.downloads;

import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.feedernet.files.cases.CaseWriter;
import org.feedernet.files.output.Export;
import org.feedernet.network.cases.Cases;
import org.feedernet.network.versions.PlannedNetwork;
import org.feedernet.network.versions.Versions;

@Path("/api/v1/cases/{id}")
@Produces({MediaType.APPLICATION_OCTET_STREAM, MediaType.WILDCARD})
@Tag(name = "Downloads")
public class DownloadResource {
    private final Cases cases;
    private final Versions versions;

    DownloadResource(Cases cases, Versions versions) {
        this.cases = cases;
        this.versions = versions;
    }

    @GET
    @Path("/export")
    @Operation(summary = "Gives the case's newest revision, as xlsx or zip")
    public Response exportCase(@PathParam("id") String id, @QueryParam("format") @DefaultValue("xlsx") String format) {
        return file(id, CaseWriter.export(cases.current(cases.require(id)), format));
    }

    @GET
    @Path("/versions/{n}/export")
    @Operation(summary = "Gives a version's plan, as xlsx, csv, zip or geojson")
    public Response exportVersion(
            @PathParam("id") String id,
            @PathParam("n") int number,
            @QueryParam("format") @DefaultValue("xlsx") String format) {
        PlannedNetwork network = versions.numbered(id, number);
        return file(id + "-version-" + number, Export.of(network.feederCase(), network.plan(), format));
    }

    /** The name is made of a case id, which holds nothing that a header would have to escape. */
    static Response file(String name, Export export) {
        return Response.ok(export.bytes(), export.mediaType())
                .header(
                        HttpHeaders.CONTENT_DISPOSITION,
                        "attachment; filename=\"" + name + "." + export.extension() + "\"")
                .build();
    }
}
