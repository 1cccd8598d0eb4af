package org.feedernet.forecast.bookings;

import org.feedernet.forecast.cases.KnownCases;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.feedernet.files.table.Reading;
import org.feedernet.files.table.Upload;
import org.feedernet.http.Problem;
import org.feedernet.http.ProblemException;
import org.feedernet.model.InvalidInputException;
import org.feedernet.model.TooLargeException;
import org.jspecify.annotations.Nullable;

@Path(NotificationsResource.PATH)
@Tag(name = "Bookings")
@Produces(MediaType.APPLICATION_JSON)
public class NotificationsResource {
    static final String PATH = "/dcsa/{id}/v2/booking-notifications";

    private static final String VERSION = "2.0.5";
    /** A notification needs its case only for the names of places, so a stream of them need not look it up each time. */
    private static final Duration CASE_KEPT = Duration.ofMillis(500);

    private final KnownCases cases;
    private final Intake intake;
    private final Map<String, Recent> recent = new ConcurrentHashMap<>();

    private record Recent(Placing placing, long nanos) {
        boolean stale() {
            return System.nanoTime() - nanos > CASE_KEPT.toNanos();
        }
    }

    NotificationsResource(KnownCases cases, Intake intake) {
        this.cases = cases;
        this.intake = intake;
    }

    @POST
    @Consumes(MediaType.WILDCARD)
    @Operation(summary = "Booking 2.0: receive a booking notification", description = "Notifications may be repeated, and may come in any order.")
    @APIResponse(responseCode = "204", description = "The notification is stored")
    public Response receiveBookingNotification(@PathParam("id") String id, @HeaderParam("API-Version") @Nullable String version,
            @RequestBody(description = "A BookingNotification, lightweight or full") byte @Nullable [] body) {
        Problem problem;
        try {
            if (version != null && !version.strip().matches("2(\\.\\d+){0,2}")) {
                throw ProblemException.badRequest("API-Version must be 2, as in the path.");
            }
            Placing placing = placing(id);
            intake.accept(id, Notification.read(Upload.named("notification", Objects.requireNonNullElse(body, new byte[0])).text(new Reading()), placing));
            return Response.noContent().header("API-Version", VERSION).build();
        } catch (ProblemException refused) {
            problem = refused.problem();
        } catch (InvalidInputException invalid) {
            problem = Problem.of(400, "The notification is not valid.", invalid.errors());
        } catch (TooLargeException tooLarge) {
            problem = Problem.of(413, String.valueOf(tooLarge.getMessage()));
        }
        return Response.status(problem.status()).header("API-Version", VERSION).type(MediaType.APPLICATION_JSON)
                .entity(NotificationError.of(problem, PATH.replace("{id}", id))).build();
    }

    private Placing placing(String id) {
        Recent known = recent.get(id);
        if (known == null || known.stale()) {
            known = new Recent(BookingsResource.placing(cases.require(id)), System.nanoTime());
            recent.values().removeIf(Recent::stale);
            recent.put(id, known);
        }
        return known.placing();
    }
}
