package org.feedernet.files.series;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.feedernet.files.table.Cell;
import org.feedernet.files.table.Column;
import org.feedernet.files.table.Reading;
import org.feedernet.files.table.Row;
import org.feedernet.files.table.Sheet;
import org.feedernet.files.table.Sheet.Line;
import org.feedernet.files.table.Table;
import org.feedernet.files.table.Upload;
import org.feedernet.model.Spelling;

/** Reads a table of {@code series,date,value}, in which the series is optional and the columns may have other names. */
public final class SeriesReader {
    static final double LARGEST = 1e15;

    private static final Pattern QUARTER =
            Pattern.compile("(?i)(\\d{4})[-/. ]?Q([1-4])|(?:Q([1-4])|([1-4])Q)[-/. ]?(\\d{4})");
    private static final Pattern WEEK = Pattern.compile("(?i)\\d{4}-?W\\d\\d");
    private static final Set<String> WHOLE_YEAR = Set.of("", "all", "total", "year", "annual", "ytd");
    private static final Set<String> MISSING = Set.of("-", "–", "..", "...", "nan", "#n/a");

    private SeriesReader() {}

    /** Each series' values by date, in the order of the file. A blank value is a missing one, and is left out. */
    public static Map<String, NavigableMap<LocalDate, Double>> read(
            Upload upload, SeriesColumns named, Consumer<String> warnings) {
        Reading reading = new Reading(warnings);
        List<Sheet> sheets = upload.sheets(reading);
        Sheet sheet = sheets.stream()
                .filter(each -> SeriesLayout.headerIndex(each, named).isPresent())
                .max(Comparator.comparingInt(each -> each.lines().size()))
                .or(() -> sheets.stream().findFirst())
                .orElse(new Sheet(upload.name(), "", Sheet.UNSEPARATED, false, List.of()));
        if (sheets.size() > 1) {
            reading.warn(upload.name(), null, "read the longest of its tables, " + sheet.title());
        }
        Map<String, NavigableMap<LocalDate, Double>> series = StackedSeries.fits(sheet)
                ? StackedSeries.read(sheet, reading)
                : read(sheet, new SeriesLayout(sheet, named), reading);
        if (series.isEmpty() && !reading.failed()) {
            reading.fail(sheet.name(), null, null, "there are no values below the header");
        }
        reading.finish();
        return series;
    }

    private static Map<String, NavigableMap<LocalDate, Double>> read(
            Sheet sheet, SeriesLayout layout, Reading reading) {
        String date = layout.nameOf(layout.date);
        String value = layout.nameOf(layout.value);
        List<Line> lines = tidied(layout, sheet, reading);
        boolean isoWeeks = lines.stream()
                .anyMatch(line -> WEEK.matcher(line.cell(layout.date).text()).matches());
        List<Column> columns = new ArrayList<>(List.of(
                isoWeeks ? Column.date(date) : Column.month(date),
                Column.number(value, 0, LARGEST).optional()));
        if (layout.series >= 0) {
            columns.add(Column.text(layout.nameOf(layout.series)));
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

    /** The header and the rows, with years, quarters and dates in two columns written as the table reader knows them. */
    private static List<Line> tidied(SeriesLayout layout, Sheet sheet, Reading reading) {
        List<Line> lines = new ArrayList<>(List.of(layout.usedHeader()));
        boolean finerThanYears = layout.year >= 0
                || layout.body.stream()
                                .filter(line -> line.cell(layout.date).text().matches(".*\\d\\D+\\d.*|\\p{L}+\\W\\d+"))
                                .count()
                        > 1;
        String year = "";
        int yearlyRows = 0;
        for (Line line : layout.body) {
            String text = line.cell(layout.date).text();
            // A year is often written only beside its first month.
            year = line.cell(layout.year).blank()
                    ? year
                    : line.cell(layout.year).text();
            boolean wholeYear = layout.year >= 0 ? WHOLE_YEAR.contains(Spelling.fold(text)) : text.matches("\\d{4}");
            if (wholeYear && finerThanYears) {
                yearlyRows++;
            } else if (!line.cells().equals(layout.header.cells())) {
                String date = layout.year >= 0
                        ? joined(year, text, layout.nameOf(layout.date))
                        : wholeYear ? text + "-01" : text;
                Line dated = with(line, layout.date, quarterAsMonth(date));
                lines.add(
                        MISSING.contains(line.cell(layout.value).text().toLowerCase(Locale.ROOT))
                                ? with(dated, layout.value, "")
                                : dated);
            }
        }
        if (yearlyRows > 0) {
            reading.warn(sheet.name(), null, yearlyRows + " row(s) for whole years skipped");
        }
        return lines;
    }

    private static String joined(String year, String part, String columnName) {
        String number = part.replaceFirst("^[MmQqWw](?=\\d)", "");
        if (!number.matches("\\d{1,2}")) {
            return part + " " + year;
        }
        char unit = Character.toUpperCase((number.equals(part) ? columnName : part).charAt(0));
        int count = Integer.parseInt(number);
        return year + (unit == 'Q' ? "-Q" + count : (unit == 'W' ? "-W" : "-") + (count < 10 ? "0" : "") + count);
    }

    private static String quarterAsMonth(String date) {
        Matcher parts = QUARTER.matcher(date);
        if (!parts.matches()) {
            return date;
        }
        String quarter = Stream.of(2, 3, 4)
                .map(parts::group)
                .filter(Objects::nonNull)
                .findFirst()
                .orElseThrow();
        return Objects.requireNonNullElse(parts.group(1), parts.group(5)) + "-" + (3 * Integer.parseInt(quarter) - 2);
    }

    private static Line with(Line line, int column, String text) {
        if (line.cell(column).text().equals(text)) {
            return line;
        }
        List<Cell> cells = new ArrayList<>(line.cells());
        cells.addAll(Collections.nCopies(Math.max(0, column + 1 - cells.size()), Cell.BLANK));
        cells.set(column, Cell.of(text));
        return new Line(line.number(), cells);
    }
}
