package org.feedernet.network.charter;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.util.Arrays;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.feedernet.http.Caller;
import org.feedernet.http.Page;
import org.feedernet.http.PageRequest;
import org.feedernet.http.ProblemException;
import org.feedernet.model.fleet.CharterDecision;
import org.feedernet.network.cases.Cases;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/cases/{id}/charter-decisions")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Charter decisions")
public class CharterResource {
    private final Cases cases;
    private final CharterLedger ledger;
    private final Replies replies;
    private final Caller caller;

    CharterResource(Cases cases, CharterLedger ledger, Replies replies, Caller caller) {
        this.cases = cases;
        this.ledger = ledger;
        this.replies = replies;
        this.caller = caller;
    }

    @GET
    @Operation(summary = "Lists the charter decisions, all or those of one status")
    public Page<LedgerEntry> listDecisions(
            @PathParam("id") String id, @QueryParam("status") @Nullable String status, @BeanParam PageRequest page) {
        List<CharterDecision.Status> wanted = Arrays.stream(CharterDecision.Status.values())
                .filter(each -> status == null || each.name().equalsIgnoreCase(status))
                .toList();
        if (wanted.isEmpty()) {
            throw ProblemException.badRequest("status must be PLANNED, ISSUED or WITHDRAWN.");
        }
        List<DecisionRow> rows = ledger.find(
                        "caseId = ?1 and status in ?2 and cast(number as long) > ?3 order by number",
                        cases.require(id).id,
                        wanted,
                        page.afterNumber())
                .range(0, page.fetchSize() - 1)
                .list();
        return page.page(rows, row -> row.number).map(DecisionRow::entry);
    }

    @POST
    @Path("/{n}/confirm")
    @Operation(summary = "Confirms a decision; later plans keep its ships for their terms")
    public LedgerEntry confirm(@PathParam("id") String id, @PathParam("n") int number) {
        return replies.record(id, number, Reply.CONFIRMED, caller.name());
    }

    @POST
    @Path("/{n}/decline")
    @Operation(summary = "Declines a decision; the case is planned again without it")
    public LedgerEntry decline(@PathParam("id") String id, @PathParam("n") int number) {
        return replies.record(id, number, Reply.DECLINED, caller.name());
    }
}
