package org.feedernet.gateway.audit;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.feedernet.http.Page;
import org.feedernet.http.PageRequest;

/** Reads the audit trail. No route changes it. */
@Path("/api/v1")
@Tag(name = "Access")
@Produces(MediaType.APPLICATION_JSON)
public class AuditResource {
    private final AuditEntries trail;

    AuditResource(AuditEntries trail) {
        this.trail = trail;
    }

    @GET
    @Path("/audit")
    @Operation(summary = "The whole audit trail")
    public Page<AuditEntry> all(@BeanParam PageRequest page) {
        return page.page(trail.after(page.afterNumber(), null, page.fetchSize()), AuditEntry::id);
    }

    @GET
    @Path("/cases/{id}/audit")
    @Operation(summary = "Who approved or changed what in a case")
    public Page<AuditEntry> ofCase(@PathParam("id") String caseId, @BeanParam PageRequest page) {
        return page.page(trail.after(page.afterNumber(), caseId, page.fetchSize()), AuditEntry::id);
    }
}
