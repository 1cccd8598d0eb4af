package org.feedernet.files.periods;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.feedernet.files.periods.PeriodHeader.Heading;
import org.feedernet.files.table.Cell;
import org.feedernet.files.table.Reading;
import org.feedernet.files.table.Sheet;
import org.feedernet.files.table.Sheet.Line;
import org.feedernet.files.table.Totals;

/** A table with periods across its columns, turned into a list of its figures. */
public final class Crosstab {
    private final Sheet sheet;
    private final PeriodHeader header;
    private final List<Line> body;
    private final Reading reading;

    /**
     * One figure of the table.
     *
     * @param names what its row is called, a name for each column at the side that holds no period
     * @param measure what its column's heading says besides the period, such as Imports; may be empty
     * @param period a whole date, month, week or year, as the table reader knows them
     */
    public record Entry(int line, List<String> names, String measure, Cell period, Cell value) {}

    private Crosstab(Sheet sheet, PeriodHeader header, Reading reading) {
        this.sheet = sheet;
        this.header = header;
        this.reading = reading;
        body = sheet.lines().subList(header.last() + 1, sheet.lines().size()).stream()
                .filter(line -> header.columns().stream()
                        .anyMatch(column -> !line.cell(column.at()).text().matches("-?")))
                .filter(line ->
                        !line.cells().equals(sheet.lines().get(header.last()).cells()))
                .toList();
    }

    public static Optional<Crosstab> in(Sheet written, Reading reading) {
        Sheet sheet = written.withLines(PeriodHeader.spelledOut(written.lines()));
        return PeriodHeader.find(sheet.lines()).flatMap(header -> {
            Sheet turned = header.sideWidth() == 0 ? withSideFirst(sheet, header) : sheet;
            return PeriodHeader.find(turned.lines()).map(found -> new Crosstab(turned, found, reading));
        });
    }

    /** Moves the columns that follow the last period to the front. */
    private static Sheet withSideFirst(Sheet sheet, PeriodHeader header) {
        int end = header.columns().get(header.columns().size() - 1).at() + 1;
        int width = Math.max(end, sheet.lines().get(header.last()).cells().size());
        return sheet.withLines(sheet.lines().stream()
                .map(line -> new Line(
                        line.number(),
                        IntStream.range(0, width)
                                .mapToObj(at -> line.cell((at + end) % width))
                                .toList()))
                .toList());
    }

    /** The line that errors in the header are reported at. */
    public int headerLine() {
        return sheet.lines().get(header.last()).number();
    }

    /** The headers of the columns that give the {@code names}. */
    public List<String> nameHeaders() {
        return nameColumns().stream().map(header::side).toList();
    }

    public List<Entry> entries() {
        int yearAt = sideColumn(text -> YearLabel.of(text).isPresent());
        int partAt = partColumn();
        List<Integer> nameColumns = nameColumns();
        List<Entry> cells = new ArrayList<>();
        List<Line> periods = new ArrayList<>();
        String[] side = new String[header.sideWidth()];
        int totals = 0;
        for (Line line : body) {
            if (nameColumns.stream().map(at -> line.cell(at).text()).anyMatch(this::isTotal)) {
                totals++;
                continue;
            }
            // A name or a year is often written only beside the first of its rows.
            for (int at = 0; at < side.length; at++) {
                boolean carried = line.cell(at).blank() && side[at] != null && at < side.length - 1;
                side[at] = carried ? side[at] : line.cell(at).text();
            }
            List<String> names = nameColumns.stream().map(at -> side[at]).toList();
            for (Heading column : header.columns()) {
                String year =
                        !column.year().isEmpty() ? column.year() : yearAt >= 0 ? side[yearAt] : header.titleYear();
                String part = column.part().isEmpty() && partAt >= 0 ? side[partAt] : column.part();
                periods.add(new Line(line.number(), List.of(Cell.of(year), Cell.of(part), Cell.of(cells.size()))));
                cells.add(new Entry(
                        line.number(),
                        names,
                        column.measure(),
                        Cell.of(column.whole().isEmpty() ? year : column.whole()),
                        line.cell(column.at())));
            }
        }
        if (totals > 0) {
            reading.warn(sheet.name(), null, totals + " row(s) of totals skipped");
        }
        boolean split = header.columns().get(0).whole().isEmpty()
                && (partAt >= 0 || !header.columns().get(0).part().isEmpty());
        return split ? dated(cells, periods, yearAt, partAt) : cells;
    }

    /** The periods are lines of a year, a part of it, and the place of their figure among the cells. */
    private List<Entry> dated(List<Entry> cells, List<Line> periods, int yearAt, int partAt) {
        if (periods.stream().allMatch(line -> line.cell(0).blank())) {
            reading.fail(
                    sheet.name(),
                    headerLine(),
                    null,
                    "the periods across the columns have no year; add a column of years, or a row of years above them");
            return List.of();
        }
        Line names = new Line(
                headerLine(),
                Stream.of(
                                yearAt < 0 ? "year" : header.side(yearAt),
                                partAt < 0 ? header.partName() : header.side(partAt))
                        .map(Cell::of)
                        .toList());
        return new YearAndPart(sheet.name(), names, 0, 1, reading)
                .joined(periods).stream()
                        .map(line -> {
                            Entry cell = cells.get(Integer.parseInt(line.cell(2).text()));
                            return new Entry(cell.line(), cell.names(), cell.measure(), line.cell(1), cell.value());
                        })
                        .sorted(Comparator.comparingInt(Entry::line))
                        .toList();
    }

    /** A table of one row may well call it Total. */
    private boolean isTotal(String name) {
        return body.size() > 1 && Totals.labels(name) && !reading.isName(name);
    }

    private int partColumn() {
        return IntStream.range(0, header.sideWidth())
                .filter(at -> header.columns().get(0).part().isEmpty()
                        && header.columns().get(0).whole().isEmpty())
                .filter(at -> YearAndPart.lacksYears(body, at, header.side(at)))
                .filter(at -> !header.side(at).matches("(?i)#|no\\.?|nr\\.?|rank|id"))
                .findFirst()
                .orElse(-1);
    }

    private List<Integer> nameColumns() {
        int yearAt = sideColumn(text -> YearLabel.of(text).isPresent());
        int partAt = partColumn();
        return IntStream.range(0, header.sideWidth())
                .filter(at -> at != yearAt && at != partAt)
                .filter(at -> body.stream().anyMatch(line -> !line.cell(at).blank()))
                .boxed()
                .toList();
    }

    /** The first column at the side most of whose cells pass the test, or -1. */
    private int sideColumn(Predicate<String> test) {
        for (int at = 0; at < header.sideWidth(); at++) {
            int column = at;
            List<String> texts = body.stream()
                    .map(line -> line.cell(column).text())
                    .filter(text -> !PartOfYear.isSummary(text))
                    .toList();
            if (2 * texts.stream().filter(test).count() > texts.size()) {
                return at;
            }
        }
        return -1;
    }
}
