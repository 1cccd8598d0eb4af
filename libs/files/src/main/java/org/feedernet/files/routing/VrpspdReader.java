package org.feedernet.files.routing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.feedernet.files.routing.RoutingFile.Node;
import org.feedernet.files.routing.Tsplib.Entry;
import org.feedernet.files.routing.Tsplib.Figures;
import org.feedernet.files.table.Cell;
import org.feedernet.files.table.Column;
import org.feedernet.files.table.Reading;
import org.feedernet.files.table.Upload;
import org.feedernet.model.routing.PickupDeliveryProblem;

/** VRPSPDTL in the TSPLIB dialect of Helsgaun's LKH-3. */
final class VrpspdReader {
    private static final Column DURATION_LIMIT =
            Column.number("duration_limit", 0, 1e15).optional();
    /** How the published files write "no limit", beside zero. */
    private static final double NO_LIMIT = 999_999;

    private static final List<String> KEYWORDS = List.of(
            "NAME",
            "COMMENT",
            "TYPE",
            "DIMENSION",
            "VEHICLES",
            "CAPACITY",
            "DISTANCE",
            "SCALE",
            "EDGE_WEIGHT_TYPE",
            "EDGE_WEIGHT_FORMAT",
            "NODE_COORD_TYPE",
            "DISPLAY_DATA_TYPE",
            "NODE_COORD_SECTION",
            "DISPLAY_DATA_SECTION",
            "EDGE_WEIGHT_SECTION",
            "PICKUP_AND_DELIVERY_SECTION",
            "DEPOT_SECTION",
            "EOF");
    private static final Map<String, DoubleUnaryOperator> ROUNDINGS =
            Map.of("EXACT_2D", length -> length, "EUC_2D", length -> Math.floor(length + 0.5), "CEIL_2D", Math::ceil);
    /** Which rows and columns of the matrix each format lists. */
    private static final Map<String, BiPredicate<Integer, Integer>> FORMATS = Map.of(
            "FULL_MATRIX", (row, column) -> true,
            "LOWER_ROW", (row, column) -> column < row,
            "LOWER_DIAG_ROW", (row, column) -> column <= row,
            "UPPER_ROW", (row, column) -> column > row,
            "UPPER_DIAG_ROW", (row, column) -> column >= row);

    private final Tsplib file;
    private final Reading reading;
    private final int dimension;

    private VrpspdReader(Tsplib file, Reading reading) {
        this.file = file;
        this.reading = reading;
        reading.finish();
        dimension = (int) figure("DIMENSION", Column.whole("DIMENSION", 1, RoutingFile.MAX_NODES));
        reading.finish();
    }

    static RoutingFile read(Upload upload, Reading reading) {
        return new VrpspdReader(new Tsplib(upload, KEYWORDS, reading), reading).read(upload.name());
    }

    private RoutingFile read(String fileName) {
        file.find("TYPE").ifPresent(type -> choice("TYPE", Set.of("VRPSPD", "VRPSPDTL", "VRPSPDTW", "MVRPB")));
        double capacity = figure("CAPACITY", RoutingSettings.CAPACITY);
        double distanceLimit = file.find("DISTANCE").isPresent() ? figure("DISTANCE", DURATION_LIMIT) : 0;
        double durationLimit = distanceLimit == NO_LIMIT ? 0 : distanceLimit;
        List<Node> nodes = nodes(durationLimit == 0 ? NO_LIMIT : Math.min(NO_LIMIT, durationLimit));
        Set<String> types = new HashSet<>(ROUNDINGS.keySet());
        types.add("EXPLICIT");
        DoubleUnaryOperator rounding = ROUNDINGS.get(choice("EDGE_WEIGHT_TYPE", types));
        double[][] byNumber = rounding == null ? listedDistances() : planeDistances(rounding);
        int depot = depot();
        reading.finish();

        nodes.add(0, nodes.remove(depot - 1));
        double[][] distance = nodes.stream()
                .map(from -> nodes.stream()
                        .mapToDouble(to -> byNumber[from.number() - 1][to.number() - 1])
                        .toArray())
                .toArray(double[][]::new);
        return new RoutingFile(
                file.find("NAME").map(name -> Cell.of(name.value()).text()).orElse(fileName),
                nodes,
                new RoutingSettings(
                        List.of(RoutingSettings.CAPACITY, DURATION_LIMIT),
                        Map.of(RoutingSettings.CAPACITY.name(), capacity, DURATION_LIMIT.name(), durationLimit)),
                settings -> new PickupDeliveryProblem(
                        distance,
                        RoutingFile.column(nodes, Node::delivery),
                        RoutingFile.column(nodes, Node::pickup),
                        RoutingFile.column(nodes, Node::serviceTime),
                        settings.get(RoutingSettings.CAPACITY, 0),
                        settings.get(DURATION_LIMIT, 0) == 0
                                ? Double.POSITIVE_INFINITY
                                : settings.get(DURATION_LIMIT, 0)));
    }

    private double figure(String keyword, Column range) {
        Entry entry = file.get(keyword);
        double value = file.number(entry.value(), entry.line());
        return RoutingSettings.parse(range, Cell.of(value), ' ', message -> file.fail(entry.line(), message))
                .orElse(0);
    }

