package org.feedernet.files.series;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.feedernet.files.table.Cell;
import org.feedernet.files.table.Column;
import org.feedernet.files.table.Reading;
import org.feedernet.files.table.Row;
import org.feedernet.files.table.Sheet;
import org.feedernet.files.table.Sheet.Line;
import org.feedernet.files.table.Table;

/** The layout of forecasting competitions: a monthly series in each column, under its name, length, first year and first month. */
final class StackedSeries {
    private static final int HEAD_LINES = 4;

    private StackedSeries() {}

    static boolean fits(Sheet sheet) {
        List<Line> lines = sheet.lines();
        return lines.size() > HEAD_LINES
                && !SeriesLayout.namesADate(lines.get(0))
                && IntStream.range(0, lines.get(0).cells().size())
                        .allMatch(column -> lines.get(1).cell(column).text().matches("\\d{1,5}")
                                && lines.get(2).cell(column).text().matches("(19|20)\\d\\d")
                                && lines.get(3).cell(column).text().matches("0?[1-9]|1[0-2]"));
    }

    static Map<String, NavigableMap<LocalDate, Double>> read(Sheet sheet, Reading reading) {
        List<Line> head = sheet.lines().subList(0, HEAD_LINES);
        List<Line> values = sheet.lines().subList(HEAD_LINES, sheet.lines().size());
        Map<String, NavigableMap<LocalDate, Double>> all = new LinkedHashMap<>();
        for (int column = 0; column < head.get(0).cells().size(); column++) {
            int at = column;
            String name = head.get(0).cell(at).text();
            LocalDate start = LocalDate.of(
                    Integer.parseInt(head.get(2).cell(at).text()),
                    Integer.parseInt(head.get(3).cell(at).text()),
                    1);
            List<Line> own = Stream.concat(Stream.of(head.get(0)), values.stream())
                    .map(line -> new Line(line.number(), List.<Cell>of(line.cell(at))))
                    .toList();
            NavigableMap<LocalDate, Double> series = new TreeMap<>();
            for (Row row : Table.read(
                            sheet.withLines(own),
                            List.of(Column.number(name, 0, SeriesReader.LARGEST).optional()),
                            reading)
                    .orElse(List.of())) {
                Double value = row.findNumber(name);
                if (value != null) {
                    series.put(start.plusMonths(row.line() - head.get(3).number() - 1L), value);
                }
            }
            if (!series.isEmpty() && all.put(name, series) != null) {
                reading.fail(sheet.name(), head.get(0).number(), name, "two series have this name; rename one");
            }
        }
        return all;
    }
}
