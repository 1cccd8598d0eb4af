package org.feedernet.files.cases;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.feedernet.files.output.Grid;
import org.feedernet.files.table.Cell;
import org.feedernet.files.table.Column;
import org.feedernet.files.table.Limits;
import org.feedernet.files.table.Names;
import org.feedernet.files.table.Reading;
import org.feedernet.files.table.Row;
import org.feedernet.files.table.Sheet;
import org.feedernet.files.table.Sheet.Line;
import org.feedernet.files.table.Table;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.Distance;
import org.feedernet.model.cases.Port;
import org.jspecify.annotations.Nullable;

/** Distances, as a list of pairs or as a matrix, full or triangular, with the ports along its top and side. */
public final class DistanceTable {
    private static final Set<String> NO_DISTANCE = Set.of("", "-", "–", "—", "x", "X", "0");
    private static final int MAX_LINES_ABOVE = 40;

    private DistanceTable() {}

    public static List<Distance> read(Sheet sheet, Names ports, Reading reading) {
        return read(sheet, ports, reading, rows -> {});
    }

    /** A pair of ports may have a row for each {@code via}. */
    static List<Distance> read(Sheet sheet, Names ports, Reading reading, Consumer<List<Row>> rowsRead) {
        if (sheet.lines().isEmpty()) {
            return List.of();
        }
        List<Column> columns = CaseTable.DISTANCES.columns();
        Optional<Sheet> matrix = Table.fits(sheet, columns) ? Optional.empty() : listOfMatrix(sheet, ports, reading);
        Map<List<String>, Distance> distances = new LinkedHashMap<>();
        List<Row> rows = Table.read(matrix.orElse(sheet), columns, reading).orElse(List.of());
        List<Row> used = new ArrayList<>();
        for (Row row : rows) {
            Distance distance = new Distance(
                    ports.in(row, "from"),
                    ports.in(row, "to"),
                    row.number("nautical_miles"),
                    row.list("via"),
                    row.findNumber("eca_nautical_miles"));
            if (row.valid() && row.number("eca_nautical_miles") > distance.nauticalMiles()) {
                row.fail(
                        "eca_nautical_miles",
                        "this is more than the whole distance; give the part of nautical_miles that lies in sulphur areas");
            }
            Distance back = distances.get(List.of(distance.to(), distance.from()));
            if (!row.valid()
                    || (matrix.isPresent() && back != null && back.nauticalMiles() == distance.nauticalMiles())) {
                continue;
            }
            if (distance.from().equals(distance.to())) {
                if (distance.nauticalMiles() > 0) {
                    row.fail(
                            "to",
                            "the distance from " + distance.to()
                                    + " to itself must be 0; correct the port, or delete it");
                }
                continue;
            }
            List<String> pair = List.of(distance.from(), distance.to());
            Distance first = distances.get(pair);
            boolean anotherWay = first != null && !first.via().equals(distance.via());
            Distance earlier = distances.putIfAbsent(
                    anotherWay ? List.of(distance.from(), distance.to(), String.join("+", distance.via())) : pair,
                    distance);
            if (earlier == null) {
                // A way round may have any length, so only a pair's first row is held against the others.
                if (!anotherWay) {
                    used.add(row);
                }
            } else if (!earlier.equals(distance)) {
                row.fail(
                        "nautical_miles",
                        "an earlier row gives "
                                + Cell.of(earlier.nauticalMiles()).text() + " miles from " + distance.from() + " to "
                                + distance.to() + "; keep one");
            }
        }
        rowsRead.accept(used);
        return List.copyOf(distances.values());
    }

