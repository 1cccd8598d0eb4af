package org.feedernet.forecast.api;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.feedernet.forecast.cases.KnownCase;
import org.feedernet.forecast.cases.KnownCases;
import org.feedernet.forecast.inputs.WeeklyTables;
import org.feedernet.forecast.publishing.BookedWeeks;
import org.feedernet.forecast.publishing.CurrentForecast;
import org.feedernet.forecast.publishing.Forecasts;

@Path("/api/v1/cases/{id}/history")
@Tag(name = "Demand")
@Produces(MediaType.APPLICATION_JSON)
public class HistoryResource {
    private final KnownCases cases;
    private final Forecasts forecasts;
    private final WeeklyTables tables;
    private final BookedWeeks booked;

    HistoryResource(KnownCases cases, Forecasts forecasts, WeeklyTables tables, BookedWeeks booked) {
        this.cases = cases;
        this.forecasts = forecasts;
        this.tables = tables;
        this.booked = booked;
    }

    @GET
    @Operation(
            summary = "Read history, actuals, bookings and forecast together",
            description = "For one terminal or lane, or summed over all.")
    public DemandHistory readHistory(@PathParam("id") String id, @BeanParam SeriesQuery series) {
        KnownCase known = cases.require(id);
        SeriesChoice choice = series.in(known.feederCase());
        CurrentForecast current = forecasts.current(known);
        return DemandHistory.of(
                known,
                current,
                choice,
                tables.actuals(id),
                booked.coming(known, current.forecast().outlook().expected()));
    }
}
