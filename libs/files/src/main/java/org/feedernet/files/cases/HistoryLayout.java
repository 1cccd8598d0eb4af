package org.feedernet.files.cases;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.feedernet.files.periods.Crosstab;
import org.feedernet.files.periods.Outline;
import org.feedernet.files.periods.YearAndPart;
import org.feedernet.files.periods.YearLabel;
import org.feedernet.files.table.Cell;
import org.feedernet.files.table.Column;
import org.feedernet.files.table.Reading;
import org.feedernet.files.table.Sheet;
import org.feedernet.files.table.Sheet.Line;
import org.feedernet.files.table.Table;

/** Puts a table of history, with one or two names, a period and one or two figures, into its plain form of a row for each. */
final class HistoryLayout {
    private static final Pattern DIRECTION = Pattern.compile("(?i)(?:(imports?|inbound)|exports?|outbound)(?!\\p{L})");

    private final Sheet sheet;
    private final List<Column> columns;
    private final List<Column> names;
    private final Column period;
    private final List<Column> figures;
    private final Reading reading;

    private HistoryLayout(Sheet sheet, List<Column> columns, Column period, Reading reading) {
        this.sheet = sheet;
        this.columns = columns;
        this.period = period;
        this.reading = reading;
        names = columns.stream()
                .filter(column -> column.kind() == Column.Kind.TEXT || column.kind() == Column.Kind.LIST)
                .toList();
        figures = columns.stream()
                .filter(column -> column.kind() == Column.Kind.NUMBER)
                .toList();
    }

    /** The same sheet, where it is no table of history or is plain already. */
    static Sheet plain(Sheet sheet, List<Column> columns, Reading reading) {
        return columns.stream()
                .filter(column -> List.of("year", "month", "week_start").contains(column.name()))
                .findFirst()
                .filter(period -> !sheet.lines().isEmpty())
                .map(period -> new HistoryLayout(sheet, columns, period, reading).plain())
                .orElse(sheet);
    }

    private Sheet plain() {
        Optional<Crosstab> across = Table.fits(sheet, columns) ? Optional.empty() : Crosstab.in(sheet, reading);
        return across.map(this::listed)
                .or(() -> Table.header(sheet, columns).map(header -> tidied(header.getKey(), header.getValue())))
                .map(sheet::withLines)
                .map(this::withoutFlags)
                .orElse(sheet);
    }

    private Sheet withoutFlags(Sheet listed) {
        List<Line> lines = new ArrayList<>(listed.lines());
        Table.header(listed, columns)
                .ifPresent(header -> columns.stream()
                        .filter(column -> !names.contains(column))
                        .mapToInt(column -> find(header.getValue(), column))
                        .forEach(at -> lines.replaceAll(line -> Outline.withoutFlag(line, at))));
        return listed.withLines(lines);
    }

    private List<Line> tidied(int last, Line header) {
        List<Line> body = Outline.withoutFootnotes(
                sheet.lines().subList(last + 1, sheet.lines().size()));
        int periodAt = find(header, period);
        int yearAt = IntStream.range(0, header.cells().size())
                .filter(at -> at != periodAt && YearLabel.heads(header.cell(at).text()))
                .findFirst()
                .orElse(-1);
        List<Line> lines = new ArrayList<>(sheet.lines().subList(0, last + 1));
        for (Column name : names) {
            body = Outline.filledDown(body, find(header, name), sheet.name(), reading);
        }
        if (yearAt >= 0
                && periodAt >= 0
                && YearAndPart.lacksYears(body, periodAt, header.cell(periodAt).text())) {
            body = new YearAndPart(sheet.name(), header, yearAt, periodAt, reading).joined(body);
            lines = new ArrayList<>(List.of(header.with(yearAt, Cell.BLANK)));
        } else {
            body = Outline.filledDown(body, periodAt, sheet.name(), reading);
        }
        lines.addAll(body);
        return lines;
    }

    private static int find(Line header, Column column) {
        return IntStream.range(0, header.cells().size())
                .filter(at -> column.isCalled(header.cell(at).text()))
                .findFirst()
                .orElse(-1);
    }

    private List<Line> listed(Crosstab table) {
        List<Cell> header = new ArrayList<>();
        names.forEach(name -> header.add(Cell.of(name.name())));
        header.add(Cell.of(period.name()));
        int firstFigure = header.size();
        figures.forEach(figure -> header.add(Cell.of(figure.name())));
        List<String> sides = table.nameHeaders();
        List<Integer> named = names.stream()
                .map(name -> IntStream.range(0, sides.size())
                        .filter(at -> name.isCalled(sides.get(at)))
                        .findFirst()
                        .orElse(names.indexOf(name)))
                .toList();
        Map<List<Object>, Line> rows = new LinkedHashMap<>();
        for (Crosstab.Entry entry : table.entries()) {
            String label = entry.names().stream()
                    .filter(text -> DIRECTION.matcher(text).lookingAt() && !reading.isName(text))
                    .findFirst()
                    .orElse(entry.measure());
            Matcher direction = DIRECTION.matcher(label);
            if (sides.size() < names.size() || direction.find() != (figures.size() == 2)) {
                reading.fail(
                        sheet.name(),
                        entry.line(),
                        null,
                        "with periods across the columns, each row needs its "
                                + names.stream().map(Column::name).collect(Collectors.joining(" and "))
                                + (figures.size() == 2
                                        ? ", and each figure the word Import or Export, in a column of the row or in a row of the header"
                                        : ", and one figure for each period"
                                                + (names.size() == 1 ? ": imports and exports together" : "")));
                return List.of(new Line(0, header));
            }
            int at = figures.size() == 2 && direction.group(1) == null ? firstFigure + 1 : firstFigure;
            String unit = direction.replaceAll("").replaceAll("[()\\[\\]]", "").strip();
            if (!unit.isEmpty()) {
                header.set(at, Cell.of(figures.get(at - firstFigure).name() + " (" + unit + ")"));
            }
            if (!entry.value().blank() && !entry.value().text().matches("(?i)[-–]|\\.{2,3}|n/a")) {
                List<Cell> cells = new ArrayList<>();
                named.forEach(side -> cells.add(Cell.of(entry.names().get(side))));
                cells.add(entry.period());
                cells.addAll(Collections.nCopies(figures.size(), Cell.BLANK));
                List<Object> key = List.copyOf(cells.subList(0, firstFigure));
                Line row = rows.getOrDefault(key, new Line(entry.line(), cells));
                // A figure that is given twice gets a row of its own, for the reader to refuse.
                rows.put(
                        row.cell(at).blank() ? key : List.of(rows.size()),
                        new Line(row.cell(at).blank() ? row.number() : entry.line(), row.cells())
                                .with(at, entry.value()));
            }
        }
        List<Line> lines = new ArrayList<>(List.of(new Line(0, header)));
        lines.addAll(rows.values());
        return lines;
    }
}
