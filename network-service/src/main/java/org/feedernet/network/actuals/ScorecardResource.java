package org.feedernet.network.actuals;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.feedernet.model.scorecard.Scorecard;
import org.feedernet.network.cases.Cases;

@Path("/api/v1/cases/{id}/scorecard")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Versions")
public class ScorecardResource {
    private final Cases cases;
    private final Scorecards scorecards;

    ScorecardResource(Cases cases, Scorecards scorecards) {
        this.cases = cases;
        this.scorecards = scorecards;
    }

    @GET
    @Operation(summary = "Sets planned against actual cost and overflow, week by week")
    public Scorecard scorecard(@PathParam("id") String id) {
        return scorecards.of(cases.require(id));
    }
}
