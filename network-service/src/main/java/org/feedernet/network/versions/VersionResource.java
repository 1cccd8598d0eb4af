package org.feedernet.network.versions;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.util.function.UnaryOperator;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.feedernet.http.Caller;
import org.feedernet.http.Page;
import org.feedernet.http.PageRequest;
import org.feedernet.network.cases.CaseRow;
import org.feedernet.network.cases.CaseStatus;
import org.feedernet.network.cases.Cases;
import org.feedernet.network.cases.QueryNumbers;
import org.feedernet.network.rules.CaseBook;
import org.feedernet.network.rules.CaseRules;
import org.feedernet.network.rules.VersionRules;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/cases/{id}")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Versions")
public class VersionResource {
    private final Cases cases;
    private final Versions versions;
    private final VersionDiffs diffs;
    private final CaseBooks books;
    private final Caller caller;

    VersionResource(Cases cases, Versions versions, VersionDiffs diffs, CaseBooks books, Caller caller) {
        this.cases = cases;
        this.versions = versions;
        this.diffs = diffs;
        this.books = books;
        this.caller = caller;
    }

    @GET
    @Path("/network")
    @Operation(summary = "Reads the version in force; before the first, the current services as version 0, or 404")
    @APIResponseSchema(Version.class)
    public String network(@PathParam("id") String id) {
        return versions.wholeJson(versions.requireInForce(cases.require(id)));
    }

    @GET
    @Path("/versions")
    @Operation(summary = "Lists the versions; with summary=true, without their plans")
    public Page<Version> listVersions(
            @PathParam("id") String id, @QueryParam("summary") boolean summary, @BeanParam PageRequest page) {
        return versions.page(cases.require(id), page, summary);
    }

    @GET
    @Path("/versions/{n}")
    @Operation(summary = "Reads a version")
    @APIResponseSchema(Version.class)
    public String version(@PathParam("id") String id, @PathParam("n") int number) {
        return versions.wholeJson(versions.require(cases.require(id), number));
    }

    @GET
    @Path("/versions/{n}/diff")
    @Operation(summary = "Compares a version with another, by default the one it was planned to replace")
    public VersionDiff diff(
            @PathParam("id") String id, @PathParam("n") int number, @QueryParam("against") @Nullable String against) {
        return diffs.between(cases.require(id), number, QueryNumbers.optional("against", against));
    }

    @POST
    @Path("/versions/{n}/approve")
    @Operation(summary = "Puts a proposal in force; 409 if it is not the current proposal")
    public Version approve(@PathParam("id") String id, @PathParam("n") int number) {
        String planner = caller.name();
        return decide(id, number, book -> VersionRules.approved(book, number, planner));
    }

    @POST
    @Path("/versions/{n}/reject")
    @Operation(summary = "Rejects a proposal; 409 if it is not the current proposal")
    public Version reject(@PathParam("id") String id, @PathParam("n") int number) {
        String planner = caller.name();
        return decide(id, number, book -> VersionRules.rejected(book, number, planner));
    }

    @POST
    @Path("/replan")
    @ResponseStatus(202)
    @Operation(summary = "Plans the case again as it is, as after a replan that was stopped")
    public CaseStatus replan(@PathParam("id") String id) {
        return QuarkusTransaction.requiringNew().call(() -> {
            CaseRow row = cases.lock(id);
            books.change(row, caller.name(), CaseRules::replanned);
            return cases.status(row);
        });
    }

    private Version decide(String id, int number, UnaryOperator<CaseBook> rule) {
        return QuarkusTransaction.requiringNew().call(() -> {
            CaseRow row = cases.lock(id);
            VersionRow version = versions.require(row, number);
            books.change(row, number, caller.name(), rule);
            return versions.whole(version);
        });
    }
}
