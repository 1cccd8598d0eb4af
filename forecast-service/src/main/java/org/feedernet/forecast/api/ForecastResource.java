package org.feedernet.forecast.api;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.feedernet.forecast.cases.KnownCase;
import org.feedernet.forecast.cases.KnownCases;
import org.feedernet.forecast.inputs.WeeklyInputs;
import org.feedernet.forecast.inputs.WeeklyTables;
import org.feedernet.forecast.publishing.CurrentForecast;
import org.feedernet.forecast.publishing.Forecasts;
import org.feedernet.forecasting.series.Mark;
import org.feedernet.forecasting.series.SeriesForecast;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/cases/{id}/forecast")
@Tag(name = "Demand")
@Produces(MediaType.APPLICATION_JSON)
public class ForecastResource {
    /**
     * The forecast of a case.
     *
     * @param overridden whether a planner's table is laid over it
     * @param marks what it did not take at face value in each series' history
     * @param lanes of a case with lanes, in the order of the series
     */
    public record Forecast(
            long forecastNumber,
            int caseRevision,
            boolean overridden,
            String cause,
            Instant publishedAt,
            List<String> warnings,
            List<SeriesForecast> series,
            List<Mark> marks,
            List<LaneSeries> lanes) {}

    private final KnownCases cases;
    private final Forecasts forecasts;
    private final WeeklyInputs inputs;
    private final WeeklyTables tables;

    ForecastResource(KnownCases cases, Forecasts forecasts, WeeklyInputs inputs, WeeklyTables tables) {
        this.cases = cases;
        this.forecasts = forecasts;
        this.inputs = inputs;
        this.tables = tables;
    }

    @GET
    @Operation(
            summary = "Read the weekly forecast",
            description =
                    "An import and an export series for each terminal, or a series for each lane. It reflects the actuals, overrides and bookings acknowledged so far.")
    public Forecast readForecast(@PathParam("id") String id) {
        CurrentForecast current = forecasts.current(cases.require(id));
        return new Forecast(
                current.number(),
                current.caseRevision(),
                current.overridden(),
                current.cause(),
                current.publishedAt(),
                current.forecast().warnings(),
                current.forecast().series(),
                current.forecast().marks(),
                LaneSeries.of(current.forecast()));
    }

    @PUT
    @Consumes(MediaType.WILDCARD)
    @Operation(
            summary = "Override the forecast",
            description =
                    "The table replaces any earlier override and is used exactly as given. The models fill the weeks and terminals that it leaves out.")
    public TableReceipt overrideForecast(
            @PathParam("id") String id,
            @Parameter(hidden = true) @HeaderParam(HttpHeaders.CONTENT_TYPE) @Nullable String mediaType,
            @RequestBody(description = ActualsResource.WEEKLY_TABLE) byte[] body) {
        return TableReceipt.of(cases, id, mediaType, body, rows -> inputs.override(id, rows));
    }

    @DELETE
    @Operation(summary = "Drop the override")
    public void dropOverride(@PathParam("id") String id) {
        inputs.dropOverride(cases.require(id).id());
    }

    @GET
    @Path("/accuracy")
    @Operation(
            summary = "Read how good the forecast has been",
            description =
                    "For each series: the models, their back-test, and the published forecasts beside the actuals that followed.")
    public ForecastAccuracy readAccuracy(@PathParam("id") String id, @BeanParam SeriesQuery series) {
        KnownCase known = cases.require(id);
        SeriesChoice choice = series.in(known.feederCase());
        return ForecastAccuracy.of(forecasts.current(known), choice, tables.pastForecasts(id), tables.actuals(id));
    }
}
