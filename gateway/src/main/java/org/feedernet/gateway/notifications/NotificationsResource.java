package org.feedernet.gateway.notifications;

import io.smallrye.common.annotation.Blocking;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.sse.Sse;
import jakarta.ws.rs.sse.SseEventSink;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.feedernet.gateway.callers.Identity;
import org.feedernet.http.Page;
import org.feedernet.http.PageRequest;
import org.feedernet.http.ProblemException;
import org.jspecify.annotations.Nullable;

/** Notifications of the cases that the caller may see. */
@Path("/api/v1")
@Tag(name = "Notifications")
@Blocking
public class NotificationsResource {
    private static final String RESUMING = "Starts with the next notification, or after Last-Event-ID (0 for all).";

    private final NotificationLog log;
    private final EventStreams streams;

    NotificationsResource(NotificationLog log, EventStreams streams) {
        this.log = log;
        this.streams = streams;
    }

    @GET
    @Path("/notifications")
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(summary = "List the notifications so far")
    public Page<Notification> list(@BeanParam PageRequest page, @Context RoutingContext request) {
        return page.page(
                        log.after(page.afterNumber(), Identity.of(request).cases(), page.fetchSize()), Notification::id)
                .map(notice -> notice.shownTo(Identity.of(request)));
    }

    @GET
    @Path("/events")
    @Produces(MediaType.SERVER_SENT_EVENTS)
    @Operation(summary = "Stream the notifications of every case", description = RESUMING)
    @APIResponse(
            responseCode = "200",
            description = "Server-sent events",
            content =
                    @Content(
                            mediaType = MediaType.SERVER_SENT_EVENTS,
                            schema = @Schema(implementation = Notification.class)))
    public void streamAll(
            @HeaderParam("Last-Event-ID") @Nullable String lastId,
            @Context RoutingContext request,
            @Context Sse sse,
            @Context SseEventSink sink) {
        streams.open(request, sse, sink, Identity.of(request).cases(), position(lastId));
    }

    @GET
    @Path("/cases/{id}/events")
    @Produces(MediaType.SERVER_SENT_EVENTS)
    @Operation(summary = "Stream the notifications of one case", description = RESUMING)
    @APIResponse(
            responseCode = "200",
            description = "Server-sent events",
            content =
                    @Content(
                            mediaType = MediaType.SERVER_SENT_EVENTS,
                            schema = @Schema(implementation = Notification.class)))
    public void streamCase(
            @PathParam("id") String caseId,
            @HeaderParam("Last-Event-ID") @Nullable String lastId,
            @Context RoutingContext request,
            @Context Sse sse,
            @Context SseEventSink sink) {
        streams.open(request, sse, sink, List.of(caseId), position(lastId));
    }

    private static @Nullable Long position(@Nullable String lastId) {
        if (lastId == null || lastId.isEmpty()) {
            return null;
        }
        if (!lastId.matches("[0-9]{1,18}")) {
            throw ProblemException.badRequest(
                    "Last-Event-ID must be the id of an event, or 0 to start with the first.");
        }
        return Long.valueOf(lastId);
    }
}
