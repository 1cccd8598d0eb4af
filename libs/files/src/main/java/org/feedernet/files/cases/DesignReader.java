package org.feedernet.files.cases;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.feedernet.files.json.Json;
import org.feedernet.files.table.Cell;
import org.feedernet.files.table.Column;
import org.feedernet.files.table.Names;
import org.feedernet.files.table.Reading;
import org.feedernet.files.table.Row;
import org.feedernet.files.table.Sheet;
import org.feedernet.files.table.Table;
import org.feedernet.files.table.Upload;
import org.feedernet.model.InputError;
import org.feedernet.model.InvalidInputException;
import org.feedernet.model.Spelling;
import org.feedernet.model.Tolerance;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.LockedService;
import org.feedernet.model.cases.ShipType;
import org.feedernet.model.costing.Hubs;
import org.feedernet.model.costing.Tariffs;
import org.feedernet.model.design.Rotation;
import org.feedernet.model.design.Share;
import org.feedernet.model.lanes.LaneRotation;
import org.feedernet.model.settings.Settings;
import org.jspecify.annotations.Nullable;

/** Reads the services of a design, from JSON or from a table with {@code ship_type}, {@code calls} or {@code rotation}, and perhaps {@code ships}, {@code shares} and {@code hub}. */
public final class DesignReader {
    private static final int MAX_CALLS = 1_000;
    private static final List<Column> COLUMNS = List.of(
            Column.text("ship_type"),
            Column.list("calls").optional(),
            Column.list("rotation").optional(),
            Column.whole("ships", 1, 10_000).optional(),
            Column.raw("shares").optional(),
            Column.text("hub").optional());

    private DesignReader() {}

    /** Services that came as a JSON array inside a request. */
    public static List<Rotation> read(List<JsonNode> services, Case feederCase) {
        byte[] design = Json.write(Map.of("services", services)).getBytes(StandardCharsets.UTF_8);
        return read(Upload.named("services", design), feederCase);
    }

    /** Such services as locks. A lock names no hub, so one that starts from a hub of a design's choice is refused. */
    public static List<LockedService> locks(List<JsonNode> services, Case feederCase) {
        List<Rotation> rotations = read(services, feederCase);
        if (feederCase.hasLanes()) {
            return rotations.stream()
                    .map(LaneRotation::of)
                    .map(service -> new LockedService(service.shipType(), service.rotation()))
                    .toList();
        }
        Hubs hubs = new Tariffs(feederCase).hubs();
        for (Rotation rotation : rotations) {
            if (hubs.second().isEmpty() && !hubs.startOf(rotation).equals(hubs.main())) {
                throw new InvalidInputException(
                        "a service from " + rotation.hub()
                                + " cannot be locked while the solver chooses the second hub; set second_hub and second_hub_regions");
            }
        }
        return rotations.stream()
                .map(rotation -> new LockedService(rotation.shipType(), rotation.calls()))
                .toList();
    }

    /** Names are spelt as the case spells them; one that it does not have is bad input. */
    public static List<Rotation> read(Upload upload, Case feederCase) {
        return read(upload, feederCase, warning -> {});
    }

    public static List<Rotation> read(Upload upload, Case feederCase, Consumer<String> warnings) {
        if (feederCase.hasLanes()) {
            return LaneNetworkReader.read(upload, feederCase, warnings).services().stream()
                    .map(LaneRotation::asRotation)
                    .toList();
        }
        Reading reading = reading(warnings);
        Names ships = Names.of(
                "ship type", feederCase.ships().stream().map(ShipType::shipType).toList());
        List<String> terminalNames = feederCase.terminalNames();
        Names terminals = Names.of("terminal", terminalNames);
        reading.expect(terminalNames);
        List<Row> rows = services(upload, upload.sheets(reading), COLUMNS, reading);
        boolean chooses = !feederCase.get(Settings.SECOND_HUB_CANDIDATES).isEmpty();
        List<Rotation> rotations = new ArrayList<>();
        for (Row row : rows) {
            String named = chooses && row.findText("hub") != null ? terminals.in(row, "hub") : null;
            String hub = named == null ? feederCase.get(Settings.HUB) : named;
            List<String> calls = callsOrRotation(
                    row,
                    terminals,
                    Stream.concat(Stream.of(hub), feederCase.get(Settings.SECOND_HUB).stream())
                            .toList());
            List<Share> shares = shares(row, calls.size());
            if (shares == null) {
                calls = withoutEnds(calls, hub);
            }
            rotations.add(new Rotation(ships.in(row, "ship_type"), calls, row.findWhole("ships"), shares, named));
        }
        reading.finish();
        return rotations;
    }

    /** A design that was written out has many columns of results, none of which is worth a warning. */
    static Reading reading(Consumer<String> warnings) {
        return new Reading(warning -> {
            if (!warning.contains("columns not used")) {
                warnings.accept(warning);
            }
        });
    }

