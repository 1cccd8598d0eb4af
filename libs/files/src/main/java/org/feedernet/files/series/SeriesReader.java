package org.feedernet.files.series;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.feedernet.files.periods.Crosstab;
import org.feedernet.files.periods.Outline;
import org.feedernet.files.periods.PeriodColumn;
import org.feedernet.files.periods.RunningTotals;
import org.feedernet.files.periods.YearAndPart;
import org.feedernet.files.table.Cell;
import org.feedernet.files.table.Column;
import org.feedernet.files.table.Reading;
import org.feedernet.files.table.Row;
import org.feedernet.files.table.Sheet;
import org.feedernet.files.table.Sheet.Line;
import org.feedernet.files.table.Table;
import org.feedernet.files.table.Upload;
import org.feedernet.files.table.Weeks;
import org.feedernet.model.Spelling;

/** Reads a table of {@code series,date,value}, in which the series is optional and the columns may have other names. */
public final class SeriesReader {
    static final double LARGEST = 1e15;

    private static final Set<String> MISSING = Set.of(":", "-", "–", "..", "...", "nan", "#n/a");

    private SeriesReader() {}

    /** Each series' values by date, in the order of the file. A blank value is a missing one, and is left out. */
    public static Map<String, NavigableMap<LocalDate, Double>> read(
            Upload upload, SeriesColumns named, Consumer<String> warnings) {
        Reading reading = new Reading(warnings);
        List<Sheet> sheets = upload.sheets(reading);
        Sheet sheet = sheets.stream()
                .filter(each -> SeriesLayout.headerIndex(each, named).isPresent()
                        || Crosstab.in(each, reading).isPresent())
                .max(Comparator.comparingInt(each -> each.lines().size()))
                .or(() -> sheets.stream().findFirst())
                .orElse(new Sheet(upload.name(), "", Sheet.UNSEPARATED, false, List.of()));
        if (sheets.size() > 1) {
            reading.warn(upload.name(), null, "read the longest of its tables, " + sheet.title());
        }
        Map<String, NavigableMap<LocalDate, Double>> series = StackedSeries.fits(sheet)
                ? StackedSeries.read(sheet, reading)
                : Crosstab.in(sheet, reading)
                        .map(table -> read(listed(sheet, table, named, reading), SeriesColumns.FOUND, reading))
                        .orElseGet(() -> read(sheet, named, reading));
        if (series.isEmpty() && !reading.failed()) {
            reading.fail(sheet.name(), null, null, "there are no values below the header");
        }
        reading.finish();
        series.forEach((name, values) -> {
            if (RunningTotals.in(values)) {
                reading.doubt(sheet.name(), null, null, name + RunningTotals.DOUBT);
            }
        });
        return series;
    }

    private static Map<String, NavigableMap<LocalDate, Double>> read(
            Sheet sheet, SeriesColumns named, Reading reading) {
        SeriesLayout layout = new SeriesLayout(sheet, named);
        String date = layout.nameOf(layout.date);
        String value = layout.nameOf(layout.value);
        List<Line> lines = tidied(layout, sheet, reading);
        List<Column> columns = new ArrayList<>(List.of(
                Weeks.heads(date)
                        ? Column.date(date).preferring(day -> day.getDayOfWeek() == DayOfWeek.MONDAY)
                        : Column.month(date),
                Column.number(value, 0, LARGEST).optional()));
        if (layout.series >= 0) {
            columns.add(Column.text(layout.nameOf(layout.series)));
            // A series may be called Total, like any other.
            reading.expect(lines.stream()
                    .filter(line -> !line.cell(layout.date).blank())
                    .map(line -> line.cell(layout.series).text())
                    .distinct()
                    .toList());
        }
        Map<String, NavigableMap<LocalDate, Double>> all = new LinkedHashMap<>();
        Map<String, String> spellings = new HashMap<>();
        for (Row row : Table.read(sheet.withLines(lines), columns, reading).orElse(List.of())) {
            Double figure = row.findNumber(value);
            if (row.valid() && figure != null) {
                String written = layout.series < 0 ? value : row.text(layout.nameOf(layout.series));
                String name = spellings.computeIfAbsent(written.toLowerCase(Locale.ROOT), key -> written);
                Double earlier =
                        all.computeIfAbsent(name, key -> new TreeMap<>()).putIfAbsent(row.date(date), figure);
                if (earlier != null && !earlier.equals(figure)) {
                    row.fail(
                            date,
                            row.date(date) + " is there twice with different values; keep one"
                                    + (layout.series < 0 ? ", or tell the series apart with --series-column" : ""));
                }
            }
        }
        return all;
    }

    /** A table with periods across its columns, as one of series, date and value. */
    private static Sheet listed(Sheet sheet, Crosstab table, SeriesColumns named, Reading reading) {
        List<Line> lines = new ArrayList<>();
        lines.add(new Line(
                table.headerLine(),
                Stream.of("series", "date", "value").map(Cell::of).toList()));
        List<Crosstab.Entry> entries = table.entries();
        Predicate<Crosstab.Entry> chosen = entry -> named.value() != null
                && Stream.concat(entry.names().stream(), Stream.of(entry.measure()))
                        .anyMatch(name -> Spelling.fold(name).equals(Spelling.fold(named.value())));
        for (Crosstab.Entry entry : entries.stream().anyMatch(chosen)
                ? entries.stream().filter(chosen).toList()
                : entries) {
            String name = (String.join(" ", entry.names()) + " " + entry.measure()).strip();
            lines.add(new Line(
                    entry.line(), List.of(Cell.of(name.isEmpty() ? "value" : name), entry.period(), entry.value())));
        }
        reading.finish();
        return sheet.withLines(lines);
    }

    /** The header and the rows, with every period written as the table reader knows it. */
    private static List<Line> tidied(SeriesLayout layout, Sheet sheet, Reading reading) {
        List<Line> body = Outline.filledDown(layout.body, layout.series, sheet.name(), reading).stream()
                .filter(line -> !line.cells().equals(layout.header.cells()))
                .filter(line ->
                        !line.cells().stream().allMatch(cell -> cell.text().matches("-?")))
                .toList();
        List<Line> dated = layout.year >= 0
                ? new YearAndPart(sheet.name(), layout.header, layout.year, layout.date, reading).joined(body)
                : new PeriodColumn(sheet.name(), layout.nameOf(layout.date), layout.date, reading).plain(body);
        List<Line> lines = new ArrayList<>(List.of(layout.usedHeader()));
        for (Line line : dated) {
            boolean missing = MISSING.contains(line.cell(layout.value).text().toLowerCase(Locale.ROOT));
            lines.add(missing ? line.with(layout.value, Cell.BLANK) : Outline.withoutFlag(line, layout.value));
        }
        return lines;
    }
}
