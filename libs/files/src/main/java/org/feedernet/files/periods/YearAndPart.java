package org.feedernet.files.periods;

import java.time.Month;
import java.time.YearMonth;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.feedernet.files.periods.PartOfYear.Kind;
import org.feedernet.files.table.Cell;
import org.feedernet.files.table.Reading;
import org.feedernet.files.table.Sheet.Line;
import org.feedernet.files.table.Totals;
import org.feedernet.files.table.Weeks;

/** Joins a column of years, which may be fiscal, and one of months, quarters or weeks into the calendar's dates. */
public final class YearAndPart {
    private final String file;
    private final Line header;
    private final int yearAt;
    private final int partAt;
    private final Reading reading;

    private record Dated(Line line, YearLabel year, PartOfYear part) {}

    public YearAndPart(String file, Line header, int yearAt, int partAt, Reading reading) {
        this.file = file;
        this.header = header;
        this.yearAt = yearAt;
        this.partAt = partAt;
        this.reading = reading;
    }

    /** Whether most of a column's cells are months, quarters or weeks without a year. */
    public static boolean lacksYears(List<Line> lines, int column, String header) {
        List<String> texts = lines.stream()
                .map(line -> line.cell(column).text())
                .filter(text -> !PartOfYear.isSummary(text))
                .limit(1000)
                .toList();
        return 2
                        * texts.stream()
                                .filter(text -> PartOfYear.of(text, header).isPresent())
                                .count()
                > texts.size();
    }

    /** The lines with a whole date in place of the part. Summaries are left out, and so are the lines with an error. */
    public List<Line> joined(List<Line> lines) {
        List<Dated> rows = read(lines);
        int firstMonth = firstMonth(rows);
        List<Line> joined = new ArrayList<>();
        for (Dated row : rows) {
            try {
                joined.add(row.line().with(partAt, Cell.of(date(row, firstMonth))));
            } catch (IllegalArgumentException refusal) {
                fail(row.line(), partAt, String.valueOf(refusal.getMessage()));
                if (row.year().kind() != YearLabel.Kind.CALENDAR) {
                    // Every other row would say the same.
                    return List.of();
                }
            }
        }
        rows.stream()
                .findFirst()
                .filter(row -> firstMonth != 1 || row.year().kind() == YearLabel.Kind.FISCAL)
                .filter(row -> row.year().kind() != YearLabel.Kind.SPAN)
                .ifPresent(row -> explain(row.year(), firstMonth));
        return joined;
    }

    private List<Dated> read(List<Line> lines) {
        boolean fiscal = YearLabel.headsFiscal(header.cell(yearAt).text());
        List<Dated> rows = new ArrayList<>();
        Cell year = Cell.BLANK;
        int summaries = 0;
        for (Line line : lines) {
            if (line.cells().equals(header.cells())) {
                continue;
            }
            boolean total = Totals.mentioned(line.cell(yearAt).text());
            // A year is often written only beside its first month.
            year = line.cell(yearAt).blank() || total ? year : line.cell(yearAt);
            Optional<YearLabel> label = YearLabel.of(year.text().replaceFirst("^(\\d\\d)$", fiscal ? "FY$1" : "CY$1"));
            Optional<PartOfYear> part =
                    PartOfYear.of(line.cell(partAt).text(), header.cell(partAt).text());
            if (total || part.filter(found -> found.kind() == Kind.SUMMARY).isPresent()) {
                summaries++;
            } else if (label.isEmpty()) {
                fail(line, yearAt, year.quoted() + " is not a year; write it as 2024, or a fiscal year as 2023/24");
            } else if (part.isEmpty()) {
                fail(
                        line,
                        partAt,
                        line.cell(partAt).quoted() + " is not a month, quarter or week; write it as Jan, Q1 or W01");
            } else {
                boolean unmarked = fiscal && label.get().kind() == YearLabel.Kind.CALENDAR;
                YearLabel.Kind kind =
                        header.cell(yearAt).text().equals("年度") ? YearLabel.Kind.SPAN : YearLabel.Kind.FISCAL;
                rows.add(new Dated(
                        line, unmarked ? new YearLabel(label.get().number(), kind) : label.get(), part.get()));
            }
        }
        int all = rows.size();
        if (rows.stream().anyMatch(row -> row.part().kind() == Kind.MONTH)) {
            rows.removeIf(row -> row.part().kind() == Kind.QUARTER);
        }
        if (summaries + all > rows.size()) {
            reading.warn(
                    file, null, (summaries + all - rows.size()) + " row(s) for whole years or other totals skipped");
        }
        return rows;
    }

