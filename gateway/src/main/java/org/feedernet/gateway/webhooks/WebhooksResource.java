package org.feedernet.gateway.webhooks;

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

/** Webhooks, for admins. */
@Path("/api/v1/webhooks")
@Tag(name = "Notifications")
@Produces(MediaType.APPLICATION_JSON)
public class WebhooksResource {
    private final Webhooks webhooks;
    private final AllowedHosts hosts;

    WebhooksResource(Webhooks webhooks, AllowedHosts hosts) {
        this.webhooks = webhooks;
        this.hosts = hosts;
    }

    @GET
    @Operation(summary = "List webhooks, without their secrets")
    public Page<Webhook> list(@BeanParam PageRequest page) {
        return page.page(webhooks.after(page.afterNumber(), page.fetchSize()), Webhook::id);
    }

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    @ResponseStatus(201)
    @APIResponseSchema(
            value = Webhook.class,
            responseCode = "201",
            responseDescription = "The webhook, with its secret")
    @Operation(
            summary = "Register a webhook",
            description = "The answer holds the signing secret, which is never shown again.")
    public Webhook create(@Nullable NewWebhook wanted, @Context RoutingContext request) {
        if (wanted == null) {
            throw ProblemException.badRequest("Send a body with the webhook's url.");
        }
        String host = hosts.require(wanted.url()).getHost();
        wanted.check();
        Webhook webhook = webhooks.create(wanted, Identity.of(request).name());
        AuditTrail.note(request, "webhook " + webhook.id() + " to " + host);
        return webhook;
    }

    @DELETE
    @Path("/{n}")
    @Operation(summary = "Remove a webhook and its deliveries")
    public void delete(@PathParam("n") long id) {
        webhooks.remove(id);
    }

    @POST
    @Path("/{n}/test")
    @ResponseStatus(202)
    @APIResponseSchema(value = Delivery.class, responseCode = "202", responseDescription = "The queued delivery")
    @Operation(summary = "Send the webhook a notification of the type webhook.test")
    public Delivery test(@PathParam("n") long id) {
        return webhooks.queueTest(id);
    }

    @GET
    @Path("/{n}/deliveries")
    @Operation(summary = "List a webhook's deliveries and how each went")
    public Page<Delivery> deliveries(@PathParam("n") long id, @BeanParam PageRequest page) {
        return page.page(webhooks.deliveries(id, page.afterNumber(), page.fetchSize()), Delivery::id);
    }

    @POST
    @Path("/{n}/deliveries/{delivery}/retry")
    @Operation(summary = "Send a delivery again")
    public Delivery retry(@PathParam("n") long id, @PathParam("delivery") long delivery) {
        return webhooks.retry(id, delivery);
    }
}
