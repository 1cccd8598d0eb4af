package org.feedernet.files.cases;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.feedernet.files.table.Cell;
import org.feedernet.files.table.Names;
import org.feedernet.files.table.Reading;
import org.feedernet.files.table.Row;
import org.feedernet.model.Spelling;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.CaseBuilder;
import org.feedernet.model.cases.CharterRate;
import org.feedernet.model.cases.CurrentService;
import org.feedernet.model.cases.OffHire;
import org.feedernet.model.cases.ShipType;
import org.feedernet.model.cases.Vessel;
import org.feedernet.model.settings.Settings;
import org.jspecify.annotations.Nullable;

/** Reads the line as it is: {@code current-services}, {@code vessels}, {@code off-hire} and {@code charter-rates}. */
final class LineToday {
    private static final Map<String, Vessel.Tenure> TENURES = Map.of(
            "owned",
            Vessel.Tenure.OWNED,
            "own",
            Vessel.Tenure.OWNED,
            "chartered",
            Vessel.Tenure.CHARTERED,
            "charter",
            Vessel.Tenure.CHARTERED,
            "charteredin",
            Vessel.Tenure.CHARTERED,
            "timecharter",
            Vessel.Tenure.CHARTERED,
            "tc",
            Vessel.Tenure.CHARTERED);

    private final CaseSheets sheets;
    private final NamedTables named;
    private final Case tables;
    private final Reading reading;
    private final List<String> hubs = new ArrayList<>();

    /** @param tables the case so far, with its settings and ship types */
    LineToday(CaseSheets sheets, NamedTables named, Case tables, Reading reading) {
        this.sheets = sheets;
        this.named = named;
        this.tables = tables;
        this.reading = reading;
        tables.find(Settings.HUB).ifPresent(hubs::add);
        hubs.addAll(tables.get(Settings.SECOND_HUB));
    }

    void readInto(CaseBuilder builder) {
        List<CurrentService> services = sheets.records(
                CaseTable.CURRENT_SERVICES,
                this::service,
                service -> "the service "
                        + Objects.requireNonNullElse(
                                service.service(),
                                String.join(" - ", service.calls()) + " on a " + service.shipType()));
        builder.currentServices(services);
        List<Vessel> vessels = sheets.records(CaseTable.VESSELS, row -> vessel(row, services), Vessel::vessel);
        builder.vessels(vessels);
        Names vesselNames = Names.of(
                "vessel",
                sheets.rowsRead(CaseTable.VESSELS).stream()
                        .map(row -> row.text("vessel"))
                        .distinct()
                        .toList());
        builder.offHire(sheets.records(
                CaseTable.OFF_HIRE, row -> offHire(row, vesselNames), off -> off.vessel() + " from " + off.from()));
        builder.charterRates(sheets.records(
                CaseTable.CHARTER_RATES,
                row -> new CharterRate(
                        named.ships().in(row, "ship_type"),
                        row.findDate("from"),
                        row.whole("min_days"),
                        row.number("usd_per_day")),
                rate -> "a " + rate.shipType() + (rate.from() == null ? "" : " from " + rate.from()) + " for "
                        + rate.minDays() + " days or more"));
        builder.ships(
                tables.ships().stream().map(ship -> withOwned(ship, vessels)).toList());
    }

    private CurrentService service(Row row) {
        return new CurrentService(
                row.findText("service"),
                named.ships().in(row, "ship_type"),
                tables.hasLanes() ? LaneNetworkReader.rotationOrCalls(row, named.terminals()) : callsFromHub(row),
                row.findWhole("ships"));
    }

    private List<String> callsFromHub(Row row) {
        List<String> calls = DesignReader.callsOrRotation(row, named.terminals(), hubs);
        for (String hub : hubs) {
            calls = DesignReader.withoutEnds(calls, hub);
        }
        if (row.valid()
                && !hubs.isEmpty()
                && (calls.get(0).equals(hubs.get(0))
                        || calls.get(calls.size() - 1).equals(hubs.get(0)))) {
            row.fail(
                    "calls",
                    "calls leave out the hub " + hubs.get(0)
                            + " at both ends; remove it, or call this column rotation");
        }
        return calls;
    }

    private static OffHire offHire(Row row, Names vessels) {
        OffHire off =
                new OffHire(vessels.in(row, "vessel"), row.date("from"), row.date("until"), row.findText("reason"));
        if (row.valid() && !off.until().isAfter(off.from())) {
            row.fail("until", "this is the day on which the ship is back; give one after " + off.from());
        }
        return off;
    }

    /** As {@code current-services} spells it. A plan's own services may have the name too, so any other is only doubted. */
    private static @Nullable String serviceOf(Row row, List<CurrentService> services) {
        String given = row.findText("service");
        if (given == null) {
            return null;
        }
        List<String> names = services.stream()
                .map(CurrentService::service)
                .filter(Objects::nonNull)
                .toList();
        return Spelling.match(given, names).orElseGet(() -> {
            row.doubt(
                    "service",
                    "current-services has no service \"" + given + "\"; correct the name, or leave it blank");
            return given;
        });
    }

    private Vessel vessel(Row row, List<CurrentService> services) {
        Vessel.Tenure tenure = TENURES.get(Spelling.fold(row.text("tenure")));
        if (tenure == null && row.valid()) {
            row.fail("tenure", "\"" + row.text("tenure") + "\" must be owned or chartered");
        }
        if (tenure == Vessel.Tenure.CHARTERED && row.valid() && row.findDate("until") == null) {
            row.warn(
                    "the charter of " + row.text("vessel") + " has no until date, so every plan keeps and pays for it");
        }
        return new Vessel(
                row.text("vessel"),
                named.ships().in(row, "ship_type"),
                Objects.requireNonNullElse(tenure, Vessel.Tenure.OWNED),
                row.findDate("until"),
                row.findNumber("usd_per_day"),
                imo(row),
                serviceOf(row, services));
    }

    /** Seven digits, of which the last checks the others. */
    private static @Nullable String imo(Row row) {
        String given = row.findText("imo");
        if (given == null) {
            return null;
        }
        String digits = Cell.whole(given).replaceFirst("(?i)^imo[ :]*", "");
        if (!digits.matches("\\d{7}")) {
            row.fail("imo", "\"" + given + "\" is not an IMO number; write its seven digits, or leave it blank");
        } else if (IntStream.range(0, 6)
                                .map(i -> (7 - i) * (digits.charAt(i) - '0'))
                                .sum()
                        % 10
                != digits.charAt(6) - '0') {
            row.warn("the IMO number " + digits + " has a wrong check digit; look for a typing slip");
        }
        return digits;
    }

    /** Where owned ships of a type are listed by name, the list is their number. */
    private ShipType withOwned(ShipType ship, List<Vessel> vessels) {
        int listed = (int) vessels.stream()
                .filter(vessel -> vessel.tenure() == Vessel.Tenure.OWNED
                        && vessel.shipType().equals(ship.shipType()))
                .count();
        if (listed > 0 && ship.owned() > 0 && listed != ship.owned()) {
            reading.warn(
                    sheets.name(CaseTable.VESSELS),
                    null,
                    "it lists " + listed + " owned " + ship.shipType() + " where ships says " + ship.owned()
                            + "; the list counts");
        }
        return listed > 0 ? ship.withOwned(listed) : ship;
    }
}