    /** A case's distances as a table that can be read back: a list, or a matrix where a list would have too many rows. */
    public static Grid grid(Case feederCase) {
        String title = CaseTable.DISTANCES.title();
        if (feederCase.distances().size() < Limits.MAX_ROWS) {
            return Grid.of(title, Distance.class, feederCase.distances());
        }
        List<String> header = new ArrayList<>(List.of("nautical miles"));
        Map<String, List<@Nullable Object>> rows = new LinkedHashMap<>();
        Map<String, Integer> columns = new HashMap<>();
        for (Port port : feederCase.ports()) {
            columns.put(port.port(), header.size());
            header.add(port.port());
            List<@Nullable Object> row =
                    new ArrayList<>(Collections.nCopies(feederCase.ports().size() + 1, null));
            row.set(0, port.port());
            rows.put(port.port(), row);
        }
        // Backwards, so that of a pair's ways the first is left standing.
        for (int i = feederCase.distances().size() - 1; i >= 0; i--) {
            Distance distance = feederCase.distances().get(i);
            Objects.requireNonNull(rows.get(distance.from()))
                    .set(Objects.requireNonNull(columns.get(distance.to())), distance.nauticalMiles());
        }
        return new Grid(title, header, List.copyOf(rows.values()));
    }

    /** The matrix's cells as rows of a list. Its header is the first line with ports and without figures. */
    private static Optional<Sheet> listOfMatrix(Sheet sheet, Names ports, Reading reading) {
        List<Line> lines = sheet.lines();
        for (int top = 0; top < Math.min(lines.size() - 1, MAX_LINES_ABOVE); top++) {
            List<Cell> cells = lines.get(top).cells();
            if (cells.stream()
                                    .filter(cell -> !cell.blank()
                                            && ports.find(cell.text()).isPresent())
                                    .count()
                            >= 2
                    && cells.stream()
                            .noneMatch(cell -> cell.text().matches("[\\d.,]+")
                                    && ports.find(cell.text()).isEmpty())) {
                return Optional.of(sheet.withLines(pairs(sheet, top, ports, reading)));
            }
        }
        return Optional.empty();
    }

    private static List<Line> pairs(Sheet sheet, int top, Names ports, Reading reading) {
        Line header = sheet.lines().get(top);
        Line next = sheet.lines().get(top + 1);
        int side = IntStream.range(0, next.cells().size())
                .filter(i -> !next.cell(i).blank())
                .findFirst()
                .orElse(0);
        // R writes no corner cell, so that its header is one short.
        int shift = ports.find(header.cell(side).text()).isPresent()
                        && next.cells().size() > header.cells().size()
                ? 1
                : 0;
        List<Integer> columns = IntStream.range(side + 1, header.cells().size() + shift)
                .filter(i ->
                        !header.cell(i - shift).blank() && known(header.cell(i - shift), header, sheet, ports, reading))
                .boxed()
                .toList();
        // The corner may give the unit.
        String corner = shift == 0 ? header.cell(side).text() : "";
        String miles = corner.matches("(?i).*\\b(km|kilomet(er|re)s?)\\b.*") ? "nautical_miles (km)" : "nautical_miles";
        List<Line> pairs = new ArrayList<>(
                List.of(new Line(0, Stream.of("from", "to", miles).map(Cell::of).toList())));
        for (Line line : sheet.lines().subList(top + 1, sheet.lines().size())) {
            if (line.cells().stream().skip(header.cells().size() + shift).anyMatch(cell -> !cell.blank())) {
                reading.fail(
                        sheet.name(),
                        line.number(),
                        null,
                        "the row has more values than the matrix has ports; put quotes around a value that holds the separator");
            } else if (known(line.cell(side), line, sheet, ports, reading)) {
                columns.stream()
                        .filter(i -> !NO_DISTANCE.contains(line.cell(i).text()))
                        .forEach(i -> pairs.add(new Line(
                                line.number(), List.of(line.cell(side), header.cell(i - shift), line.cell(i)))));
            }
        }
        return pairs;
    }

    private static boolean known(Cell port, Line line, Sheet sheet, Names ports, Reading reading) {
        boolean known = ports.find(port.text()).isPresent();
        if (!known) {
            reading.fail(sheet.name(), line.number(), null, ports.unknown(port.text()));
        }
        return known;
    }
}
