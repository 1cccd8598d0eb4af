package org.feedernet.forecast.api;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.feedernet.forecast.cases.KnownCases;
import org.feedernet.forecast.inputs.Adjustments;
import org.feedernet.forecast.inputs.Adjustments.StoredAdjustment;
import org.feedernet.http.Caller;
import org.feedernet.http.Page;
import org.feedernet.http.ProblemException;
import org.feedernet.model.demand.Adjustment;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/cases/{id}/forecast/adjustments")
@Tag(name = "Demand")
@Produces(MediaType.APPLICATION_JSON)
public class AdjustmentsResource {
    private final KnownCases cases;
    private final Adjustments adjustments;
    private final Caller caller;

    AdjustmentsResource(KnownCases cases, Adjustments adjustments, Caller caller) {
        this.cases = cases;
        this.adjustments = adjustments;
        this.caller = caller;
    }

    @GET
    @Operation(summary = "List the adjustments of the forecast", description = "All of them, on one page.")
    public Page<StoredAdjustment> listAdjustments(@PathParam("id") String id) {
        return new Page<>(adjustments.of(cases.require(id).id()), null);
    }

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    @ResponseStatus(201)
    @Operation(
            summary = "Adjust the forecast",
            description =
                    "For what history cannot know, such as a new contract. The forecast goes on learning underneath.")
    public StoredAdjustment addAdjustment(@PathParam("id") String id, @Nullable AdjustmentRequest request) {
        return adjustments.add(id, read(id, request), caller.name());
    }

    @PUT
    @Path("/{n}")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Replace an adjustment")
    public StoredAdjustment replaceAdjustment(
            @PathParam("id") String id, @PathParam("n") int number, @Nullable AdjustmentRequest request) {
        return adjustments.replace(id, number, read(id, request), caller.name());
    }

    @DELETE
    @Path("/{n}")
    @Operation(summary = "Remove an adjustment")
    public void removeAdjustment(@PathParam("id") String id, @PathParam("n") int number) {
        adjustments.remove(cases.require(id).id(), number);
    }

    private Adjustment read(String id, @Nullable AdjustmentRequest request) {
        if (request == null) {
            throw ProblemException.badRequest(
                    "Send an adjustment, such as {\"terminal\": \"Gdynia\", \"from\": \"2027-W14\", \"exportTeu\": 200}.");
        }
        return cases.readAgainst(id, request::in);
    }
}
