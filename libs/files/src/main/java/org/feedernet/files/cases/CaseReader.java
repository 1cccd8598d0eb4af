package org.feedernet.files.cases;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.feedernet.files.doubts.Doubts;
import org.feedernet.files.table.Names;
import org.feedernet.files.table.Reading;
import org.feedernet.files.table.Row;
import org.feedernet.files.table.Upload;
import org.feedernet.model.cases.CallRule;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.CaseBuilder;
import org.feedernet.model.cases.FreightRate;
import org.feedernet.model.cases.LegRule;
import org.feedernet.model.cases.LockedService;
import org.feedernet.model.cases.MonthlyThroughput;
import org.feedernet.model.cases.Passage;
import org.feedernet.model.cases.Port;
import org.feedernet.model.cases.TradeShare;
import org.feedernet.model.cases.TypicalDemand;
import org.feedernet.model.cases.YearlyThroughput;
import org.feedernet.sea.PortFinder;
import org.jspecify.annotations.Nullable;

/** Reads a case from a folder, a zip, a workbook or JSON. Whatever is wrong with it is thrown at once, as bad input. */
public final class CaseReader {
    private final Reading reading;
    private final CaseSheets sheets;
    private final CaseBuilder builder = Case.builder();

    private CaseReader(Upload upload, Consumer<String> warnings) {
        reading = new Reading(warnings);
        sheets = new CaseSheets(upload, reading);
    }

    public static Case read(Path path) {
        return read(Upload.of(path), Map.of(), warning -> {});
    }

    public static Case read(byte[] bytes, @Nullable String mediaType) {
        return read(Upload.of(bytes, mediaType), Map.of(), warning -> {});
    }

    /** The overrides replace settings of the case before they are checked. */
    public static Case read(Upload upload, Map<String, String> overrides, Consumer<String> warnings) {
        return new CaseReader(upload, warnings).read(overrides);
    }

    private Case read(Map<String, String> overrides) {
        reading.followUnits(SettingsTable.units(sheets, overrides));
        NamedTables named = new NamedTables(sheets, builder, reading);
        volumes(named);
        LaneTable lanes = new LaneTable(sheets, named, reading);
        builder.lanes(lanes.rows());
        rules(named, lanes);
        builder.adjustments(AdjustmentTable.read(sheets, named.terminals(), lanes.rows()));
        builder.berthWindows(WindowTable.read(sheets, named.terminals()));
        sheets.sheet(CaseTable.DISTANCES)
                .ifPresent(sheet -> builder.distances(DistanceTable.read(
                        sheet, named.ports(), reading, rows -> sheets.keep(CaseTable.DISTANCES, rows))));
        boolean tablesSound = !reading.failed();
        Case tables = builder.build();
        Map<String, String> settings =
                SettingsTable.read(sheets, tables, named.complete() && !lanes.unreadable(), overrides, reading);
        builder.settings(settings);
        new LineToday(sheets, named, builder.build(), reading).readInto(builder);
        List<Row> weeks = lanes.unreadable()
                ? List.of()
                : WeeklyTableReader.rows(
                        columns -> sheets.rows(CaseTable.ACTUALS, columns).orElse(List.of()), lanes.given(), settings);
        // A lane that could not be read would be missed again by each of its weeks.
        LaneWeeks laneWeeks =
                new LaneWeeks(lanes.given() && lanes.sound() ? weeks : List.of(), named.terminals(), lanes.rows());
        builder.actuals(lanes.given() ? laneWeeks.weeks() : WeeklyTableReader.byTerminal(weeks, named.terminals()));
        Case feederCase = tablesSound ? placed(builder.build()) : builder.build();
        if (tablesSound) {
            new CaseCheck(feederCase, sheets, reading).run();
            WindowTable.check(feederCase, sheets, reading);
        }
        lanes.check(feederCase);
        reading.finish();
        laneWeeks.doubt(feederCase);
        Doubts.raise(
                feederCase,
                sheets.rowsRead(),
                (key, doubt) -> SettingsTable.doubt(sheets, overrides, key, doubt, reading));
        return feederCase;
    }

