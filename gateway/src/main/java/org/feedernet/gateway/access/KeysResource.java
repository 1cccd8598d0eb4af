package org.feedernet.gateway.access;

import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.feedernet.gateway.audit.AuditTrail;
import org.feedernet.gateway.callers.Identity;
import org.feedernet.http.Page;
import org.feedernet.http.PageRequest;
import org.feedernet.http.ProblemException;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;

/** Keys, and who the caller is. */
@Path("/api/v1")
@Tag(name = "Access")
@Produces(MediaType.APPLICATION_JSON)
public class KeysResource {
    private final Keys keys;
    private final Authenticator authenticator;

    KeysResource(Keys keys, Authenticator authenticator) {
        this.keys = keys;
        this.authenticator = authenticator;
    }

    @GET
    @Path("/me")
    @Operation(summary = "The caller's name, role and cases")
    public Identity me(@Context RoutingContext request) {
        return Identity.of(request);
    }

    @GET
    @Path("/keys")
    @Operation(summary = "List keys, without their secrets")
    public Page<AccessKey> list(@BeanParam PageRequest page) {
        return page.page(keys.after(page.afterNumber(), page.fetchSize()), AccessKey::id);
    }

    @POST
    @Path("/keys")
    @Consumes(MediaType.APPLICATION_JSON)
    @ResponseStatus(201)
    @APIResponseSchema(value = AccessKey.class, responseCode = "201", responseDescription = "The key, with its secret")
    @Operation(summary = "Create a key", description = "The answer holds the secret, which is never shown again.")
    public AccessKey create(@Nullable NewKey wanted, @Context RoutingContext request) {
        if (wanted == null) {
            throw ProblemException.badRequest("Send a body such as {\"name\": \"Ayse\", \"role\": \"planner\"}.");
        }
        wanted.check();
        AccessKey key = keys.create(wanted, Identity.of(request).name());
        AuditTrail.note(
                request,
                "key " + key.id() + ", " + key.name() + ": " + key.role().label() + " of "
                        + (key.cases() == null ? "every case" : key.cases()));
        return key;
    }

    @DELETE
    @Path("/keys/{n}")
    @Operation(summary = "Revoke a key")
    public void revoke(@PathParam("n") long id) {
        if (!keys.revoke(id)) {
            throw ProblemException.notFound("There is no key " + id + ".");
        }
        authenticator.forgetAll();
    }
}