    /** The month with which the table's years begin: January, unless a year's months run on through December in order. */
    private static int firstMonth(List<Dated> rows) {
        Map<YearLabel, List<Integer>> months = new LinkedHashMap<>();
        for (Dated row : rows) {
            List<Integer> own = months.computeIfAbsent(row.year(), year -> new ArrayList<>());
            if (row.part().kind() != Kind.WEEK && !own.contains(row.part().number())) {
                own.add(row.part().number());
            }
        }
        int step = rows.stream().anyMatch(row -> row.part().kind() == Kind.QUARTER) ? 3 : 1;
        int first = 1;
        int longest = 1;
        for (Map.Entry<YearLabel, List<Integer>> year : months.entrySet()) {
            List<Integer> own = year.getValue();
            boolean forward = runs(own, step);
            if (own.size() > longest && (forward || runs(own, 12 - step))) {
                int earliest = own.get(forward ? 0 : own.size() - 1);
                boolean passesDecember = earliest + step * (own.size() - 1) > 12;
                // In a calendar year, three months in a row could come in such an order by chance.
                boolean fiscal = year.getKey().kind() != YearLabel.Kind.CALENDAR || (passesDecember && own.size() > 3);
                first = fiscal ? earliest : 1;
                longest = own.size();
            }
        }
        return first;
    }

    private static boolean runs(List<Integer> months, int step) {
        for (int i = 1; i < months.size(); i++) {
            if ((months.get(i - 1) + step - 1) % 12 + 1 != months.get(i)) {
                return false;
            }
        }
        return true;
    }

    private static String date(Dated row, int firstMonth) {
        YearLabel year = row.year();
        PartOfYear part = row.part();
        boolean untold = firstMonth == 1
                && (year.kind() == YearLabel.Kind.SPAN || (year.kind() == YearLabel.Kind.FISCAL && !part.named()));
        if (untold) {
            throw new IllegalArgumentException(
                    "the years are fiscal, but the table does not show with which month they begin;"
                            + " name the months (Apr, or Apr-Jun for a quarter) and list them in the fiscal year's order, or give the calendar's years");
        }
        return part.kind() == Kind.WEEK
                ? Weeks.monday(year.number(), part.number()).toString()
                : start(year, firstMonth)
                        .plusMonths((part.number() - firstMonth + 12) % 12)
                        .toString();
    }

    /** A fiscal year with one number is named for the year in which it ends, as in the United States, Australia and India. */
    private static YearMonth start(YearLabel year, int firstMonth) {
        return YearMonth.of(
                year.number() - (year.kind() == YearLabel.Kind.FISCAL && firstMonth > 1 ? 1 : 0), firstMonth);
    }

    private void explain(YearLabel year, int firstMonth) {
        YearMonth start = start(year, firstMonth);
        reading.warn(
                file,
                null,
                "the years begin in " + Month.of(firstMonth).getDisplayName(TextStyle.FULL, Locale.ENGLISH) + ", and "
                        + year.number() + " is read as " + start + " to " + start.plusMonths(11)
                        + "; if that is wrong, write each year with both its numbers, as 2023/24, and its months in order");
    }

    private void fail(Line line, int column, String message) {
        reading.fail(file, line.number(), header.cell(column).text(), message);
    }
}
