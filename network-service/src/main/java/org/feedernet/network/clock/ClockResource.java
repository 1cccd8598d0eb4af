package org.feedernet.network.clock;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.feedernet.http.ProblemException;
import org.feedernet.model.settings.Settings;
import org.feedernet.network.cases.CaseRow;
import org.feedernet.network.cases.Cases;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/cases/{id}/clock")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Cases")
public class ClockResource {
    private final Cases cases;
    private final PlanningClock clock;

    /** Where the clock should stand. */
    public record ClockMove(@Nullable String date) {}

    /** The planning date, and whether it is live or a replay. */
    public record ClockReading(LocalDate date, String clock) {
        static ClockReading of(CaseRow row) {
            return new ClockReading(row.planningDate, Settings.label(row.clock));
        }
    }

    ClockResource(Cases cases, PlanningClock clock) {
        this.cases = cases;
        this.clock = clock;
    }

    @GET
    @Operation(summary = "Reads the planning date")
    public ClockReading readClock(@PathParam("id") String id) {
        return ClockReading.of(cases.require(id));
    }

    @PUT
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Moves a replay's planning date forward, and issues the charter decisions that fall due")
    public ClockReading moveClock(@PathParam("id") String id, @Nullable ClockMove move) {
        try {
            return ClockReading.of(
                    clock.replayTo(id, LocalDate.parse(move == null || move.date() == null ? "" : move.date())));
        } catch (DateTimeParseException notDate) {
            throw ProblemException.badRequest("Send the date as {\"date\": \"2012-04-02\"}.");
        }
    }
}