    /** The case with positions from the gazetteer where a distance could not be plotted without them. */
    private Case placed(Case given) {
        List<Port> unplaced = List.copyOf(CaseCheck.missingDistances(given).keySet());
        Map<String, Row> rows = new HashMap<>();
        sheets.rowsRead(CaseTable.PORTS).forEach(row -> rows.put(NamedTables.portName(row), row));
        return unplaced.isEmpty()
                ? given
                : PortFinder.place(
                        given,
                        unplaced,
                        (port, doubt) -> Objects.requireNonNull(rows.get(port)).doubt("port", doubt));
    }

    private void volumes(NamedTables named) {
        Names terminals = named.terminals();
        builder.demand(sheets.records(
                CaseTable.DEMAND,
                row -> new TypicalDemand(
                        terminals.in(row, "terminal"),
                        row.number("import_teu_per_week"),
                        row.number("export_teu_per_week")),
                TypicalDemand::terminal));
        builder.yearlyThroughput(sheets.records(
                CaseTable.YEARLY_THROUGHPUT,
                row -> new YearlyThroughput(terminals.in(row, "terminal"), row.whole("year"), row.number("teu")),
                row -> row.terminal() + " in " + row.year()));
        builder.tradeShares(sheets.records(
                CaseTable.TRADE_SHARES,
                row -> new TradeShare(
                        named.country(row.text("country")),
                        row.month("month"),
                        row.number("import_percent"),
                        row.number("export_percent")),
                row -> row.country() + " in " + row.month()));
        builder.monthlyThroughput(sheets.records(
                CaseTable.MONTHLY_THROUGHPUT,
                row -> new MonthlyThroughput(
                        row.month("month"),
                        terminals.in(row, "terminal"),
                        row.number("import_teu"),
                        row.number("export_teu")),
                row -> row.terminal() + " in " + row.month()));
    }

    private void rules(NamedTables named, LaneTable lanes) {
        Names terminals = named.terminals();
        Names ships = named.ships();
        builder.legs(sheets.records(
                CaseTable.LEGS,
                row -> leg(row, named),
                leg -> "the leg from " + leg.from() + " to " + leg.to() + forShip(leg.shipType())));
        builder.passages(sheets.records(
                CaseTable.PASSAGES,
                row -> new Passage(
                        row.text("passage"),
                        ships.findIn(row, "ship_type"),
                        row.number("fee_usd"),
                        row.number("wait_hours"),
                        row.findNumber("draft_meters")),
                passage -> passage.passage().toLowerCase(Locale.ROOT) + forShip(passage.shipType())));
        builder.portCalls(sheets.records(
                CaseTable.PORT_CALLS,
                row -> new CallRule(
                        terminals.in(row, "terminal"),
                        ships.findIn(row, "ship_type"),
                        row.findNumber("handling_teu_per_hour"),
                        row.findNumber("set_up_hours"),
                        row.findNumber("port_call_usd")),
                call -> call.terminal() + forShip(call.shipType())));
        builder.freightRates(sheets.records(
                CaseTable.FREIGHT_RATES,
                row -> new FreightRate(
                        terminals.in(row, "terminal"),
                        row.number("import_revenue_usd_per_teu"),
                        row.number("export_revenue_usd_per_teu"),
                        row.number("penalty_usd_per_teu")),
                FreightRate::terminal));
        builder.lockedServices(sheets.records(
                CaseTable.LOCKED_SERVICES,
                row -> new LockedService(
                        ships.in(row, "ship_type"),
                        lanes.given()
                                ? LaneNetworkReader.rotation(row, "calls", terminals)
                                : DesignReader.calls(row, terminals)),
                lock -> "the service " + String.join(" - ", lock.calls())));
    }

    private static LegRule leg(Row row, NamedTables named) {
        LegRule leg = new LegRule(
                named.ports().in(row, "from"),
                named.ports().in(row, "to"),
                named.ships().findIn(row, "ship_type"),
                row.flag("forbidden"),
                row.number("fee_usd"),
                row.number("wait_hours"));
        if (row.valid() && leg.from().equals(leg.to())) {
            row.fail(
                    "to",
                    "a leg joins two ports, but both are " + leg.to() + "; for a port's own costs, use port-calls");
        }
        if (row.valid()
                && row.findFlag("forbidden") == null
                && row.findNumber("fee_usd") == null
                && row.findNumber("wait_hours") == null) {
            row.fail("forbidden", "the row says nothing of its leg; write yes here, or give fee_usd or wait_hours");
        }
        return leg;
    }

    private static String forShip(@Nullable String shipType) {
        return shipType == null ? "" : " for a " + shipType;
    }
}
