package org.feedernet.forecast.bookings;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.feedernet.http.Problem;
import org.feedernet.http.Problems;
import org.jspecify.annotations.Nullable;

@Path(NotificationsResource.PATH)
@Tag(name = "Bookings")
@Produces(MediaType.APPLICATION_JSON)
public class NotificationsResource {
    static final String PATH = "/dcsa/{id}/v2/booking-notifications";

    private static final String VERSION_HEADER = "API-Version";
    private static final String VERSION = "2.0.5";

    private final NotificationQueue queue;

    NotificationsResource(NotificationQueue queue) {
        this.queue = queue;
    }

    @POST
    @Consumes(MediaType.WILDCARD)
    @Operation(
            summary = "Booking 2.0: receive a booking notification",
            description = "Notifications may be repeated, and may come in any order.")
    @APIResponse(responseCode = "204", description = "The notification is stored")
    public CompletionStage<Response> receiveBookingNotification(
            @PathParam("id") String id,
            @HeaderParam(VERSION_HEADER) @Nullable String version,
            @RequestBody(description = "A BookingNotification, lightweight or full") byte @Nullable [] body) {
        if (version != null && !version.strip().equals("2") && !version.strip().startsWith("2.")) {
            return CompletableFuture.completedFuture(
                    refusal(id, Problem.of(400, "API-Version must be 2, as in the path.")));
        }
        return queue.submit(id, Objects.requireNonNullElse(body, new byte[0]))
                .handle((stored, failure) -> failure == null
                        ? Response.noContent().header(VERSION_HEADER, VERSION).build()
                        : refusal(id, Problems.of(failure)));
    }

    private static Response refusal(String id, Problem problem) {
        return Response.status(problem.status())
                .header(VERSION_HEADER, VERSION)
                .type(MediaType.APPLICATION_JSON)
                .entity(NotificationError.of(problem, PATH.replace("{id}", id)))
                .build();
    }
}
