package org.feedernet.network.schedules.dcsa;

import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.feedernet.http.ProblemException;
import org.feedernet.network.cases.CaseRow;
import org.feedernet.network.cases.Cases;
import org.feedernet.network.versions.PlannedNetwork;
import org.feedernet.network.versions.Versions;

/** The four schedule routes, at their standard paths. {@link ScheduleParameters} describes their parameters. */
@Path("/dcsa/{id}")
@Tag(name = "DCSA schedules")
@Produces(MediaType.APPLICATION_JSON)
public class SchedulesResource {
    private final Cases cases;
    private final Versions versions;

    @Inject
    UriInfo uri;

    @Inject
    HttpHeaders headers;

    SchedulesResource(Cases cases, Versions versions) {
        this.cases = cases;
        this.versions = versions;
    }

    @GET
    @Path("/v3/service-schedules")
    @Operation(summary = "Operational Vessel Schedules 3.0")
    @APIResponseSchema(OperationalSchedule[].class)
    public Response operational(@PathParam("id") String caseId) {
        return answer(caseId, Standard.OPERATIONAL, OperationalSchedule.FILTERS, OperationalSchedule::find);
    }

    @GET
    @Path("/v1/point-to-point-routes")
    @Operation(summary = "Commercial Schedules 1.0: ways from one port to another")
    @APIResponseSchema(PointToPoint[].class)
    public Response pointToPoint(@PathParam("id") String caseId) {
        return answer(caseId, Standard.COMMERCIAL, PointToPoint.FILTERS, PointToPoint::find);
    }

    @GET
    @Path("/v1/port-schedules")
    @Operation(summary = "Commercial Schedules 1.0: the ships at a port")
    @APIResponseSchema(PortSchedule[].class)
    public Response port(@PathParam("id") String caseId) {
        return answer(caseId, Standard.COMMERCIAL, PortSchedule.FILTERS, PortSchedule::find);
    }

    @GET
    @Path("/v1/vessel-schedules")
    @Operation(summary = "Commercial Schedules 1.0: the calls of ships")
    @APIResponseSchema(CommercialSchedule[].class)
    public Response vessel(@PathParam("id") String caseId) {
        return answer(caseId, Standard.COMMERCIAL, CommercialSchedule.FILTERS, CommercialSchedule::find);
    }

    private <T> Response answer(
            String caseId, Standard standard, Set<String> filters, BiFunction<Publication, Query, List<T>> search) {
        Response.ResponseBuilder response;
        try {
            standard.require(headers.getHeaderString("API-Version"));
            PlannedNetwork network = versions.inForce(caseId);
            Query query = new Query(uri.getQueryParameters(), filters, network.number());
            // The current revision, so that a UN/LOCODE or carrier code added later shows without a new version.
            CaseRow row = cases.require(caseId);
            Query.Slice<T> page = query.slice(
                    search.apply(new Publication(network.plan(), cases.current(row), row.planningDate), query));
            response = Response.ok(page.items())
                    .header("Next-Page-Cursor", page.nextCursor())
                    .header("Feedernet-Version", network.number());
        } catch (ProblemException refused) {
            response = Response.status(refused.problem().status())
                    .entity(ScheduleError.of(refused.problem(), uri.getPath()));
        }
        return response.header("API-Version", standard.version()).build();
    }
}
