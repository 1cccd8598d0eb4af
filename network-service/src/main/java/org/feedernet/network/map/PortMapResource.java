package org.feedernet.network.map;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.feedernet.http.ProblemException;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.Port;
import org.feedernet.sea.PortFinder;
import org.feedernet.sea.SeaMap;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/port-map")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Maps")
public class PortMapResource {
    private static final int MOST_PORTS = 2000;
    private static final int NAME_LENGTH = 200;

    /** Ports that need not be in any case yet. */
    public record PortsToPlace(@Nullable List<@Nullable PortToPlace> ports) {}

    /** Without a position on the globe, it is looked up by its code or name, as when a case is stored. */
    public record PortToPlace(
            @Nullable String port,
            @Nullable String unlocode,
            @Nullable String country,
            @Nullable Double latitude,
            @Nullable Double longitude) {
        Port asPort() {
            String name = given(port);
            if (name == null || name.length() > NAME_LENGTH) {
                throw ProblemException.badRequest("Give each port a name of 1 to " + NAME_LENGTH + " characters.");
            }
            boolean placed =
                    latitude != null && longitude != null && Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180;
            String code = Optional.ofNullable(given(unlocode))
                    .map(text -> text.replace(" ", "").toUpperCase(Locale.ROOT))
                    .filter(text -> text.matches("[A-Z]{2}[A-Z0-9]{3}"))
                    .orElse(null);
            return new Port(
                    name, code, given(country), null, placed ? latitude : null, placed ? longitude : null, null, null);
        }

        private static @Nullable String given(@Nullable String text) {
            return text == null || text.isBlank() ? null : text.strip();
        }
    }

    /** The ports on a chart, those that were not found, and what is uncertain about the rest. */
    public record PortPlacement(SeaMap map, List<String> unplaced, List<String> doubts) {}

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Finds ports by their names or codes, and gives them on a chart; stores nothing")
    public PortPlacement placePorts(@Nullable PortsToPlace request) {
        if (request == null || request.ports() == null || request.ports().size() > MOST_PORTS) {
            throw ProblemException.badRequest(
                    "Send up to " + MOST_PORTS + " ports, as in {\"ports\": [{\"port\": \"Oslo\"}]}.");
        }
        Map<String, Port> ports = new LinkedHashMap<>();
        request.ports().stream()
                .filter(Objects::nonNull)
                .map(PortToPlace::asPort)
                .forEach(port -> ports.putIfAbsent(port.port(), port));
        Case given = Case.builder().ports(List.copyOf(ports.values())).build();
        List<String> doubts = new ArrayList<>();
        Case placed = PortFinder.place(given, unplaced(given), (port, doubt) -> doubts.add(doubt));
        return new PortPlacement(
                SeaMap.of(placed, List.of()),
                unplaced(placed).stream().map(Port::port).toList(),
                doubts);
    }

    private static List<Port> unplaced(Case feederCase) {
        return feederCase.ports().stream()
                .filter(port -> port.latitude() == null)
                .toList();
    }
}