    /** The rows of a design's table of services. */
    static List<Row> services(Upload upload, List<Sheet> sheets, List<Column> columns, Reading reading) {
        Sheet services = sheets.stream()
                .filter(sheet ->
                        sheets.size() == 1 || Spelling.fold(sheet.title()).equals("services"))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException(List.of(new InputError(
                        upload.name(),
                        null,
                        null,
                        "this is not a design; it needs {\"services\": [{\"shipType\": …, \"calls\": […]}]}"))));
        boolean noServices = services.lines().isEmpty() && services.separator() == Sheet.UNSEPARATED;
        return noServices
                ? List.of()
                : Table.read(
                                new Sheet(upload.name(), "", services.separator(), false, services.lines()),
                                columns,
                                reading)
                        .orElse(List.of());
    }

    /** The terminals in a row's {@code calls}, which people also join by commas or dashes. */
    static List<String> calls(Row row, Names terminals) {
        return terminalsIn(row, "calls", terminals);
    }

    /** The calls of a row that gives either {@code calls} or {@code rotation}: every call of the cycle, the hub included. */
    static List<String> callsOrRotation(Row row, Names terminals, List<String> hubs) {
        if (!row.list("calls").isEmpty() || row.list("rotation").isEmpty()) {
            return calls(row, terminals);
        }
        List<String> cycle = new ArrayList<>(terminalsIn(row, "rotation", terminals));
        if (cycle.size() > 1 && cycle.get(0).equals(cycle.get(cycle.size() - 1))) {
            cycle.remove(cycle.size() - 1);
        }
        int hub = hubs.stream()
                .filter(cycle::contains)
                .findFirst()
                .map(cycle::indexOf)
                .orElse(-1);
        if (hub < 0 || cycle.size() < 2) {
            if (row.valid() && !hubs.isEmpty()) {
                row.fail(
                        "rotation",
                        "a rotation calls at the hub " + hubs.get(0)
                                + " and at least one other terminal; add what is missing");
            }
            return cycle;
        }
        Collections.rotate(cycle, -hub);
        return List.copyOf(cycle.subList(1, cycle.size()));
    }

    /** The calls without the hub, where it is written at both ends. */
    static List<String> withoutEnds(List<String> calls, String hub) {
        return calls.size() > 2
                        && calls.get(0).equals(hub)
                        && calls.get(calls.size() - 1).equals(hub)
                ? List.copyOf(calls.subList(1, calls.size() - 1))
                : calls;
    }

    private static List<String> terminalsIn(Row row, String column, Names terminals) {
        return namesIn(row, column, terminals).stream()
                .map(name -> terminals.spell(name, row, column))
                .toList();
    }

    /** A row's calls, as they are written. */
    static List<String> namesIn(Row row, String column, Names terminals) {
        List<String> given = row.list(column);
        if (given.size() == 1 && terminals.find(given.get(0)).isEmpty()) {
            given = Stream.of(given.get(0).split(given.get(0).matches(".*(,| [-–] ).*") ? ",| [-–] " : "/"))
                    .map(String::strip)
                    .filter(name -> !name.isEmpty())
                    .toList();
        }
        if (row.valid() && (given.isEmpty() || given.size() > MAX_CALLS)) {
            row.fail(
                    column,
                    "a service has from 1 to " + MAX_CALLS + " calls; name its terminals in order, joined by +");
            return List.of();
        }
        return given;
    }

    /** JSON objects, or in a table "import/export" for each call: {@code 1/1 + 0.5/0.25}. */
    private static @Nullable List<Share> shares(Row row, int calls) {
        Cell cell = row.raw("shares");
        if (cell.blank() || !row.valid()) {
            return null;
        }
        List<Share> shares = new ArrayList<>();
        for (String item : cell.items()) {
            String[] parts = item.split("/", -1);
            if (item.startsWith("{")) {
                JsonNode share = Json.parse("shares", item, JsonNode.class);
                parts = new String[] {
                    share.path("importShare").asText(),
                    share.path("exportShare").asText()
                };
            }
            if (parts.length == 2
                    && Stream.of(parts).allMatch(part -> part.strip().matches("\\d+(\\.\\d+)?([eE]-\\d{1,3})?"))) {
                shares.add(new Share(Double.parseDouble(parts[0]), Double.parseDouble(parts[1])));
            }
        }
        if (shares.size() != calls
                || cell.items().size() != calls
                || shares.stream()
                        .anyMatch(share -> Tolerance.exceeds(Math.max(share.importShare(), share.exportShare()), 1))) {
            row.fail(
                    "shares",
                    "give an importShare and an exportShare, from 0 to 1, for each of the " + calls + " calls");
        }
        return List.copyOf(shares);
    }
}
