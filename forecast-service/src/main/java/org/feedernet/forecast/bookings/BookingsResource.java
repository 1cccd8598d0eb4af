package org.feedernet.forecast.bookings;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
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
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.feedernet.files.json.Json;
import org.feedernet.files.table.Cell;
import org.feedernet.files.table.Names;
import org.feedernet.files.table.Reading;
import org.feedernet.files.table.Upload;
import org.feedernet.forecast.bookings.BookingView.BookingState;
import org.feedernet.forecast.cases.KnownCase;
import org.feedernet.forecast.cases.KnownCases;
import org.feedernet.http.Page;
import org.feedernet.http.PageRequest;
import org.feedernet.http.ProblemException;
import org.feedernet.model.InvalidInputException;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/cases/{id}/bookings")
@Tag(name = "Bookings")
@Produces(MediaType.APPLICATION_JSON)
public class BookingsResource {
    private static final int SCAN = 5_000;
    private static final int MAX_WARNINGS = 50;

    private final KnownCases cases;
    private final Intake intake;
    private final BookingRows rows;
    private final BookedCargo booked;

    /**
     * What became of a table.
     *
     * @param repeated the bookings that were known just so already
     * @param unplaced the bookings whose ports or terminal are not the case's
     */
    record BookingReceipt(int rows, int applied, int repeated, int unplaced, List<String> warnings) {}

    BookingsResource(KnownCases cases, Intake intake, BookingRows rows, BookedCargo booked) {
        this.cases = cases;
        this.intake = intake;
        this.rows = rows;
        this.booked = booked;
    }

    @POST
    @Consumes(MediaType.WILDCARD)
    @Operation(
            summary = "Add, amend or cancel bookings",
            description = "All rows are stored, or none. Sending a table again changes nothing.")
    public BookingReceipt addBookings(
            @PathParam("id") String id,
            @Parameter(hidden = true) @HeaderParam(HttpHeaders.CONTENT_TYPE) @Nullable String mediaType,
            @RequestBody(
                            description =
                                    "A table (reference, status, from, to, date, equipment, units) as CSV, a workbook or JSON")
                    byte @Nullable [] body) {
        KnownCase known = cases.require(id);
        List<String> warnings = new ArrayList<>();
        Reading reading = new Reading(warning -> {
            if (warnings.size() < MAX_WARNINGS) {
                warnings.add(warning);
            }
        });
        reading.expect(known.feederCase().terminalNames());
        BookingTable.Contents table =
                BookingTable.read(Upload.of(Objects.requireNonNullElse(body, new byte[0]), mediaType), reading);
        int applied = intake.accept(id, table.updates());
        Placing placing = Placing.of(known);
        Map<Journey, Placing.Placement> placements = new HashMap<>();
        long unplaced = table.updates().stream()
                .map(Update.Addressed::update)
                .filter(update -> Update.LIVE.contains(update.status()))
                .map(Update::consignment)
                .filter(consignment -> consignment != null
                        && placements
                                .computeIfAbsent(consignment.journey(), placing::place)
                                .slots()
                                .isEmpty())
                .count();
        placements.values().stream()
                .map(Placing.Placement::doubt)
                .filter(Objects::nonNull)
                .distinct()
                .sorted()
                .limit(MAX_WARNINGS - warnings.size())
                .forEach(doubt -> warnings.add((known.feederCase().hasLanes()
                                ? "A booking may be in another lane: "
                                : "An import may be early: ")
                        + doubt));
        return new BookingReceipt(table.rows(), applied, table.updates().size() - applied, (int) unplaced, warnings);
    }

    @GET
    @Operation(summary = "List bookings")
    public Page<BookingView> listBookings(
            @PathParam("id") String id,
            @Parameter(description = "placed, unplaced or cancelled") @QueryParam("state") @Nullable String state,
            @Parameter(description = "The reference of a booking or of its request") @QueryParam("reference") @Nullable
                    String reference,
            @BeanParam PageRequest page) {
        if (state != null
                && Stream.of(BookingState.values())
                        .noneMatch(known -> known.name().equalsIgnoreCase(state))) {
            throw ProblemException.badRequest("state must be placed, unplaced or cancelled.");
        }
        Placing placing = Placing.of(cases.require(id));
        Map<String, Journey> journeys = new HashMap<>();
        List<BookingView> found = new ArrayList<>();
        // Whether a booking is placed depends on the case, so the rows are read until a page is full.
        int limit = state == null ? page.fetchSize() : SCAN;
        long after = page.afterNumber();
        for (boolean more = true; more && found.size() < page.fetchSize(); ) {
            List<BookingRows.Listed> listed = reference == null
                    ? rows.after(id, after, limit)
                    : rows.named(id, Cell.of(reference).text());
            for (BookingRows.Listed row : listed) {
                BookingView view = BookingView.of(
                        row,
                        row.journey() == null
                                ? null
                                : journeys.computeIfAbsent(row.journey(), json -> Json.read(json, Journey.class)),
                        placing);
                if (row.number() > after
                        && (state == null || view.state().name().equalsIgnoreCase(state))) {
                    found.add(view);
                }
                after = Math.max(after, row.number());
            }
            more = reference == null && listed.size() == limit;
        }
        return page.page(found, BookingView::number);
    }

    @GET
    @Path("/unplaced")
    @Operation(summary = "List the bookings that cannot be placed, each with its reason")
    public Page<BookingView> listUnplaced(@PathParam("id") String id, @BeanParam PageRequest page) {
        return listBookings(id, BookingState.UNPLACED.name(), null, page);
    }

    @GET
    @Path("/weeks")
    @Operation(summary = "List booked cargo, by week and terminal")
    public Page<BookedCargo.BookedWeek> listBookedWeeks(
            @PathParam("id") String id,
            @Parameter(description = "Only this terminal, or the lanes that begin or end there")
                    @QueryParam("terminal")
                    @Nullable
                    String terminal,
            @BeanParam PageRequest page) {
        KnownCase known = cases.require(id);
        Names terminals = Names.of("terminal", known.feederCase().terminalNames());
        String wanted = terminal == null
                ? null
                : terminals.find(terminal).orElseThrow(() -> new InvalidInputException(terminals.unknown(terminal)));
        return page.slice(booked.from(id, Placing.of(known), LocalDate.of(1899, 1, 1)).stream()
                .filter(week -> wanted == null
                        || week.terminal().equals(wanted)
                        || Stream.of(week.origin(), week.destination())
                                .anyMatch(end -> end != null && end.contains(wanted)))
                .toList());
    }
}
