package org.feedernet.network.schedules;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.feedernet.files.output.CalendarFeed;
import org.feedernet.http.ProblemException;
import org.feedernet.model.plan.Plan;
import org.feedernet.model.schedule.DatedVoyage;
import org.feedernet.model.schedule.PortClocks;
import org.feedernet.model.schedule.Timetable;
import org.feedernet.model.schedule.Voyages;
import org.feedernet.network.versions.PlannedNetwork;
import org.feedernet.network.versions.Versions;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/cases/{id}")
@Tag(name = "Timetables")
public class TimetableResource {
    private final Versions versions;

    TimetableResource(Versions versions) {
        this.versions = versions;
    }

    @GET
    @Path("/versions/{n}/timetable")
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(summary = "Gives a version's dated voyages with their ships, all or those of the period with that start")
    public Timetable getTimetable(
            @PathParam("id") String id, @PathParam("n") int number, @QueryParam("period") @Nullable String period) {
        PlannedNetwork network = versions.numbered(id, number);
        Plan plan = network.plan();
        int index = plan.periods().stream()
                .map(each -> each.start().toString())
                .toList()
                .indexOf(String.valueOf(period));
        if (period != null && index < 0) {
            throw ProblemException.badRequest("period must be the start of one of this version's periods.");
        }
        return Timetable.of(
                Voyages.of(plan).stream()
                        .filter(voyage -> period == null || voyage.period() == index)
                        .toList(),
                new PortClocks(network.feederCase()));
    }

    @GET
    @Path("/calendar.ics")
    @Produces({"text/calendar", MediaType.WILDCARD})
    @Operation(summary = "Gives the calls of the network in force as iCalendar, all or those of one service or vessel")
    public Response getCalendar(
            @PathParam("id") String id,
            @QueryParam("service") @Nullable String service,
            @QueryParam("vessel") @Nullable String vessel) {
        PlannedNetwork network = versions.inForce(id);
        List<DatedVoyage> voyages = Voyages.of(network.plan()).stream()
                .filter(voyage -> service == null || service.equalsIgnoreCase(voyage.serviceName()))
                .filter(voyage ->
                        vessel == null || vessel.equalsIgnoreCase(voyage.ship().name()))
                .toList();
        return Response.ok(CalendarFeed.of(id, voyages, network.number(), network.createdAt()), CalendarFeed.MEDIA_TYPE)
                .build();
    }
}
