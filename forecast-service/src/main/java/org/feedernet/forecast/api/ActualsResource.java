package org.feedernet.forecast.api;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.feedernet.forecast.cases.KnownCases;
import org.feedernet.forecast.inputs.WeeklyInputs;
import org.feedernet.http.Page;
import org.feedernet.http.PageRequest;
import org.feedernet.http.ProblemException;
import org.feedernet.model.cases.LaneIndex;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/cases/{id}/actuals")
@Tag(name = "Demand")
@Produces(MediaType.APPLICATION_JSON)
public class ActualsResource {
    static final String WEEKLY_TABLE =
            "A weekly table (week_start, terminal, import_teu, export_teu; with lanes: week_start, origin, destination, teu) as CSV, a workbook or JSON";

    private final KnownCases cases;
    private final WeeklyInputs inputs;

    ActualsResource(KnownCases cases, WeeklyInputs inputs) {
        this.cases = cases;
        this.inputs = inputs;
    }

    @POST
    @Consumes(MediaType.WILDCARD)
    @Operation(
            summary = "Add actuals",
            description = "The same week and terminal, or lane, again is a correction. Weeks may come in any order.")
    public TableReceipt addActuals(
            @PathParam("id") String id,
            @Parameter(hidden = true) @HeaderParam(HttpHeaders.CONTENT_TYPE) @Nullable String mediaType,
            @RequestBody(description = WEEKLY_TABLE) byte[] body) {
        return TableReceipt.of(cases, id, mediaType, body, rows -> inputs.addActuals(id, rows));
    }

    @GET
    @Operation(summary = "List actuals, by week and terminal")
    public Page<ActualWeek> listActuals(@PathParam("id") String id, @BeanParam PageRequest page) {
        LaneIndex lanes = new LaneIndex(cases.require(id).feederCase().lanes());
        return inputs.actuals(id, page).map(row -> ActualWeek.of(row, lanes));
    }

    @DELETE
    @Operation(
            summary = "Withdraw posted actuals",
            description = "The weeks become missing again, which a correction to 0 does not do.")
    public WeeklyInputs.Receipt removeActuals(
            @PathParam("id") String id,
            @QueryParam("from")
                    @Parameter(required = true, description = "The first week_start, as 2012-01-02")
                    @Nullable
                    String from,
            @QueryParam("to") @Parameter(description = "The last week_start; the same as from unless given") @Nullable
                    String to,
            @BeanParam SeriesQuery series) {
        List<String> keys =
                List.copyOf(series.in(cases.require(id).feederCase()).keys());
        return inputs.removeActuals(id, date("from", from), date("to", to == null ? from : to), keys);
    }

    private static LocalDate date(String parameter, @Nullable String text) {
        try {
            return LocalDate.parse(text != null && text.length() == 10 ? text : "");
        } catch (DateTimeParseException malformed) {
            throw ProblemException.badRequest(parameter + " must be a date such as 2012-01-02.");
        }
    }
}
