package org.feedernet.files.periods;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.feedernet.files.table.Cell;
import org.feedernet.files.table.Dates;
import org.feedernet.files.table.Headings;
import org.feedernet.files.table.Sheet.Line;
import org.feedernet.files.table.Weeks;

/** A header with periods across its columns. It may run over three lines: years, months, and what is measured. */
final class PeriodHeader {
    private static final int MAX_LINES_ABOVE = 40;
    private static final int MAX_DEPTH = 3;
    private static final Pattern YEAR = Pattern.compile("(?i)(FY ?)?(?<!\\d)(19|20)\\d\\d([/–-]\\d{2,4})?(?!\\d)");

    private final List<Line> lines;
    private final int first;
    private final int last;
    private final int sideWidth;
    private final List<Heading> columns = new ArrayList<>();
    private final String partName;

    /**
     * What the header says of one column of figures; what it does not say is empty.
     *
     * @param part a month, quarter or week without its year
     * @param whole a period with its year
     */
    record Heading(int at, String year, String part, String whole, String measure) {}

    private PeriodHeader(List<Line> lines, int periodsAt, int sideWidth) {
        this.lines = lines;
        this.sideWidth = sideWidth;
        first = periodsAt > 0 && isGroupLine(lines.get(periodsAt - 1)) ? periodsAt - 1 : periodsAt;
        int end = periodsAt;
        while (end + 2 < lines.size() && end + 1 - first < MAX_DEPTH && continuesHeader(lines.get(end + 1))) {
            end++;
        }
        last = end;
        partName = IntStream.rangeClosed(first, last).anyMatch(i -> counted(lines.get(i)) > 12) ? "week" : "month";
        int width = IntStream.rangeClosed(first, last)
                .map(i -> lines.get(i).cells().size())
                .max()
                .orElse(0);
        String[] labels = new String[last - first + 1];
        boolean[] ofParts = new boolean[labels.length];
        for (int i = 0; i < labels.length; i++) {
            // "Out" is October in Portuguese, but not beside "In".
            Line line = lines.get(first + i);
            ofParts[i] = line.cells().stream()
                            .skip(sideWidth)
                            .map(Cell::text)
                            .filter(PeriodHeader::isPart)
                            .distinct()
                            .count()
                    > 1;
        }
        for (int at = sideWidth; at < width; at++) {
            // A heading stands for the blanks to its right, until one above it changes.
            boolean carry = at > sideWidth;
            for (int i = 0; i < labels.length; i++) {
                Cell cell = lines.get(first + i).cell(at);
                labels[i] = cell.blank() && carry && i < labels.length - 1 ? labels[i] : cell.text();
                carry &= cell.blank();
            }
            heading(at, labels, ofParts).ifPresent(columns::add);
        }
        // Beside finer periods, a column for a whole year is their total.
        if (columns.stream()
                .anyMatch(column -> !column.part().isEmpty() || !column.whole().isEmpty())) {
            columns.removeIf(column -> column.part().isEmpty() && column.whole().isEmpty());
        }
        if (columns.stream().anyMatch(column -> Dates.isMonthOrDay(column.whole()))) {
            columns.removeIf(column -> !Dates.isMonthOrDay(column.whole()));
        }
    }

    /** The lines with those periods written plainly that only their neighbours explain: 202501 among weeks, and Roman numerals. */
    static List<Line> spelledOut(List<Line> lines) {
        List<Line> plain = new ArrayList<>(lines);
        for (int i = 0; i < Math.min(lines.size(), MAX_LINES_ABOVE); i++) {
            List<String> labels = lines.get(i).cells().stream().map(Cell::text).toList();
            int numerals = PartOfYear.romanCount(labels);
            List<String> figures =
                    labels.stream().filter(label -> label.matches("[\\d.,]+")).toList();
            boolean weeks = figures.size() > 1
                    && figures.stream().allMatch(label -> label.matches("(19|20)\\d\\d[0-5]\\d"))
                    && labels.stream()
                            .anyMatch(label -> Weeks.certain(label)
                                    || (Weeks.heads(label) && !label.matches("(?i).*(per |/|weekly).*")));
            for (int at = 0, count = 0; at < labels.size(); at++) {
                String label = labels.get(at);
                if (weeks && figures.contains(label)) {
                    plain.set(i, plain.get(i).with(at, Cell.of(label.substring(0, 4) + "-W" + label.substring(4))));
                } else if ((numerals == 4 || numerals == 12) && label.matches("[IVX]+")) {
                    plain.set(i, plain.get(i).with(at, Cell.of((numerals == 4 ? "Q" : "M") + ++count)));
                }
            }
            if (!Headings.wordy(lines.get(i)) && filled(lines.get(i), 0) > 2) {
                break;
            }
        }
        return plain;
    }

    /** The first line of periods, unless figures or an ordinary header come before it. */
    static Optional<PeriodHeader> find(List<Line> lines) {
        for (int i = 0; i < Math.min(lines.size() - 1, MAX_LINES_ABOVE); i++) {
            Line line = lines.get(i);
            int start = firstPeriod(line);
            boolean underHeader = i > 0
                    && filled(lines.get(i - 1), 0) >= filled(line, 0)
                    && !lines.get(i - 1).cell(start).blank()
                    && !lines.get(i - 1).cell(start).equals(lines.get(i - 1).cell(start + 1));
            if (start >= 0 && !underHeader) {
                return Optional.of(new PeriodHeader(lines, i, start)).filter(header -> header.columns.size() > 1);
            }
            // One year alone may stand above its months.
            if (filled(line, 0) > 2 && !Headings.wordy(line)) {
                break;
            }
        }
        return Optional.empty();
    }

