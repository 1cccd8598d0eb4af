package org.feedernet.files.routing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.feedernet.files.cases.DistanceTable;
import org.feedernet.files.routing.RoutingFile.Node;
import org.feedernet.files.table.Cell;
import org.feedernet.files.table.Column;
import org.feedernet.files.table.Names;
import org.feedernet.files.table.Reading;
import org.feedernet.files.table.Row;
import org.feedernet.files.table.Sheet;
import org.feedernet.files.table.Table;
import org.feedernet.files.table.Upload;
import org.feedernet.model.Spelling;
import org.feedernet.model.cases.Distance;
import org.feedernet.model.routing.FeederRoutingProblem;

/** Feeder containership routing, from the tables settings, ports and distances. */
final class RoutingTables {
    private static final Column SPEED = Column.positive("speed_knots", 100);
    private static final Column DEADLINE =
            Column.positive("deadline_hours", 1e6).optional();
    private static final Column PENALTY =
            Column.number("lateness_penalty", 0, 1e9).optional();
    private static final Column HARD = Column.flag("hard").optional();
    private static final List<Column> SETTINGS = List.of(RoutingSettings.CAPACITY, SPEED, DEADLINE, PENALTY, HARD);
    private static final List<String> TABLES = List.of("settings", "ports", "distances");
    private static final List<Column> PORTS = List.of(
            Column.whole("number", 0, 1_000_000).optional(),
            Column.text("port").alias("port name", "name"),
            Column.number("delivery", 0, 1e15),
            Column.number("pickup", 0, 1e15),
            Column.number("service_hours", 0, 1e6));

    private final Reading reading;
    private final Map<String, Double> values = new HashMap<>();
    private final List<Node> nodes = new ArrayList<>();
    private final List<String> portNames = new ArrayList<>();
    private String name;

    private RoutingTables(String name, Reading reading) {
        this.name = name;
        this.reading = reading;
    }

    static RoutingFile read(Upload upload, Reading reading) {
        Map<String, Sheet> sheets = new HashMap<>();
        for (Sheet sheet : upload.sheets(reading, title -> TABLES.contains(Spelling.fold(title)))) {
            Sheet earlier = sheets.put(Spelling.fold(sheet.title()), sheet);
            if (earlier != null && TABLES.contains(Spelling.fold(sheet.title()))) {
                reading.fail(sheet.name(), null, null, "the same table is also in " + earlier.name() + "; keep one");
            }
        }
        if (sheets.containsKey("terminals") && sheets.containsKey("ships")) {
            reading.fail(upload.name(), null, null, "this is a case, not a routing problem; use feedernet design");
            reading.finish();
        }
        TABLES.stream()
                .filter(table -> !sheets.containsKey(table))
                .forEach(table -> reading.fail(
                        upload.name(),
                        null,
                        null,
                        "there is no table " + table
                                + "; a routing problem needs settings.csv, ports.csv and distances.csv"));
        reading.finish();
        List<Sheet> inOrder = TABLES.stream().map(sheets::get).toList();
        return new RoutingTables(upload.name(), reading).read(inOrder.get(0), inOrder.get(1), inOrder.get(2));
    }

    private RoutingFile read(Sheet settingsSheet, Sheet portsSheet, Sheet distancesSheet) {
        readPorts(portsSheet);
        Names ports = portNames.isEmpty() ? Names.any() : Names.of("port", portNames);
        readSettings(settingsSheet, ports);
        List<Distance> distances = DistanceTable.read(distancesSheet, ports, reading);
        reading.finish();
        double[][] miles = matrix(distances, distancesSheet.name());
        reading.finish();
        return new RoutingFile(
                name,
                nodes,
                new RoutingSettings(SETTINGS, values),
                settings -> new FeederRoutingProblem(
                        miles,
                        RoutingFile.column(nodes, Node::delivery),
                        RoutingFile.column(nodes, Node::pickup),
                        RoutingFile.column(nodes, Node::serviceTime),
                        settings.get(RoutingSettings.CAPACITY, 0),
                        settings.get(SPEED, 0),
                        settings.get(DEADLINE, Double.POSITIVE_INFINITY),
                        settings.get(PENALTY, 0),
                        settings.get(HARD, 0) > 0));
    }

