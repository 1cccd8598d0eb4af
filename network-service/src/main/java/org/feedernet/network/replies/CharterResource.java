package org.feedernet.network.replies;

import io.quarkus.narayana.jta.QuarkusTransaction;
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
import org.feedernet.messaging.events.CharterDecisionAnswered;
import org.feedernet.model.fleet.CharterDecision;
import org.feedernet.network.cases.CaseRow;
import org.feedernet.network.cases.Cases;
import org.feedernet.network.charter.CharterLedger;
import org.feedernet.network.charter.LedgerEntry;
import org.feedernet.network.rules.CaseBook;
import org.feedernet.network.rules.ReplyRules;
import org.feedernet.network.versions.CaseBooks;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/cases/{id}/charter-decisions")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Charter decisions")
public class CharterResource {
    private final Cases cases;
    private final CharterLedger ledger;
    private final CaseBooks books;
    private final Caller caller;

    CharterResource(Cases cases, CharterLedger ledger, CaseBooks books, Caller caller) {
        this.cases = cases;
        this.ledger = ledger;
        this.books = books;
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
        return ledger.page(cases.require(id), wanted, page);
    }

    @POST
    @Path("/{n}/confirm")
    @Operation(summary = "Confirms a decision; later plans keep its ships for their terms")
    public LedgerEntry confirm(@PathParam("id") String id, @PathParam("n") int number) {
        return reply(id, number, CharterDecisionAnswered.Response.CONFIRMED);
    }

    @POST
    @Path("/{n}/decline")
    @Operation(summary = "Declines a decision; the case is planned again without it")
    public LedgerEntry decline(@PathParam("id") String id, @PathParam("n") int number) {
        return reply(id, number, CharterDecisionAnswered.Response.DECLINED);
    }

    private LedgerEntry reply(String id, int number, CharterDecisionAnswered.Response response) {
        String planner = caller.name();
        return QuarkusTransaction.requiringNew().call(() -> {
            CaseRow row = cases.lock(id);
            if (number < 1 || number > row.lastDecision) {
                throw ProblemException.notFound("Case " + id + " has no charter decision " + number + ".");
            }
            CaseBook book = books.change(row, planner, before -> ReplyRules.replied(before, number, response, planner));
            return LedgerEntry.of(book.ledger().numbered(number));
        });
    }
}
