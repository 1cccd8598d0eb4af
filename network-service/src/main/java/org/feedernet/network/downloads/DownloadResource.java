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
import org.feedernet.files.cases.DistanceTable;
import org.feedernet.files.output.Export;
import org.feedernet.model.cases.Case;
import org.feedernet.model.plan.Plan;
import org.feedernet.network.actuals.PostedActuals;
import org.feedernet.network.actuals.PostedAdjustments;
import org.feedernet.network.cases.CaseRow;
import org.feedernet.network.cases.Cases;
import org.feedernet.network.cases.Precondition;
import org.feedernet.network.versions.CaseBooks;
import org.feedernet.network.versions.PlannedNetwork;
import org.feedernet.network.versions.Versions;
import org.feedernet.sea.SeaRouter;

@Path("/api/v1/cases/{id}")
@Produces({MediaType.APPLICATION_OCTET_STREAM, MediaType.WILDCARD})
@Tag(name = "Downloads")
public class DownloadResource {
    private final Cases cases;
    private final Versions versions;
    private final CaseBooks books;
    private final PostedActuals actuals;
    private final PostedAdjustments adjustments;

    DownloadResource(
            Cases cases, Versions versions, CaseBooks books, PostedActuals actuals, PostedAdjustments adjustments) {
        this.cases = cases;
        this.versions = versions;
        this.books = books;
        this.actuals = actuals;
        this.adjustments = adjustments;
    }

    @GET
    @Path("/export")
    @Operation(
            summary = "Gives the case's newest revision with the actuals and adjustments posted since, as xlsx or zip")
    public Response exportCase(@PathParam("id") String id, @QueryParam("format") @DefaultValue("xlsx") String format) {
        CaseRow row = cases.require(id);
        return Response.fromResponse(file(
                        id,
                        CaseWriter.export(adjustments.addedTo(id, actuals.laidOver(id, cases.current(row))), format)))
                .header(HttpHeaders.ETAG, Precondition.tag(row.revision))
                .build();
    }

    @GET
    @Path("/distances")
    @Operation(
            summary = "Gives the case's distances, the plotted ones too, as csv, xlsx or zip, to correct and give back")
    public Response exportDistances(
            @PathParam("id") String id, @QueryParam("format") @DefaultValue("csv") String format) {
        Case feederCase = SeaRouter.complete(cases.current(cases.require(id)));
        return file("distances", Export.of(DistanceTable.grid(feederCase), format));
    }

    @GET
    @Path("/versions/{n}/export")
    @Operation(summary = "Gives a version's plan, as xlsx, csv, zip or geojson")
    public Response exportVersion(
            @PathParam("id") String id,
            @PathParam("n") int number,
            @QueryParam("format") @DefaultValue("xlsx") String format) {
        PlannedNetwork network = versions.numbered(id, number);
        CaseRow row = cases.require(id);
        Plan plan =
                number == row.versionInForce ? books.read(row).planAsBooked().orElse(network.plan()) : network.plan();
        return file(id + "-version-" + number, Export.of(network.feederCase(), plan, format));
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