    /** Without a column of numbers, ports are counted from 0. */
    private void readPorts(Sheet sheet) {
        Optional<List<Row>> rows = Table.read(sheet, PORTS, reading);
        if (rows.filter(found -> found.isEmpty() || found.size() > RoutingFile.MAX_NODES)
                .isPresent()) {
            reading.fail(
                    sheet.name(),
                    null,
                    null,
                    "the table has " + rows.orElseThrow().size() + " ports; it must have from 1 to "
                            + RoutingFile.MAX_NODES + ", the hub among them");
            return;
        }
        Map<String, Integer> firstLines = new HashMap<>();
        for (Row row : rows.orElse(List.of())) {
            int number = Objects.requireNonNullElse(row.findWhole("number"), portNames.size());
            Map.of("number", String.valueOf(number), "port", row.text("port")).forEach((column, value) -> {
                Integer first = firstLines.putIfAbsent(column + value, row.line());
                if (first != null && row.valid()) {
                    row.fail(
                            null,
                            "the " + column + " " + value + " is already in row " + first
                                    + "; each port needs its own name and number");
                }
            });
            portNames.add(row.text("port"));
            nodes.add(new Node(
                    number,
                    row.text("port"),
                    row.number("delivery"),
                    row.number("pickup"),
                    row.number("service_hours")));
        }
    }

    private void readSettings(Sheet sheet, Names ports) {
        List<String> valid = Stream.concat(
                        Stream.of("name", "hub"), SETTINGS.stream().map(Column::name))
                .toList();
        Optional<List<Row>> rows = Table.read(
                sheet, List.of(Column.text("setting").alias("key", "parameter", "name"), Column.raw("value")), reading);
        Map<String, Integer> given = new HashMap<>();
        for (Row row : rows.orElse(List.of())) {
            String key = Spelling.match(row.text("setting"), valid).orElse(null);
            if (!row.valid()) {
                given.put(String.valueOf(key), row.line());
            } else if (key == null) {
                row.fail("setting", RoutingSettings.unknown(row.text("setting"), valid));
            } else if (given.containsKey(key)) {
                row.fail("setting", key + " is already in row " + given.get(key) + "; keep one row");
            } else if (!row.raw("value").blank()) {
                given.put(key, row.line());
                accept(key, row, sheet.separator(), ports);
            }
        }
        Stream.concat(
                        Stream.of("hub"),
                        SETTINGS.stream().filter(Column::required).map(Column::name))
                .filter(key -> rows.isPresent() && !given.containsKey(key))
                .forEach(key -> reading.fail(sheet.name(), null, null, "add the setting " + key));
    }

    private void accept(String key, Row row, char separator, Names ports) {
        Cell value = row.raw("value");
        if (key.equals("name")) {
            name = value.text();
        } else if (key.equals("hub")) {
            int hub = portNames.indexOf(ports.spell(value.text(), row, "value"));
            if (hub >= 0) {
                nodes.add(0, nodes.remove(hub));
                if (nodes.get(0).delivery()
                                + nodes.get(0).pickup()
                                + nodes.get(0).serviceTime()
                        > 0) {
                    row.warn("the hub's own delivery, pickup and service_hours are not used");
                }
            }
        } else {
            SETTINGS.stream()
                    .filter(column -> column.name().equals(key))
                    .forEach(column -> RoutingSettings.parse(
                                    column, value, separator, message -> row.fail("value", message))
                            .ifPresent(figure -> values.put(key, figure)));
        }
    }

    /** One direction serves both unless the other is given. */
    private double[][] matrix(List<Distance> distances, String file) {
        Map<String, Integer> indexByName = new HashMap<>();
        nodes.forEach(node -> indexByName.put(Objects.requireNonNull(node.name()), indexByName.size()));
        double[][] miles = new double[nodes.size()][nodes.size()];
        Arrays.stream(miles).forEach(row -> Arrays.fill(row, Double.NaN));
        for (Distance distance : distances) {
            miles[Objects.requireNonNull(indexByName.get(distance.from()))][
                            Objects.requireNonNull(indexByName.get(distance.to()))] =
                    distance.nauticalMiles();
        }
        for (int from = 0; from < miles.length; from++) {
            miles[from][from] = 0;
            for (int to = 0; to < miles.length; to++) {
                miles[from][to] = Double.isNaN(miles[from][to]) ? miles[to][from] : miles[from][to];
                if (from < to && Double.isNaN(miles[from][to])) {
                    reading.fail(
                            file,
                            null,
                            null,
                            "there is no distance between " + nodes.get(from).name() + " and "
                                    + nodes.get(to).name() + "; add a row for it");
                }
            }
        }
        return miles;
    }
}
