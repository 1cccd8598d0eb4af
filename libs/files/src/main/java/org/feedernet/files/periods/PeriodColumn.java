package org.feedernet.files.periods;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.feedernet.files.table.Cell;
import org.feedernet.files.table.Dates;
import org.feedernet.files.table.Reading;
import org.feedernet.files.table.Sheet.Line;
import org.feedernet.files.table.Totals;
import org.feedernet.files.table.Weeks;

/** A column that may hold years, quarters, months, weeks or days. Coarser periods among finer ones are their totals. */
public final class PeriodColumn {
    private final String file;
    private final String header;
    private final int at;
    private final Reading reading;

    public PeriodColumn(String file, String header, int at, Reading reading) {
        this.file = file;
        this.header = header;
        this.at = at;
        this.reading = reading;
    }

    /** The lines with years, quarters and week numbers written as their first month or day, and without totals. */
    public List<Line> plain(List<Line> written) {
        List<Line> lines =
                written.stream().map(line -> Outline.withoutFlag(line, at)).toList();
        if (YearAndPart.lacksYears(lines, at, header)) {
            lines = withYearsOfSections(lines);
        }
        List<String> texts =
                lines.stream().map(line -> line.cell(at).text()).distinct().toList();
        boolean weeks = Weeks.heads(header) || texts.stream().anyMatch(Weeks::certain);
        long months = texts.stream()
                .filter(text -> YearLabel.of(text).isEmpty() && (Dates.isMonthOrDay(text) || Weeks.certain(text)))
                .limit(2)
                .count();
        long quarters = texts.stream()
                .filter(text -> Quarters.firstMonth(text).isPresent())
                .count();
        boolean finerThanYears = weeks || months + quarters > 1;
        List<Line> plain = new ArrayList<>();
        int totals = 0;
        Optional<YearLabel> fiscal = Optional.empty();
        for (Line line : lines) {
            String text = line.cell(at).text();
            // 2011-12 is December among months, week 12 among weeks, and a fiscal year among years.
            Optional<YearLabel> year = YearLabel.of(text)
                    .filter(label -> !(months > 0 || weeks)
                            || !text.matches("\\d{4}[-/]\\d\\d")
                            || !(weeks || Dates.isMonthOrDay(text)));
            Optional<String> quarter = Quarters.firstMonth(text).map(String::valueOf);
            if ((year.isPresent() && finerThanYears) || (quarter.isPresent() && months > 1) || Totals.mentioned(text)) {
                totals++;
                continue;
            }
            fiscal = fiscal.or(() -> year.filter(label -> label.kind() != YearLabel.Kind.CALENDAR));
            try {
                plain.add(year.map(label -> label.number() + "-01")
                        .or(() -> quarter)
                        .or(() -> Weeks.monday(text, weeks).map(LocalDate::toString))
                        .map(date -> line.with(at, Cell.of(date)))
                        .orElse(line));
            } catch (IllegalArgumentException noSuchWeek) {
                reading.fail(file, line.number(), header, String.valueOf(noSuchWeek.getMessage()));
            }
        }
        if (!weeks && mayBeWeeks(texts)) {
            reading.warn(file, null, texts.get(0) + " is read as a month; if these are weeks, head them week");
        }
        if (totals > 0) {
            reading.warn(file, null, totals + " row(s) for whole years or other totals skipped");
        }
        fiscal.ifPresent(year -> reading.warn(
                file,
                null,
                "the years are fiscal; each is dated by the first number in its name, the first as " + year.number()));
        return plain;
    }

    /** One year's 202501 to 202512, under a header that does not say what they are. */
    private boolean mayBeWeeks(List<String> texts) {
        return texts.size() > 1
                && !PeriodNames.headsMonths(header)
                && texts.stream().allMatch(text -> text.matches("\\d{6}") && text.regionMatches(0, texts.get(0), 0, 4));
    }

    /** Months or quarters that stand below a row with their year. The same lines where the first is no year. */
    private List<Line> withYearsOfSections(List<Line> lines) {
        if (YearLabel.of(lines.get(0).cell(at).text()).isEmpty()) {
            return lines;
        }
        int yearAt = lines.stream().mapToInt(line -> line.cells().size()).max().orElse(0);
        List<Line> parts = new ArrayList<>();
        Cell year = Cell.BLANK;
        for (Line line : lines) {
            if (YearLabel.of(line.cell(at).text()).isPresent()) {
                year = line.cell(at);
            } else {
                parts.add(line.with(yearAt, year));
            }
        }
        Line names = new Line(0, List.of()).with(at, Cell.of(header)).with(yearAt, Cell.of("year"));
        return new YearAndPart(file, names, yearAt, at, reading)
                .joined(parts).stream()
                        .map(line -> new Line(line.number(), line.cells().subList(0, yearAt)))
                        .toList();
    }
}
