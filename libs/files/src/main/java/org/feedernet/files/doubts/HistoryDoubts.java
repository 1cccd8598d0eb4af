package org.feedernet.files.doubts;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.feedernet.files.periods.RunningTotals;
import org.feedernet.files.table.Names;
import org.feedernet.files.table.Row;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.Lane;
import org.feedernet.model.demand.Cargo;
import org.feedernet.model.demand.Demand;

/** Each figure of a history against those before and after it. A fall to nothing is the forecast's to explain. */
final class HistoryDoubts {
    private static final List<String> DIRECTIONS = List.of("import_teu", "export_teu");
    /** Beyond any peak or strike. A slip of one digit is a factor of 10. */
    private static final double ABOVE = 6;

    private static final double BELOW = 200;
    /** Small volumes jump about. */
    private static final double SMALL_TEU = 50;

    private static final int EITHER_SIDE = 4;
    private static final int LONGEST_GAP_YEARS = 5;
    /** The world's busiest port handles about 50 million TEU a year. */
    private static final Range YEAR = new Range(60, 300_000, 6e7);

    private HistoryDoubts() {}

    static void raise(Doubts doubts, Names terminals) {
        List<Row> years = doubts.rows("yearly-throughput");
        years.forEach(row -> Figure.of(row, "teu").hold(YEAR, "a terminal's year"));
        series(
                years,
                row -> terminals.in(row, "terminal"),
                row -> LocalDate.of(row.whole("year"), 1, 1),
                "year",
                List.of("teu"));
        series(
                doubts.rows("monthly-throughput"),
                row -> terminals.in(row, "terminal"),
                row -> row.date("month"),
                "month",
                DIRECTIONS);
        if (!doubts.feederCase.hasLanes()) {
            weeks(doubts.rows("actuals"), terminals);
        }
    }

    /** A table that comes by itself may be too short to have neighbours, so it is also held against the case's demand. */
    static void ofWeeks(Case feederCase, List<Row> rows) {
        Names terminals = Names.of("terminal", feederCase.terminalNames());
        weeks(rows, terminals);
        Map<String, Cargo> demand = feederCase.typicalDemand().weekly();
        for (Row row : rows) {
            Cargo usual = demand.getOrDefault(terminals.in(row, "terminal"), Cargo.NONE);
            for (String column : DIRECTIONS) {
                double teu = column.startsWith("import") ? usual.importTeu() : usual.exportTeu();
                hold(row, column, teu, "a week by the case's demand");
            }
        }
    }

    /** Rows for the parts of a lane are series of their own. */
    static void ofLanes(Case feederCase, Map<Lane, List<Row>> rowsByLane) {
        Demand typical = feederCase.typicalDemand();
        rowsByLane.forEach((lane, rows) -> {
            series(
                    rows,
                    row -> row.cell("origin").text() + " to "
                            + row.cell("destination").text(),
                    row -> row.date("week_start"),
                    "week_start",
                    List.of("teu"));
            rows.forEach(row -> hold(row, "teu", typical.at(lane.key()).totalTeu(), "a week by the case's lanes"));
        });
    }

    private static void weeks(List<Row> rows, Names terminals) {
        series(rows, row -> terminals.in(row, "terminal"), row -> row.date("week_start"), "week_start", DIRECTIONS);
    }

    private static void series(
            List<Row> rows,
            Function<Row, String> name,
            Function<Row, LocalDate> date,
            String period,
            List<String> columns) {
        Map<String, List<Row>> byTerminal = rows.stream()
                .sorted(Comparator.comparing(date))
                .collect(Collectors.groupingBy(name, LinkedHashMap::new, Collectors.toList()));
        byTerminal.forEach((terminal, own) -> {
            for (String column : period.equals("year") ? List.<String>of() : columns) {
                TreeMap<LocalDate, Double> values = new TreeMap<>();
                own.forEach(row -> values.put(date.apply(row), row.number(column)));
                if (RunningTotals.in(values)) {
                    own.get(0).doubt(column, terminal + RunningTotals.DOUBT);
                    return;
                }
            }
            for (int i = 0; i < own.size() && own.size() > 3; i++) {
                int at = i;
                List<Row> around = IntStream.range(
                                Math.max(0, i - EITHER_SIDE), Math.min(own.size(), i + EITHER_SIDE + 1))
                        .filter(other -> other != at)
                        .mapToObj(own::get)
                        .toList();
                Row row = own.get(i);
                for (String column : columns) {
                    // A new terminal may grow tenfold in a year, but it does not fall back.
                    double usual = Range.median(around.stream().mapToDouble(other -> other.number(column)));
                    double next = own.get(i + 1 < own.size() ? i + 1 : i - 1).number(column);
                    if (!Range.around(next, 3, 3).holds(row.number(column))) {
                        hold(row, column, usual, terminal + " beside the rows before and after");
                    }
                }
                long gap = around.stream()
                        .mapToLong(other -> Math.abs(ChronoUnit.YEARS.between(date.apply(row), date.apply(other))))
                        .min()
                        .orElse(0);
                if (gap > LONGEST_GAP_YEARS) {
                    row.doubt(
                            period,
                            "this is " + gap + " years from every other row of " + terminal
                                    + "; is the year mistyped?");
                }
            }
        });
    }

    private static void hold(Row row, String column, double usual, String subject) {
        if (usual >= SMALL_TEU) {
            Figure.of(row, column).hold(Range.around(usual, BELOW, ABOVE), subject, Slip.DIGIT_MORE, Slip.THOUSANDS);
        }
    }
}
