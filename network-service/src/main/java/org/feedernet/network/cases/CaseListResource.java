package org.feedernet.network.cases;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.feedernet.http.Caller;
import org.feedernet.http.Page;
import org.feedernet.http.PageRequest;

@Path("/api/v1/cases")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Cases")
public class CaseListResource {
    private final Cases cases;
    private final Caller caller;

    CaseListResource(Cases cases, Caller caller) {
        this.cases = cases;
        this.caller = caller;
    }

    @GET
    @Operation(summary = "Lists the cases, and where each stands; with archived=true, the archived ones")
    public Page<CaseStatus> listCases(@QueryParam("archived") boolean archived, @BeanParam PageRequest page) {
        List<CaseRow> rows = caller.cases()
                .map(ids -> cases.find(
                        "position > ?1 and archived = ?2 and id in ?3 order by position",
                        page.afterNumber(),
                        archived,
                        ids))
                .orElseGet(() ->
                        cases.find("position > ?1 and archived = ?2 order by position", page.afterNumber(), archived))
                .range(0, page.fetchSize() - 1)
                .list();
        return page.page(rows, row -> row.position).map(cases::status);
    }
}
