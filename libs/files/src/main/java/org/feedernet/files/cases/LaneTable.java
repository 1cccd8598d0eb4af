package org.feedernet.files.cases;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.feedernet.files.table.Names;
import org.feedernet.files.table.Reading;
import org.feedernet.files.table.Row;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.Lane;
import org.feedernet.model.lanes.Unservable;
import org.feedernet.model.settings.Setting;
import org.feedernet.model.settings.Settings;

/** Reads {@code lanes}, and holds the rest of the case against them. */
final class LaneTable {
    private static final List<Setting<?>> FOR_HUBS = List.of(
            Settings.HUB,
            Settings.SECOND_HUB,
            Settings.SECOND_HUB_CANDIDATES,
            Settings.MAX_HUB_CALLS,
            Settings.SPLIT_CARGO);
    private static final List<Setting<?>> FOR_LANES =
            List.of(Settings.MAX_ROTATION_CALLS, Settings.MAX_TRANSSHIPMENTS, Settings.TRANSSHIPMENT_HOURS);

    private final CaseSheets sheets;
    private final Reading reading;
    private final boolean unreadable;
    private final List<Row> rows;
    private final List<Lane> lanes;

    LaneTable(CaseSheets sheets, NamedTables named, Reading reading) {
        this.sheets = sheets;
        this.reading = reading;
        Optional<List<Row>> read = sheets.rows(CaseTable.LANES);
        unreadable = read.isEmpty()
                && sheets.sheet(CaseTable.LANES)
                        .filter(sheet -> !sheet.lines().isEmpty())
                        .isPresent();
        rows = read.orElse(List.of());
        lanes = rows.stream().map(row -> lane(row, named.terminals())).toList();
    }

    boolean given() {
        return !lanes.isEmpty();
    }

    /** Whether the table is there but could not be read, so that it is not known if the case needs a hub. */
    boolean unreadable() {
        return unreadable;
    }

    boolean sound() {
        return rows.stream().allMatch(Row::valid);
    }

    /** Those with an error too, so that the case is still read as one with lanes. */
    List<Lane> rows() {
        return lanes;
    }

    private static Lane lane(Row row, Names terminals) {
        Lane lane = Lane.builder(end(row, "origin", terminals), end(row, "destination", terminals))
                .teuPerWeek(row.number("teu_per_week"))
                .revenueUsdPerTeu(row.findNumber("revenue_usd_per_teu"))
                .penaltyUsdPerTeu(row.number("penalty_usd_per_teu"))
                .maxTransitDays(row.findNumber("max_transit_days"))
                .tonsPerTeu(row.findNumber("tons_per_teu"))
                .reeferShare(row.findNumber("reefer_share"))
                .empty(row.findFlag("empty"))
                .build();
        if (row.flag("empty") && row.number("reefer_share") > 0) {
            row.fail(
                    "reefer_share",
                    "empty boxes need no plug; leave this blank, or give the laden boxes a row of their own");
        }
        lane.origin().stream()
                .filter(lane.destination()::contains)
                .findFirst()
                .ifPresent(both -> row.fail(
                        "destination", both + " is both origin and destination; correct one, or delete the row"));
        if (lane.revenueUsdPerTeu() == null && lane.penaltyUsdPerTeu() > 0) {
            row.doubt(
                    "penalty_usd_per_teu",
                    "only a lane with a revenue may be declined, so this is not used; give revenue_usd_per_teu, with 0 for none");
        }
        return lane;
    }

    static List<String> end(Row row, String column, Names terminals) {
        if (row.valid() && row.list(column).isEmpty()) {
            row.fail(column, "this names no terminal; give one, or several joined by +");
        }
        // A name may itself hold a sign that joins names.
        return terminals
                .find(row.cell(column).text())
                .filter(whole -> row.list(column).size() > 1)
                .map(List::of)
                .orElseGet(() -> row.list(column).stream()
                        .map(name -> terminals.spell(name, row, column))
                        .distinct()
                        .toList());
    }

    /** @param feederCase as far as it could be read */
    void check(Case feederCase) {
        List<String> idle = (given() ? FOR_HUBS : FOR_LANES)
                .stream()
                        .filter(setting -> feederCase.settings().containsKey(setting.key())
                                && !feederCase.find(setting).equals(setting.in(Map.of())))
                        .map(Setting::key)
                        .toList();
        if (!idle.isEmpty() && !unreadable) {
            reading.warn(
                    sheets.name(CaseTable.SETTINGS),
                    null,
                    "a case " + (given() ? "with" : "without") + " lanes does not use " + String.join(", ", idle));
        }
        if (!given()) {
            if (sheets.sheet(CaseTable.LANES).isPresent()
                    && sheets.sheet(CaseTable.DEMAND).isEmpty()
                    && !unreadable
                    && feederCase.find(Settings.HUB).isEmpty()) {
                reading.fail(
                        sheets.name(CaseTable.LANES),
                        null,
                        null,
                        "the table has no rows, so the case needs a hub; add its lanes");
            }
            return;
        }
        refuse(
                CaseTable.DEMAND,
                "a case has either demand or lanes; write this row as lanes from and to the hub, and delete the table demand");
        refuse(
                CaseTable.FREIGHT_RATES,
                "a case with lanes has its rates in lanes; move them to revenue_usd_per_teu and penalty_usd_per_teu there, and delete this table");
        Stream.of(CaseTable.YEARLY_THROUGHPUT, CaseTable.MONTHLY_THROUGHPUT)
                .filter(table -> sheets.sheet(table)
                        .filter(sheet -> sheet.lines().size() > 1)
                        .isPresent())
                .forEach(
                        table -> reading.warn(
                                sheets.name(table),
                                null,
                                "a terminal's throughput says nothing of its lanes, so this is not used; give their history in actuals"));
        if (!reading.failed()) {
            Unservable unservable = new Unservable(feederCase);
            Map<Lane, Row> first = new HashMap<>();
            for (int i = 0; i < rows.size(); i++) {
                Row row = rows.get(i);
                unservable
                        .obstacle(lanes.get(i))
                        .ifPresent(obstacle -> row.fail(obstacle.column(), obstacle.message()));
                Row same = first.putIfAbsent(lanes.get(i), row);
                if (same != null) {
                    row.warn("this repeats row " + same.line() + "; both count, so delete one if it is the same cargo");
                }
            }
        }
    }

    private void refuse(CaseTable table, String message) {
        sheets.rowsRead(table).stream().findFirst().ifPresent(row -> row.fail(null, message));
    }
}
