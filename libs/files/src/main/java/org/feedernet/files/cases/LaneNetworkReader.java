package org.feedernet.files.cases;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.feedernet.files.json.Json;
import org.feedernet.files.table.Column;
import org.feedernet.files.table.Names;
import org.feedernet.files.table.Reading;
import org.feedernet.files.table.Row;
import org.feedernet.files.table.Sheet;
import org.feedernet.files.table.Table;
import org.feedernet.files.table.Upload;
import org.feedernet.model.Internal;
import org.feedernet.model.Spelling;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.Port;
import org.feedernet.model.cases.ShipType;
import org.feedernet.model.cases.Terminal;
import org.feedernet.model.design.Ride;
import org.feedernet.model.lanes.CargoPath;
import org.feedernet.model.lanes.LaneNetwork;
import org.feedernet.model.lanes.LaneRotation;

/** Reads a design of a case with lanes: its services, and the cargo's paths where it has any. */
@Internal
public final class LaneNetworkReader {
    private static final List<Column> SERVICES = List.of(
            Column.text("ship_type"),
            Column.list("rotation").optional(),
            Column.list("calls").optional(),
            Column.whole("ships", 1, 10_000).optional(),
            Column.text("name").optional(),
            Column.number("min_speed_knots", 0.1, 100).optional(),
            Column.raw("legs").optional(),
            Column.raw("via").optional());
    private static final List<Column> PATHS =
            List.of(Column.whole("lane", 1, 1_000_000), Column.number("teu_per_week", 0, 1e7), Column.raw("rides"));
    /** A service and two of its calls: {@code 2: 1-4}. */
    private static final Pattern RIDE = Pattern.compile("(\\d{1,6}) *: *(\\d{1,6}) *- *(\\d{1,6})");

    private final Reading reading;
    private final Names ships;
    private final Names terminals;
    /** The terminal that a UN/LOCODE stands for, where its port has only one. */
    private final Map<String, String> byCode = new HashMap<>();

    private LaneNetworkReader(Case feederCase, Consumer<String> warnings) {
        reading = DesignReader.reading(warnings);
        ships = Names.of(
                "ship type", feederCase.ships().stream().map(ShipType::shipType).toList());
        List<String> names = feederCase.terminalNames();
        terminals = Names.of("terminal", names);
        reading.expect(names);
        Map<String, List<Terminal>> byPort =
                feederCase.terminals().stream().collect(Collectors.groupingBy(Terminal::port));
        for (Port port : feederCase.ports()) {
            List<Terminal> own = byPort.getOrDefault(port.port(), List.of());
            if (port.unlocode() != null
                    && own.size() == 1
                    && terminals.find(port.unlocode()).isEmpty()) {
                byCode.put(Spelling.fold(port.unlocode()), own.get(0).terminal());
            }
        }
    }

    /** Names are spelt as the case spells them; one that it does not have is bad input. */
    public static LaneNetwork read(Upload upload, Case feederCase, Consumer<String> warnings) {
        return new LaneNetworkReader(feederCase, warnings).read(upload);
    }

    private LaneNetwork read(Upload upload) {
        List<Sheet> sheets = upload.sheets(reading);
        List<LaneRotation> services = DesignReader.services(upload, sheets, SERVICES, reading).stream()
                .map(this::service)
                .toList();
        List<CargoPath> paths = sheets.stream()
                .filter(sheet -> sheets.size() > 1
                        && Spelling.fold(sheet.title()).equals("paths")
                        && sheet.lines().size() > 1)
                .flatMap(sheet -> Table.read(sheet, PATHS, reading).orElse(List.of()).stream())
                .map(row -> new CargoPath(row.whole("lane"), row.number("teu_per_week"), rides(row)))
                .toList();
        reading.finish();
        return new LaneNetwork(services, paths);
    }

    private LaneRotation service(Row row) {
        String column = column(row);
        List<String> rotation = cycle(
                row,
                column,
                DesignReader.namesIn(row, column, terminals).stream()
                        .map(name -> terminals.spell(byCode.getOrDefault(Spelling.fold(name), name), row, column))
                        .toList());
        return new LaneRotation(
                row.findText("name"),
                ships.in(row, "ship_type"),
                rotation,
                row.findWhole("ships"),
                row.findNumber("min_speed_knots"),
                !row.valid()
                        ? Map.of()
                        : row.raw("via").blank() ? viaOfLegs(row, rotation) : via(row, rotation.size()));
    }

