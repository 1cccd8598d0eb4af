package org.feedernet.network.lifecycle;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.feedernet.http.Caller;
import org.feedernet.http.CaseIds;
import org.feedernet.http.ProblemException;
import org.feedernet.messaging.Outbox;
import org.feedernet.messaging.events.CaseCopied;
import org.feedernet.network.cases.CaseRow;
import org.feedernet.network.cases.CaseStatus;
import org.feedernet.network.cases.Cases;
import org.feedernet.network.cases.Precondition;
import org.feedernet.network.rules.CaseBook;
import org.feedernet.network.rules.CaseRules;
import org.feedernet.network.scenarios.Scenarios;
import org.feedernet.network.versions.CaseBooks;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/cases/{id}")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Cases")
public class LifecycleResource {
    private final Cases cases;
    private final CaseBooks books;
    private final Deletions deletions;
    private final Scenarios scenarios;
    private final Outbox outbox;
    private final Caller caller;

    /** The id that the copy is to have. */
    public record CopyRequest(@Nullable String to) {}

    LifecycleResource(
            Cases cases, CaseBooks books, Deletions deletions, Scenarios scenarios, Outbox outbox, Caller caller) {
        this.cases = cases;
        this.books = books;
        this.deletions = deletions;
        this.scenarios = scenarios;
        this.outbox = outbox;
        this.caller = caller;
    }

    @DELETE
    @Operation(
            summary =
                    "Removes the case from every service, with its versions and charter decisions; the audit trail stays")
    public void deleteCase(@PathParam("id") String id, @HeaderParam(HttpHeaders.IF_MATCH) @Nullable String ifMatch) {
        deletions.delete(id, new Precondition(ifMatch, null), caller.name());
    }

    @POST
    @Path("/copy")
    @Consumes(MediaType.APPLICATION_JSON)
    @ResponseStatus(201)
    @Operation(
            summary =
                    "Copies the case with its planning date, actuals, override and bookings; the copy is planned afresh")
    public CaseStatus copyCase(@PathParam("id") String id, @Nullable CopyRequest request) {
        if (request == null || request.to() == null) {
            throw ProblemException.badRequest("Send the id of the copy, as in {\"to\": \"black-sea-trial\"}.");
        }
        String copyId = CaseIds.require(request.to());
        if (!caller.maySee(copyId)) {
            throw new ProblemException(
                    403, "This key is limited to some cases, and " + copyId + " is not one of them.");
        }
        return deletions.onceFree(copyId, copy -> {
            // Under the original's lock, so that it is not deleted before the event is out.
            CaseBook original = books.read(copy.revision > 0 ? cases.require(id) : cases.lock(id));
            if (original.state().caseRevision() == 0) {
                throw ProblemException.notFound("There is no case " + id + ".");
            }
            outbox.publish(new CaseCopied(id, original.state().generation(), copyId, copy.generation));
            books.change(copy, caller.name(), book -> CaseRules.copied(book, original));
            scenarios.copy(cases.require(id), copy);
            return cases.status(copy);
        });
    }

    @POST
    @Path("/archive")
    @Operation(
            summary =
                    "Archives the case: it can be read, but is not changed, planned or listed, and issues no charters")
    public CaseStatus archive(@PathParam("id") String id) {
        return setArchived(id, true);
    }

    @POST
    @Path("/unarchive")
    @Operation(summary = "Takes the case out of the archive")
    public CaseStatus unarchive(@PathParam("id") String id) {
        return setArchived(id, false);
    }

    private CaseStatus setArchived(String id, boolean archived) {
        return QuarkusTransaction.requiringNew().call(() -> {
            CaseRow row = cases.lock(id);
            books.change(row, caller.name(), book -> CaseRules.archived(book, archived));
            return cases.status(row);
        });
    }
}
