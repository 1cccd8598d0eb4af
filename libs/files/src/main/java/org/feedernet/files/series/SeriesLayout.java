package org.feedernet.files.series;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.feedernet.files.periods.Outline;
import org.feedernet.files.periods.PeriodNames;
import org.feedernet.files.periods.YearAndPart;
import org.feedernet.files.periods.YearLabel;
import org.feedernet.files.table.Cell;
import org.feedernet.files.table.Dates;
import org.feedernet.files.table.Headings;
import org.feedernet.files.table.Sheet;
import org.feedernet.files.table.Sheet.Line;
import org.feedernet.model.InputError;
import org.feedernet.model.InvalidInputException;
import org.feedernet.model.Spelling;

/** Which line of a sheet is its header, and which columns hold the date, the value and the name of the series. */
final class SeriesLayout {
    private static final int MOST_LINES_ABOVE = 40;
    private static final List<String> SERIES_NAMES = List.of("series", "terminal", "port", "name", "uniqueid");
    private static final Pattern FIGURE = Pattern.compile("[-+]?[.,]?\\p{Nd}[\\p{Nd}.,'’ ]*([eE][-+]?\\d+)?%?");

    final Line header;
    final List<Line> body;
    final int date;
    /** The column that gives the year which the date column leaves out, or -1. */
    final int year;

    final int value;
    /** -1 where the table holds one series. */
    final int series;

    private final String file;

    SeriesLayout(Sheet sheet, SeriesColumns named) {
        file = sheet.name();
        int at = headerIndex(sheet, named)
                .orElseThrow(() -> new InvalidInputException(List.of(new InputError(
                        file,
                        null,
                        null,
                        (sheet.lines().isEmpty() ? "this is empty" : "no row names the columns")
                                + "; it needs a header with date and value, and may have series"))));
        Line joined = sheet.lines().get(at);
        while (at + 2 < sheet.lines().size() && groups(joined, sheet.lines().get(at + 1))) {
            joined = Headings.joined(joined, sheet.lines().get(++at), text -> false);
        }
        header = joined;
        body = Outline.withoutFootnotes(
                sheet.lines().subList(at + 1, sheet.lines().size()));
        int yearColumn = IntStream.range(0, header.cells().size())
                .filter(i -> YearLabel.heads(header.cell(i).text()))
                .findFirst()
                .orElse(-1);
        int part = first(header, PeriodNames.PARTS);
        int dated = named.date() == null ? Math.max(0, first(header, PeriodNames.DATES)) : require(named.date());
        boolean split = yearColumn >= 0
                && part >= 0
                && (dated == yearColumn || dated == part)
                && YearAndPart.lacksYears(body, part, header.cell(part).text());
        date = split ? part : dated;
        year = split ? yearColumn : -1;
        series = named.series() == null ? first(header, SERIES_NAMES) : require(named.series());
        value = named.value() == null ? onlyValueColumn() : require(named.value());
        if (value == date || value == series || date == series) {
            throw refusal(
                    "the date, the value and the series need a column each; name them with --date-column and --value-column");
        }
        if (nameOf(value).equals(nameOf(date)) || (series >= 0 && nameOf(value).equals(nameOf(series)))) {
            throw refusal("two columns are called " + header.cell(value).quoted() + "; rename one");
        }
    }

    /** The first line that names a known column, or else the first of several cells without a figure. */
    static Optional<Integer> headerIndex(Sheet sheet, SeriesColumns named) {
        List<Integer> wide = IntStream.range(0, Math.min(sheet.lines().size(), MOST_LINES_ABOVE))
                .filter(i -> sheet.lines().get(i).cells().size() > 1)
                .boxed()
                .toList();
        List<String> names = named.value() != null
                ? List.of(named.value())
                : named.date() != null ? List.of(named.date()) : PeriodNames.DATES;
        Predicate<Line> wordy =
                line -> line.cells().stream().noneMatch(cell -> cell.text().matches("[\\d.,:/ -]+"));
        return Stream.of(names, PeriodNames.DATES)
                .flatMap(wanted -> wide.stream()
                        .filter(i -> first(sheet.lines().get(i), wanted) >= 0
                                && wordy.test(sheet.lines().get(i))))
                .findFirst()
                .map(i ->
                        i > 0 && groups(sheet.lines().get(i - 1), sheet.lines().get(i)) ? i - 1 : i)
                .or(() -> wide.stream()
                        .filter(i -> wordy.test(sheet.lines().get(i))
                                && !sheet.lines().get(i).cell(1).blank())
                        .findFirst());
    }

