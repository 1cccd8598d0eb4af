package org.feedernet.network.schedules.capacity;

import com.fasterxml.jackson.annotation.JsonInclude;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.feedernet.http.ProblemException;
import org.feedernet.model.Spelling;
import org.feedernet.model.cases.Case;
import org.feedernet.model.demand.Demand;
import org.feedernet.model.design.LaneCargo;
import org.feedernet.model.plan.Period;
import org.feedernet.model.settings.Settings;
import org.feedernet.network.cases.Cases;
import org.feedernet.network.versions.PlannedNetwork;
import org.feedernet.network.versions.Versions;
import org.jspecify.annotations.Nullable;

/** Is there room for so many TEU at this terminal, or between these two, in this week? */
@Path("/api/v1/cases/{id}/capacity")
@Tag(name = "Capacity")
public class CapacityResource {
    private final Cases cases;
    private final Versions versions;
    private final WeekForecasts forecasts;

    /**
     * The answer.
     *
     * @param direction null where the question was about both
     * @param basis what is taken to be on board: the week's {@code forecast}, or the period's {@code design} demand where the forecast lacks that week
     * @param roomTeu from {@code origin} to {@code destination} in a case with lanes, whose answer has {@code routes} in place of
     *     a terminal, its two directions and its sailings
     */
    record Capacity(
            boolean fits,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            String terminal,

            LocalDate weekStart,
            double teu,
            @Nullable Direction direction,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            Double importRoomTeu,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            Double exportRoomTeu,

            int version,
            String basis,
            List<SailingRoom> sailings,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            List<String> origin,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            List<String> destination,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            Double roomTeu,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            List<LaneRoom.CargoRoute> routes) {}

    CapacityResource(Cases cases, Versions versions, WeekForecasts forecasts) {
        this.cases = cases;
        this.versions = versions;
        this.forecasts = forecasts;
    }

    @GET
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(summary = "Whether there is room for more cargo at a terminal, or between two, in a week, leg by leg")
    public Capacity room(
            @PathParam("id") String caseId,
            @QueryParam("terminal") @Parameter(description = "Needed in a case with a hub") @Nullable
                    String terminalName,
            @QueryParam("origin") @Parameter(description = "Needed in a case with lanes") @Nullable String origin,
            @QueryParam("destination") @Parameter(description = "Needed in a case with lanes") @Nullable
                    String destination,
            @QueryParam("week") @Parameter(required = true, description = "Any date in the week") @Nullable String week,
            @QueryParam("teu") @Parameter(description = "The extra cargo; 1 unless given") @Nullable String teuText,
            @QueryParam("direction") @Parameter(description = "import or export; both must fit unless given") @Nullable
                    String directionText) {
        PlannedNetwork network = versions.inForce(caseId);
        Case feederCase = network.feederCase();
        if (feederCase.hasLanes()
                && (origin == null || destination == null || terminalName != null || directionText != null)) {
            throw ProblemException.badRequest(
                    "The case has lanes: name both ends and no terminal or direction, as in ?origin=Hamburg&destination=Oslo&week=2027-04-05&teu=40.");
        }
        String terminal = feederCase.hasLanes() ? "" : terminal(feederCase, terminalName);
        LocalDate date = date(week);
        if (teuText != null && !teuText.matches("\\d{1,9}(\\.\\d{1,9})?")) {
            throw ProblemException.badRequest("teu must be a number such as 40.");
        }
        double teu = teuText == null ? 1 : Double.parseDouble(teuText);
        Direction direction = directionText == null
                ? null
                : Arrays.stream(Direction.values())
                        .filter(known -> known.label().equalsIgnoreCase(directionText))
                        .findFirst()
                        .orElseThrow(() -> ProblemException.badRequest("direction must be import or export."));
        List<Period> periods = network.plan().periods();
        Period period = network.plan()
                .periodOn(date)
                .orElseThrow(() -> ProblemException.badRequest("The network in force runs from "
                        + periods.get(0).start() + " to "
                        + periods.get(periods.size() - 1).end().minusDays(1) + "; ask for a week between them."));
        LocalDate weekStart = period.start().plusWeeks(ChronoUnit.WEEKS.between(period.start(), date));
        Optional<Demand> forecast = forecasts
                .of(caseId, weekStart)
                .map(demand -> demand.times(cases.current(cases.require(caseId)).demandFactors()));
        String basis = forecast.isPresent() ? "forecast" : "design";
        LaneCargo cargo = period.design().cargo();
        if (feederCase.hasLanes() != (cargo != null)) {
            throw ProblemException.badRequest(
                    "That week was planned before the case changed between a hub and lanes; ask for a later one.");
        }
        if (cargo != null) {
            List<String> from = terminals(feederCase, Objects.requireNonNull(origin));
            List<String> to = terminals(feederCase, Objects.requireNonNull(destination));
            if (!Collections.disjoint(from, to)) {
                throw ProblemException.badRequest("origin and destination must differ.");
            }
            List<LaneRoom.CargoRoute> routes =
                    new LaneRoom(feederCase, cargo, forecast.orElse(period.demand())).routes(from, to);
            double roomTeu =
                    routes.stream().mapToDouble(LaneRoom.CargoRoute::roomTeu).sum();
            return new Capacity(
                    teu <= roomTeu,
                    null,
                    weekStart,
                    teu,
                    null,
                    null,
                    null,
                    network.number(),
                    basis,
                    List.of(),
                    from,
                    to,
                    roomTeu,
                    routes);
        }
        WeekRoom room = WeekRoom.of(
                network.plan(), weekStart, terminal, forecast.orElse(period.demand()), Stowage.of(feederCase));
        double imports = room.teu(Direction.IMPORT);
        double exports = room.teu(Direction.EXPORT);
        boolean fits = teu <= (direction == null ? Math.min(imports, exports) : room.teu(direction));
        return new Capacity(
                fits,
                terminal,
                weekStart,
                teu,
                direction,
                imports,
                exports,
                network.number(),
                basis,
                room.sailings(),
                null,
                null,
                null,
                null);
    }

    private static String terminal(Case feederCase, @Nullable String name) {
        if (name == null) {
            throw ProblemException.badRequest("Name a terminal, as in ?terminal=Odessa&week=2012-04-02&teu=40.");
        }
        String terminal = spelt(feederCase, name);
        if (terminal.equals(feederCase.get(Settings.HUB))) {
            throw ProblemException.badRequest(terminal + " is the hub. Name the terminal at the cargo's other end.");
        }
        return terminal;
    }

    /** One terminal, or several joined by a plus. */
    private static List<String> terminals(Case feederCase, String text) {
        return Spelling.match(text, feederCase.terminalNames())
                .map(List::of)
                .orElseGet(() -> Stream.of(text.split("\\+", -1))
                        .map(name -> spelt(feederCase, name.strip()))
                        .distinct()
                        .toList());
    }

    private static String spelt(Case feederCase, String name) {
        List<String> known = feederCase.terminalNames();
        return Spelling.match(name, known)
                .orElseThrow(() -> ProblemException.badRequest(Spelling.unknown("terminal", name, known)));
    }

    private static LocalDate date(@Nullable String week) {
        try {
            return LocalDate.parse(Objects.requireNonNullElse(week, ""));
        } catch (DateTimeParseException e) {
            throw ProblemException.badRequest("week must be a date in that week, such as 2012-04-02.");
        }
    }
}
