package org.feedernet.network.scenarios;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.feedernet.http.Caller;
import org.feedernet.http.Page;
import org.feedernet.http.PageRequest;
import org.feedernet.http.ProblemException;
import org.feedernet.network.cases.CaseRow;
import org.feedernet.network.cases.Cases;
import org.feedernet.network.cases.QueryNumbers;
import org.feedernet.network.versions.PeriodDiffs;
import org.feedernet.network.versions.VersionDiff;
import org.feedernet.network.versions.Versions;
import org.feedernet.sea.SeaMap;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/cases/{id}/scenarios")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Scenarios")
public class ScenarioResource {
    private final Cases cases;
    private final Scenarios scenarios;
    private final Offers offers;
    private final Versions versions;
    private final Caller caller;

    ScenarioResource(Cases cases, Scenarios scenarios, Offers offers, Versions versions, Caller caller) {
        this.cases = cases;
        this.scenarios = scenarios;
        this.offers = offers;
        this.versions = versions;
        this.caller = caller;
    }

    @GET
    @Operation(summary = "Lists the scenarios")
    public Page<Scenario> listScenarios(@PathParam("id") String id, @BeanParam PageRequest page) {
        return page.page(
                scenarios.of(cases.require(id)).stream()
                        .filter(scenario -> scenario.number > page.afterNumber())
                        .map(ScenarioRow::view)
                        .toList(),
                Scenario::number);
    }

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    @ResponseStatus(202)
    @Operation(summary = "Keeps a scenario, and has it planned")
    public Scenario addScenario(@PathParam("id") String id, @Nullable ScenarioRequest request) {
        return scenarios.add(id, given(request), caller.name());
    }

    @GET
    @Path("/{n}")
    @Operation(summary = "Reads a scenario")
    public Scenario readScenario(@PathParam("id") String id, @PathParam("n") int number) {
        return scenarios.require(cases.require(id), number).view();
    }

    @PATCH
    @Path("/{n}")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Changes a scenario; what is left out stays")
    public Scenario changeScenario(
            @PathParam("id") String id, @PathParam("n") int number, @Nullable ScenarioRequest request) {
        return scenarios.change(id, number, given(request));
    }

    @DELETE
    @Path("/{n}")
    @Operation(summary = "Removes a scenario; a version made of it stays")
    public void removeScenario(@PathParam("id") String id, @PathParam("n") int number) {
        scenarios.remove(id, number);
    }

    @POST
    @Path("/{n}/plan")
    @ResponseStatus(202)
    @Operation(summary = "Plans a scenario again, for the case and the forecast as they are now")
    public Scenario planScenario(@PathParam("id") String id, @PathParam("n") int number) {
        return scenarios.plan(id, number);
    }

    @POST
    @Path("/{n}/cancel")
    @Operation(summary = "Stops the planning of a scenario")
    public Scenario cancelScenario(@PathParam("id") String id, @PathParam("n") int number) {
        return scenarios.cancel(id, number);
    }

    @GET
    @Path("/{n}/plan")
    @Operation(summary = "Reads a scenario's plan, and what a version of it would be; 409 while it has none")
    public ScenarioPlan readScenarioPlan(@PathParam("id") String id, @PathParam("n") int number) {
        return offers.read(cases.require(id), number);
    }

    @GET
    @Path("/{n}/diff")
    @Operation(summary = "Sets a scenario's periods against a version, by default the one in force")
    public List<VersionDiff.PeriodDiff> diffScenario(
            @PathParam("id") String id, @PathParam("n") int number, @QueryParam("against") @Nullable String against) {
        CaseRow row = cases.require(id);
        int version = Objects.requireNonNullElse(QueryNumbers.optional("against", against), row.versionInForce);
        return PeriodDiffs.between(
                offers.assumedPlan(row, number), versions.numbered(id, version).plan());
    }

    @GET
    @Path("/{n}/map")
    @Operation(summary = "Gives ports, coastlines and the sea paths of a scenario")
    public SeaMap mapScenario(@PathParam("id") String id, @PathParam("n") int number) {
        return offers.map(cases.require(id), number);
    }

    @POST
    @Path("/{n}/propose")
    @Operation(summary = "Makes a scenario's services the proposal; 409 if it is out of date")
    public Scenario proposeScenario(@PathParam("id") String id, @PathParam("n") int number) {
        return offers.makeVersion(id, number, caller.name(), false);
    }

    @POST
    @Path("/{n}/approve")
    @Operation(summary = "Proposes and approves a scenario's services in one step")
    public Scenario approveScenario(@PathParam("id") String id, @PathParam("n") int number) {
        return offers.makeVersion(id, number, caller.name(), true);
    }

    private static ScenarioRequest given(@Nullable ScenarioRequest request) {
        if (request == null) {
            throw ProblemException.badRequest("Send the scenario as {\"name\": …, \"assumptions\": […]}.");
        }
        return request;
    }
}