    /** Where the periods of a line begin, if it has several and no figures; else -1. */
    private static int firstPeriod(Line line) {
        if (counted(line) >= 12) {
            return line.cells()
                    .indexOf(line.cells().stream()
                            .filter(cell -> cell.text().matches("0?1"))
                            .findFirst()
                            .orElseThrow());
        }
        List<Integer> periods = new ArrayList<>();
        List<Integer> years = new ArrayList<>();
        for (int at = 0; at < line.cells().size(); at++) {
            String text = line.cell(at).text();
            if (isPeriod(text)) {
                periods.add(at);
                YearLabel.of(text).ifPresent(year -> years.add(year.number()));
            } else if (text.matches("[\\d.,' -]+")) {
                return -1;
            }
        }
        boolean inOrder = years.size() < periods.size()
                || IntStream.range(1, years.size()).allMatch(i -> Math.abs(years.get(i) - years.get(i - 1)) <= 1);
        boolean oneKind = years.isEmpty() || years.size() == periods.size() || periods.size() > 3;
        return periods.stream().map(line::cell).distinct().count() > 1
                        && inOrder
                        && oneKind
                        && 2 * periods.size() >= filled(line, periods.get(0))
                ? periods.get(0)
                : -1;
    }

    /** How far a line counts 1, 2, 3 and on, if it does so to 12, 52 or 53 and has no other figure; else 0. */
    private static int counted(Line line) {
        List<String> figures = line.cells().stream()
                .map(Cell::text)
                .filter(text -> text.matches("[\\d.,]+"))
                .toList();
        return List.of(12, 52, 53).contains(figures.size())
                        && IntStream.range(0, figures.size())
                                .allMatch(i -> figures.get(i).matches("0?" + (i + 1)))
                ? figures.size()
                : 0;
    }

    private static boolean isPeriod(String text) {
        return YearLabel.of(text).isPresent() || isWhole(text) || (!text.matches("(?i)P?\\d+") && isPart(text));
    }

    private static boolean isWhole(String text) {
        return Dates.isMonthOrDay(text) || Quarters.firstMonth(text).isPresent() || Weeks.certain(text);
    }

    private static boolean isPart(String text) {
        return PartOfYear.of(text, "week")
                .filter(part -> part.kind() != PartOfYear.Kind.SUMMARY)
                .isPresent();
    }

    private static long filled(Line line, int from) {
        return line.cells().stream().skip(from).filter(cell -> !cell.blank()).count();
    }

    private boolean isGroupLine(Line line) {
        return filled(line, sideWidth) > 1
                ? Headings.wordy(line)
                : filled(line, sideWidth) == 1
                        && YearLabel.of(line.cell(sideWidth).text()).isPresent();
    }

    /** More periods, or words such as Import and Export. */
    private boolean continuesHeader(Line line) {
        List<String> texts = line.cells().stream()
                .skip(sideWidth)
                .map(Cell::text)
                .filter(text -> !text.isEmpty())
                .toList();
        boolean counts = texts.size() >= 12
                && texts.stream().allMatch(text -> text.matches("0?[1-9]|1[0-2]"))
                && IntStream.range(1, texts.size())
                        .allMatch(i -> Integer.parseInt(texts.get(i)) == Integer.parseInt(texts.get(i - 1)) % 12 + 1);
        return counts
                || (texts.size() > 1
                        && texts.stream()
                                .allMatch(text -> text.matches(".*\\p{L}.*")
                                        && !text.matches("(?i)n/?a|n\\.a\\.|\\d[\\d.,]* ?(teu|ffe)s?")));
    }

    private Optional<Heading> heading(int at, String[] labels, boolean[] ofParts) {
        String year = "";
        String part = "";
        String whole = "";
        List<String> measure = new ArrayList<>();
        for (int i = 0; i < labels.length; i++) {
            String label = labels[i];
            if (YearLabel.of(label).isPresent() && !(Dates.isMonthOrDay(label) && hasMonthsWithYears())) {
                year = label;
            } else if (isWhole(label)) {
                whole = label;
            } else if (ofParts[i] && isPart(label)) {
                part = label;
            } else if (!label.isEmpty() && PartOfYear.isSummary(label)) {
                return Optional.empty();
            } else if (!label.isEmpty()) {
                measure.add(label);
            }
        }
        return Optional.of(new Heading(at, year, part, whole, String.join(" ", measure)))
                .filter(column -> !(column.year() + column.part() + column.whole()).isEmpty());
    }

    /** Tells December 2011 from the fiscal year 2011/12. */
    private boolean hasMonthsWithYears() {
        return lines.subList(first, last + 1).stream()
                .flatMap(line -> line.cells().stream())
                .anyMatch(cell -> Dates.isMonthOrDay(cell.text())
                        && YearLabel.of(cell.text()).isEmpty());
    }

    int last() {
        return last;
    }

    /** How many columns stand to the left of the periods. */
    int sideWidth() {
        return sideWidth;
    }

    List<Heading> columns() {
        return columns;
    }

    /** What bare numbers across the columns count. */
    String partName() {
        return partName;
    }

    /** The header of a column at the side. */
    String side(int at) {
        String text = "";
        for (int i = first; i <= last; i++) {
            text = lines.get(i).cell(at).blank() ? text : lines.get(i).cell(at).text();
        }
        return text;
    }

    /** The year of a title such as "Throughput 2024", if the lines above the figures name just one; else empty. */
    String titleYear() {
        List<String> years = lines.subList(0, last + 1).stream()
                .flatMap(line -> line.cells().stream())
                .flatMap(cell -> YEAR.matcher(cell.text()).results())
                .map(MatchResult::group)
                .distinct()
                .toList();
        return years.size() == 1 ? years.get(0) : "";
    }
}