    /** Whether a line holds headings for groups of the columns below it, without which two would have one name. */
    private static boolean groups(Line upper, Line lower) {
        List<Cell> names = lower.cells().stream().filter(cell -> !cell.blank()).toList();
        return continues(upper, lower)
                || (upper.cell(0).blank()
                        && Headings.wordy(upper)
                        && names.stream().distinct().count() < names.size());
    }

    /** Whether a line is the rest of the header: words under some headings, and nothing of its own under the first. */
    private static boolean continues(Line header, Line line) {
        return header.number() > 0
                && (line.cell(0).blank() || line.cell(0).equals(header.cell(0)))
                && !line.cells().equals(header.cells())
                && Headings.wordy(line)
                && line.cells().stream().skip(1).anyMatch(cell -> !cell.blank() && !Headings.isUnit(cell))
                && line.cells().stream()
                        .noneMatch(cell -> Dates.monthNamed(cell.text()).isPresent());
    }

    static boolean namesADate(Line line) {
        return first(line, PeriodNames.DATES) >= 0;
    }

    String nameOf(int column) {
        return header.cell(column).blank()
                ? "column " + (column + 1)
                : header.cell(column).text();
    }

    /** The header with the other columns blank: published tables have many, and none is worth a warning. */
    Line usedHeader() {
        List<String> used = IntStream.of(date, value, series)
                .filter(column -> column >= 0)
                .mapToObj(this::nameOf)
                .toList();
        return new Line(
                header.number(),
                IntStream.range(0, header.cells().size())
                        .mapToObj(this::nameOf)
                        .map(name -> used.contains(name) ? Cell.of(name) : Cell.BLANK)
                        .toList());
    }

    private int onlyValueColumn() {
        int named = first(header, List.of("value", "obsvalue"));
        if (named >= 0) {
            return named;
        }
        List<Integer> others = IntStream.range(0, header.cells().size())
                .filter(i -> i != date
                        && i != series
                        && i != year
                        && !header.cell(i).blank()
                        && !PeriodNames.DATES.contains(
                                Spelling.fold(header.cell(i).text())))
                .boxed()
                .toList();
        List<Integer> figures = others.size() == 1
                ? others
                : others.stream().filter(i -> mostly(i, FIGURE)).toList();
        if (figures.size() != 1) {
            throw refusal(
                    figures.isEmpty()
                            ? "no column holds figures; name one with --value-column"
                            : "several columns hold figures; choose one with --value-column: "
                                    + quoted(figures.stream().map(header::cell)));
        }
        return figures.get(0);
    }

    private boolean mostly(int column, Pattern form) {
        List<Cell> filled = body.stream()
                .map(line -> line.cell(column))
                .filter(cell -> !cell.blank())
                .limit(1000)
                .toList();
        return 2
                        * filled.stream()
                                .filter(cell -> cell.text().length() < 40
                                        && form.matcher(cell.text()).matches())
                                .count()
                > filled.size();
    }

    private int require(String name) {
        int column = first(header, List.of(name));
        if (column < 0) {
            throw refusal(Spelling.unknown(
                            "column",
                            name,
                            header.cells().stream().map(Cell::text).toList()) + " (the header has "
                    + quoted(header.cells().stream()) + ")");
        }
        return column;
    }

    /** The column of the first name that is there, in any case and spacing, with or without a note in brackets. */
    private static int first(Line line, List<String> names) {
        List<String> whole =
                line.cells().stream().map(cell -> Spelling.fold(cell.text())).toList();
        List<String> bare = line.cells().stream()
                .map(cell -> Spelling.fold(cell.text().replaceFirst("[(\\[].*", "")))
                .toList();
        return names.stream()
                .map(Spelling::fold)
                .map(name -> whole.contains(name) ? whole.indexOf(name) : bare.indexOf(name))
                .filter(column -> column >= 0)
                .findFirst()
                .orElse(-1);
    }

    private static String quoted(Stream<Cell> cells) {
        return cells.filter(cell -> !cell.blank()).limit(30).map(Cell::quoted).collect(Collectors.joining(", "));
    }

    private InvalidInputException refusal(String message) {
        return new InvalidInputException(
                List.of(new InputError(file, header.number() == 0 ? null : header.number(), null, message)));
    }
}