    /** Of a row that has either column. Without a hub, both mean every call of the cycle. */
    static List<String> rotationOrCalls(Row row, Names terminals) {
        return rotation(row, column(row), terminals);
    }

    static List<String> rotation(Row row, String column, Names terminals) {
        return cycle(
                row,
                column,
                DesignReader.namesIn(row, column, terminals).stream()
                        .map(name -> terminals.spell(name, row, column))
                        .toList());
    }

    private static String column(Row row) {
        return row.list("rotation").isEmpty() && !row.list("calls").isEmpty() ? "calls" : "rotation";
    }

    /** Without the first call, where it is written again at the end. */
    private static List<String> cycle(Row row, String column, List<String> calls) {
        int last = calls.size() - 1;
        List<String> cycle =
                last > 0 && calls.get(0).equals(calls.get(last)) ? List.copyOf(calls.subList(0, last)) : calls;
        if (row.valid() && cycle.size() < 2) {
            row.fail(
                    column,
                    "a case with lanes has no hub, so a rotation names every call, and at least two; add what is missing");
        }
        return cycle;
    }

    /** In a table, an item for each leg: its passages joined by a slash, or none. */
    private static Map<Integer, List<String>> via(Row row, int legs) {
        List<String> items = row.raw("via").items();
        if (items.size() != legs) {
            row.fail(
                    "via",
                    "give the passages of each of the " + legs
                            + " legs, such as Kiel + none + none, or leave this blank for the shortest ways");
        }
        Map<Integer, List<String>> via = new HashMap<>();
        items.forEach(item -> via.put(
                via.size(),
                item.matches("(?i)none|open|-")
                        ? List.of()
                        : Stream.of(item.split("/")).map(String::strip).toList()));
        return via;
    }

    /** In JSON, {@code legs[].via}. Legs go by their ends, so those of a rotation that was edited since do no harm. */
    private static Map<Integer, List<String>> viaOfLegs(Row row, List<String> rotation) {
        List<JsonNode> legs = new ArrayList<>(row.raw("legs").items().stream()
                .filter(item -> item.startsWith("{"))
                .map(item -> Json.parse("legs", item, JsonNode.class))
                .toList());
        boolean oneEach = legs.size() == rotation.size();
        Map<Integer, List<String>> via = new HashMap<>();
        for (int call = 0; call < rotation.size(); call++) {
            String from = rotation.get(call);
            String to = rotation.get((call + 1) % rotation.size());
            JsonNode leg = legs.stream()
                    .filter(each -> each.has("from")
                            ? each.path("from").asText().equals(from)
                                    && each.path("to").asText().equals(to)
                            : oneEach)
                    .findFirst()
                    .orElse(null);
            if (leg != null && legs.remove(leg) && leg.path("via").isArray()) {
                List<String> passages = new ArrayList<>();
                leg.path("via").forEach(passage -> passages.add(passage.asText()));
                via.put(call, passages);
            }
        }
        return via;
    }

    private static List<Ride> rides(Row row) {
        List<Ride> rides = new ArrayList<>();
        for (String item : row.raw("rides").items()) {
            Matcher written = RIDE.matcher(item);
            if (written.matches()) {
                rides.add(new Ride(
                        Integer.parseInt(written.group(1)),
                        Integer.parseInt(written.group(2)),
                        Integer.parseInt(written.group(3))));
            } else if (item.startsWith("{")) {
                JsonNode ride = Json.parse("rides", item, JsonNode.class);
                rides.add(new Ride(
                        ride.path("service").asInt(),
                        ride.path("fromCall").asInt(),
                        ride.path("toCall").asInt()));
            } else {
                row.fail(
                        "rides",
                        "write each ride as its service and two of its calls, by number, such as 2: 1-4 + 3: 2-5");
                break;
            }
        }
        return rides;
    }
}
