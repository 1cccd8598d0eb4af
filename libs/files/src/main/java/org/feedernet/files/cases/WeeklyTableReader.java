package org.feedernet.files.cases;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.format.TextStyle;
import java.time.temporal.TemporalAdjusters;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.feedernet.files.doubts.Doubts;
import org.feedernet.files.table.Column;
import org.feedernet.files.table.Names;
import org.feedernet.files.table.Reading;
import org.feedernet.files.table.Row;
import org.feedernet.files.table.Table;
import org.feedernet.files.table.Upload;
import org.feedernet.model.TooLargeException;
import org.feedernet.model.cases.Case;
import org.feedernet.model.demand.Cargo;
import org.feedernet.model.demand.Demand;
import org.feedernet.model.demand.WeeklyDemand;
import org.feedernet.model.demand.WeeklyVolume;
import org.feedernet.model.settings.Settings;

/**
 * Reads actuals, or a planner's own forecast: {@code week_start,terminal,import_teu,export_teu}, or for a case with lanes
 * {@code week_start,origin,destination,teu}, whose rows come back under their lane's key.
 */
public final class WeeklyTableReader {
    private static final int MAX_FORECAST_WEEKS = 530;

    private WeeklyTableReader() {}

    public static List<WeeklyVolume> read(Upload upload, Case feederCase) {
        return read(upload, feederCase, warning -> {});
    }

    /** At least one row, each for a terminal and a week of the case, and no two for the same. */
    public static List<WeeklyVolume> read(Upload upload, Case feederCase, Consumer<String> warnings) {
        Reading reading = new Reading(warnings);
        List<String> terminals = feederCase.terminalNames();
        reading.expect(terminals);
        reading.followUnits(feederCase.settings());
        Names names = Names.of("terminal", terminals);
        List<Row> rows = rows(
                columns -> Table.read(upload, columns, reading, sheet -> HistoryLayout.plain(sheet, columns, reading)),
                feederCase.hasLanes(),
                feederCase.settings());
        if (rows.isEmpty() && !reading.failed()) {
            reading.fail(upload.name(), null, null, "the table has no rows below its header");
        }
        if (feederCase.hasLanes()) {
            LaneWeeks lanes = new LaneWeeks(rows, names, feederCase.lanes());
            reading.finish();
            lanes.doubt(feederCase);
            return lanes.weeks();
        }
        List<WeeklyVolume> weeks = byTerminal(rows, names);
        reading.finish();
        Doubts.raiseOfWeeks(feederCase, rows);
        return weeks;
    }

    public static WeeklyDemand readForecast(Upload upload, Case feederCase) {
        return readForecast(upload, feederCase, warning -> {});
    }

    /** The table as a whole forecast: no week may be skipped, and a terminal without a row has no cargo that week. */
    public static WeeklyDemand readForecast(Upload upload, Case feederCase, Consumer<String> warnings) {
        TreeMap<LocalDate, Map<String, Cargo>> weeks = new TreeMap<>();
        read(upload, feederCase, warnings)
                .forEach(row -> weeks.computeIfAbsent(row.weekStart(), week -> new LinkedHashMap<>())
                        .put(row.terminal(), new Cargo(row.importTeu(), row.exportTeu())));
        Reading reading = new Reading(warnings);
        if (weeks.size() > MAX_FORECAST_WEEKS) {
            throw new TooLargeException(
                    upload.name() + " has more than " + MAX_FORECAST_WEEKS + " weeks; keep those to be planned");
        }
        weeks.headMap(weeks.lastKey()).keySet().stream()
                .map(week -> week.plusWeeks(1))
                .filter(week -> !weeks.containsKey(week))
                .forEach(week -> reading.fail(
                        upload.name(),
                        null,
                        "week_start",
                        "there is no row for the week of " + week + "; a forecast skips no week"));
        reading.finish();
        return WeeklyDemand.of(
                weeks.firstKey(), weeks.values().stream().map(Demand::new).toList());
    }

    /** The rows of a weekly table, with their dates held against the day on which the case's weeks start. */
    static List<Row> rows(Function<List<Column>, List<Row>> source, boolean byLane, Map<String, String> settings) {
        DayOfWeek firstDay =
                Settings.SEASON_START.in(settings).map(LocalDate::getDayOfWeek).orElse(DayOfWeek.MONDAY);
        List<Row> rows = source.apply((byLane ? CaseTable.LANE_WEEKS : CaseTable.ACTUALS.columns())
                .stream()
                        .map(column -> column.preferring(date -> date.getDayOfWeek() == firstDay))
                        .toList());
        rows.forEach(row -> checkDay(row, firstDay));
        return rows;
    }

    static List<WeeklyVolume> byTerminal(List<Row> rows, Names terminals) {
        return CaseSheets.unique(
                rows,
                row -> new WeeklyVolume(
                        row.date("week_start"),
                        terminals.in(row, "terminal"),
                        row.number("import_teu"),
                        row.number("export_teu")),
                row -> row.terminal() + " in the week of " + row.weekStart());
    }

    private static void checkDay(Row row, DayOfWeek firstDay) {
        LocalDate start = row.findDate("week_start");
        if (start != null && start.getDayOfWeek() != firstDay) {
            row.fail(
                    "week_start",
                    start + " is a " + name(start.getDayOfWeek()) + ", but the case's weeks start on " + name(firstDay)
                            + "; its week starts on " + start.with(TemporalAdjusters.previous(firstDay)));
        }
    }

    private static String name(DayOfWeek day) {
        return day.getDisplayName(TextStyle.FULL, Locale.ENGLISH);
    }
}