    private String choice(String keyword, Set<String> valid) {
        Entry entry = file.get(keyword);
        String value = entry.value().toUpperCase(Locale.ROOT);
        if (!valid.contains(value)) {
            file.fail(
                    entry.line(),
                    keyword + " " + Cell.of(entry.value()).quoted() + " is not supported; use one of "
                            + String.join(", ", new TreeSet<>(valid)));
            reading.finish();
        }
        return value;
    }

    /** A time window that closes before the horizon could bind, and is refused rather than ignored. */
    private List<Node> nodes(double horizon) {
        List<Node> nodes = new ArrayList<>();
        for (Figures row : byNode(
                "PICKUP_AND_DELIVERY_SECTION",
                List.of("id", "unused", "earliest", "latest", "service time", "pickup", "delivery"))) {
            double[] values = row.values();
            if (values[2] > 0 || (values[3] > 0 && values[3] < horizon)) {
                file.fail(row.line(), "time windows are not supported; set earliest to 0 and latest to 10000000");
            }
            if (values[4] < 0 || values[5] < 0 || values[6] < 0) {
                file.fail(row.line(), "service time, pickup and delivery must be 0 or more");
            }
            nodes.add(new Node((int) values[0], null, values[6], values[5], values[4]));
        }
        return nodes;
    }

    /** A section's rows in the order of their ids; it ends the reading unless each node has one. */
    private List<Figures> byNode(String section, List<String> columns) {
        Entry entry = file.get(section);
        Map<Integer, Figures> rows = new TreeMap<>();
        for (Figures row : entry.rows()) {
            Figures earlier = isNode(row.values()[0], row.line()) ? rows.putIfAbsent((int) row.values()[0], row) : null;
            if (earlier != null) {
                file.fail(
                        row.line(),
                        "node " + (int) row.values()[0] + " is already in row " + earlier.line() + "; keep one");
            } else if (row.values().length != columns.size()) {
                file.fail(
                        row.line(),
                        "the row has " + row.values().length + " numbers, not " + columns.size() + ": "
                                + String.join(", ", columns));
            }
        }
        IntStream.rangeClosed(1, dimension)
                .filter(node -> !rows.containsKey(node))
                .findFirst()
                .ifPresent(node -> file.fail(
                        entry.line(),
                        section + " has " + rows.size() + " of " + dimension + " nodes, and lacks node " + node
                                + "; add the rest, or correct DIMENSION"));
        reading.finish();
        return List.copyOf(rows.values());
    }

    private boolean isNode(double id, int line) {
        boolean valid = id >= 1 && id <= dimension && id == Math.rint(id);
        if (!valid) {
            file.fail(
                    line,
                    "there is no node " + Cell.of(id).text() + ": nodes are numbered from 1 to DIMENSION, which is "
                            + dimension);
        }
        return valid;
    }

    private double[][] planeDistances(DoubleUnaryOperator rounding) {
        List<double[]> points = byNode("NODE_COORD_SECTION", List.of("id", "x", "y")).stream()
                .map(Figures::values)
                .toList();
        return points.stream()
                .map(from -> points.stream()
                        .mapToDouble(to -> Math.sqrt(
                                (from[1] - to[1]) * (from[1] - to[1]) + (from[2] - to[2]) * (from[2] - to[2])))
                        .map(rounding)
                        .toArray())
                .toArray(double[][]::new);
    }

    private double[][] listedDistances() {
        String format = choice("EDGE_WEIGHT_FORMAT", FORMATS.keySet());
        BiPredicate<Integer, Integer> listed = Objects.requireNonNull(FORMATS.get(format));
        Entry section = file.get("EDGE_WEIGHT_SECTION");
        section.rows().stream()
                .filter(row -> Arrays.stream(row.values()).anyMatch(value -> value < 0))
                .forEach(row -> file.fail(row.line(), "a distance must be 0 or more"));
        double[] values = section.rows().stream()
                .flatMapToDouble(row -> Arrays.stream(row.values()))
                .toArray();
        double[][] distance = new double[dimension][dimension];
        int needed = 0;
        for (int row = 0; row < dimension; row++) {
            for (int column = 0; column < dimension; column++) {
                if (listed.test(row, column) && needed++ < values.length && row != column) {
                    distance[row][column] = values[needed - 1];
                    distance[column][row] = listed.test(column, row) ? distance[column][row] : values[needed - 1];
                }
            }
        }
        if (needed != values.length) {
            file.fail(
                    section.line(),
                    "EDGE_WEIGHT_SECTION has " + values.length + " numbers, but a " + format + " of " + dimension
                            + " nodes has " + needed + "; correct it, or DIMENSION");
        }
        return distance;
    }

    /** Node 1 unless the file names another. */
    private int depot() {
        Entry section = file.find("DEPOT_SECTION").orElse(new Entry(0, "", List.of()));
        double[] depots = section.rows().stream()
                .flatMapToDouble(row -> Arrays.stream(row.values()))
                .filter(id -> id != -1)
                .toArray();
        if (depots.length > 1) {
            file.fail(section.line(), "DEPOT_SECTION has " + depots.length + " depots; name one");
        }
        return depots.length == 1 && isNode(depots[0], section.line()) ? (int) depots[0] : 1;
    }
}
