package org.feedernet.files.doubts;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.feedernet.files.table.Names;
import org.feedernet.files.table.Row;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.MonthlyThroughput;
import org.feedernet.model.cases.Terminal;
import org.feedernet.model.cases.YearlyThroughput;
import org.feedernet.model.demand.Cargo;
import org.feedernet.model.demand.WeeklyVolume;
import org.feedernet.model.settings.Settings;

/** Weekly demand, against the terminal's history, its cranes, the ships and the other terminals. */
final class VolumeDoubts {
    private static final List<String> DIRECTIONS = List.of("import_teu_per_week", "export_teu_per_week");
    private static final Slip[] PERIODS = {Slip.MONTH_FOR_WEEK, Slip.YEAR_FOR_WEEK, Slip.DAY_FOR_WEEK};
    /** A terminal that fills more ships than this every week is no feeder's. */
    private static final int MOST_SHIPLOADS = 12;

    private static final int ABOVE_ALL_OTHERS = 6;
    private static final double LEAST_TEU_AMONG_HUNDREDS = 1;
    private static final int MOST_BERTHS = 4;
    private static final double WEEKS_IN_A_YEAR = 365 / 7.0;

    private final Doubts doubts;
    private final Case feederCase;
    private final double largestTeu;
    private final Map<String, Terminal> terminals = new HashMap<>();
    private final Names names;

    VolumeDoubts(Doubts doubts, double largestTeu) {
        this.doubts = doubts;
        this.largestTeu = largestTeu;
        feederCase = doubts.feederCase;
        feederCase.terminals().forEach(terminal -> terminals.put(terminal.terminal(), terminal));
        names = Names.of("terminal", terminals.keySet());
    }

    void raise() {
        List<Row> rows = doubts.rows("demand");
        double[] sizes = rows.stream()
                .flatMapToDouble(row -> DIRECTIONS.stream().mapToDouble(row::number))
                .filter(teu -> teu > 0)
                .sorted()
                .toArray();
        double[] peaks = rows.stream()
                .mapToDouble(row ->
                        DIRECTIONS.stream().mapToDouble(row::number).max().orElse(0))
                .sorted()
                .toArray();
        Map<String, Cargo> history = usualWeeks();
        boolean ratesSound = doubts.rows("terminals").stream().noneMatch(row -> row.doubted("handling_teu_per_hour"));
        for (Row row : rows) {
            Terminal terminal = terminals.get(names.in(row, "terminal"));
            Cargo past = terminal == null ? null : history.get(terminal.terminal());
            if (terminal == null || terminal.terminal().equals(feederCase.get(Settings.HUB))) {
                continue;
            }
            if (past != null && past.totalTeu() > 0) {
                againstHistory(row, past);
            }
            double most = MOST_SHIPLOADS * largestTeu * Math.max(1, 7 / feederCase.get(Settings.FREQUENCY_DAYS));
            if (ratesSound) {
                most = Math.min(most, MOST_BERTHS * 168 * terminal.handlingTeuPerHour());
            }
            // Two cells may be the one row's, so the third largest shows what the other terminals have.
            if (sizes.length >= 6) {
                most = Math.min(most, Math.max(20 * sizes[sizes.length - 3], 2 * largestTeu));
            }
            if (peaks.length >= 3) {
                most = Math.min(most, Math.max(ABOVE_ALL_OTHERS * peaks[peaks.length - 2], 2 * largestTeu));
            }
            double usual = sizes.length == 0 ? 1 : Math.min(sizes[(sizes.length - 1) / 2], largestTeu / 2);
            for (String column : DIRECTIONS) {
                Figure.of(row, column)
                        .hold(
                                new Range(usual >= 100 ? LEAST_TEU_AMONG_HUNDREDS : 0, Math.min(usual, most), most),
                                "a week at " + terminal.terminal() + " with these ships and cranes",
                                Slip.MONTH_FOR_WEEK,
                                Slip.YEAR_FOR_WEEK,
                                Slip.DIGIT_MORE);
            }
        }
        HistoryDoubts.raise(doubts, names);
    }

    private static void againstHistory(Row row, Cargo past) {
        double imports = row.number(DIRECTIONS.get(0));
        double exports = row.number(DIRECTIONS.get(1));
        if (imports + exports > 0 && !Range.around(past.totalTeu(), 5, 3.4).holds(imports + exports)) {
            String column = DIRECTIONS.get(
                    imports / Math.max(1, past.importTeu()) >= exports / Math.max(1, past.exportTeu())
                                    == imports + exports > past.totalTeu()
                            ? 0
                            : 1);
            double usual = column.startsWith("import") ? past.importTeu() : past.exportTeu();
            Figure.of(row, column)
                    .hold(Range.around(Math.max(1, usual), 3, 3), "a week by the terminal's history", PERIODS);
        } else if ((imports > 2 * exports && past.exportTeu() > 2 * past.importTeu())
                || (exports > 2 * imports && past.importTeu() > 2 * past.exportTeu())) {
            row.doubt(
                    DIRECTIONS.get(0),
                    String.format(
                            Locale.ROOT,
                            "the terminal's history has about %.0f TEU of imports and %.0f of exports a week; are the two swapped? Imports go from the hub to the terminal",
                            past.importTeu(),
                            past.exportTeu()));
        }
    }

    /** The line's middle week at each terminal in the last year of its finest history. */
    private Map<String, Cargo> usualWeeks() {
        Map<String, Cargo> weeks = new HashMap<>();
        feederCase.yearlyThroughput().stream()
                .sorted(Comparator.comparingInt(YearlyThroughput::year))
                .forEach(row -> weeks.put(
                        row.terminal(),
                        new Cargo(row.teu() / 2, row.teu() / 2).times(share(row.terminal()) / WEEKS_IN_A_YEAR)));
        feederCase.monthlyThroughput().stream()
                .sorted(Comparator.comparing(MonthlyThroughput::month))
                .collect(Collectors.groupingBy(
                        MonthlyThroughput::terminal,
                        Collectors.mapping(row -> new Cargo(row.importTeu(), row.exportTeu()), Collectors.toList())))
                .forEach((terminal, months) ->
                        weeks.put(terminal, middle(months, 12).times(share(terminal) * 12 / WEEKS_IN_A_YEAR)));
        feederCase.actuals().stream()
                .sorted(Comparator.comparing(WeeklyVolume::weekStart))
                .collect(Collectors.groupingBy(
                        WeeklyVolume::terminal,
                        Collectors.mapping(row -> new Cargo(row.importTeu(), row.exportTeu()), Collectors.toList())))
                .forEach((terminal, own) ->
                        weeks.compute(terminal, (same, coarser) -> own.size() < 4 ? coarser : middle(own, 52)));
        return weeks;
    }

    /** 0 where it is not given, so that nothing is held against the whole terminal's cargo. */
    private double share(String name) {
        Terminal terminal = terminals.get(name);
        return terminal == null || terminal.marketShare() == null ? 0 : terminal.marketShare();
    }

    private static Cargo middle(List<Cargo> all, int last) {
        List<Cargo> recent = all.subList(Math.max(0, all.size() - last), all.size());
        return new Cargo(
                Range.median(recent.stream().mapToDouble(Cargo::importTeu)),
                Range.median(recent.stream().mapToDouble(Cargo::exportTeu)));
    }
}
