package org.feedernet.files.cases;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.feedernet.files.table.Cell;
import org.feedernet.files.table.Column;
import org.feedernet.files.table.Degrees;
import org.feedernet.files.table.Names;
import org.feedernet.files.table.Reading;
import org.feedernet.files.table.Row;
import org.feedernet.files.table.Table;
import org.feedernet.model.Spelling;
import org.feedernet.model.TooLargeException;
import org.feedernet.model.cases.CaseBuilder;
import org.feedernet.model.cases.Port;
import org.feedernet.model.cases.ShipType;
import org.feedernet.model.cases.Terminal;
import org.jspecify.annotations.Nullable;

/** Reads ports, terminals and ships, whose names the other tables use. A row with a bad figure still lends its name. */
final class NamedTables {
    private static final int MAX_NAMES = 5_000;

    private final Map<String, String> countries = new HashMap<>();
    private final Map<String, String> regions = new HashMap<>();
    private final CaseSheets sheets;
    private final Reading reading;
    private final Names ports;
    private final Names terminals;
    private final Names ships;
    private boolean complete = true;

    NamedTables(CaseSheets sheets, CaseBuilder builder, Reading reading) {
        this.reading = reading;
        this.sheets = sheets;
        Names portNames = read(CaseTable.PORTS, "port", this::port, builder::ports);
        ports = portNames;
        terminals = read(CaseTable.TERMINALS, "terminal", row -> terminal(row, portNames), builder::terminals);
        ships = read(CaseTable.SHIPS, "ship_type", NamedTables::ship, builder::ships);
    }

    Names ports() {
        return ports;
    }

    Names terminals() {
        return terminals;
    }

    Names ships() {
        return ships;
    }

    /** Whether all three tables could be read, so that a name missing from them is truly unknown. */
    boolean complete() {
        return complete;
    }

    /** A country as it was first spelt. */
    String country(String name) {
        return countries.computeIfAbsent(identity(name), key -> name);
    }

    private <R> Names read(CaseTable table, String column, Function<Row, R> make, Consumer<List<R>> receiver) {
        List<Row> rows = sheets.rows(table, columnsOf(table)).orElse(null);
        if (rows == null) {
            complete = false;
            return Names.any();
        }
        if (rows.size() > MAX_NAMES) {
            throw new TooLargeException(
                    sheets.name(table) + " has more than " + MAX_NAMES + " rows; keep only those that the line serves");
        }
        Map<String, Row> first = new LinkedHashMap<>();
        List<R> records = new ArrayList<>();
        for (Row row : rows) {
            R record = make.apply(row);
            String name = nameIn(row, column);
            Row earlier = name.isEmpty() ? null : first.putIfAbsent(identity(name), row);
            if (earlier != null) {
                row.fail(
                        column,
                        "\"" + name + "\" is already in row " + earlier.line()
                                + "; keep one row, or give this one another name");
            } else if (!name.isEmpty()) {
                records.add(record);
            }
        }
        receiver.accept(records);
        List<String> names =
                first.values().stream().map(row -> nameIn(row, column)).toList();
        reading.expect(names);
        return Names.of(column.replace('_', ' '), names);
    }

    /** A list of UN/LOCODEs alone is a table of ports too; each is then called by its code. */
    private List<Column> columnsOf(CaseTable table) {
        List<Column> byCode = List.of(
                table.columns().get(0).optional(), Column.text("unlocode").alias("locode"));
        boolean codesOnly = table == CaseTable.PORTS
                && sheets.sheet(table)
                        .filter(sheet -> !Table.fits(sheet, table.columns()) && Table.fits(sheet, byCode))
                        .isPresent();
        return codesOnly
                ? Stream.concat(byCode.stream(), table.columns().stream().skip(2))
                        .toList()
                : table.columns();
    }

    private static String nameIn(Row row, String column) {
        return column.equals("port") ? portName(row) : row.text(column);
    }

    static String portName(Row row) {
        return row.text("port").isEmpty() && row.valid() ? row.text("unlocode") : row.text("port");
    }

    /** Names that differ only in case, accents or spacing are one name; "Pier 1.1" and "Pier 11" are two. */
    private static String identity(String name) {
        String folded = Spelling.fold(name.replaceAll("(?<=\\d)\\D(?=\\d)", "x"));
        return folded.isEmpty() ? name : folded;
    }

    private Port port(Row row) {
        String code = row.findText("unlocode");
        if (code != null) {
            code = Spelling.fold(code).toUpperCase(Locale.ROOT);
            // UN/LOCODE's own list has the country's two letters in a column of their own.
            code = code.length() == 3 && row.text("country").matches("[A-Z]{2}") ? row.text("country") + code : code;
            if (!code.matches("[A-Z]{2}[A-Z0-9]{3}")) {
                row.fail(
                        "unlocode",
                        "\"" + row.text("unlocode")
                                + "\" is not a UN/LOCODE; write its five characters, such as TRIZM, or leave it blank");
            }
        }
        Double latitude = row.findNumber("latitude");
        Double longitude = row.findNumber("longitude");
        Cell both = row.raw("coordinates");
        if (latitude == null && longitude == null && !both.blank()) {
            List<Double> pair = Degrees.pair(both).orElse(List.of());
            if (pair.isEmpty()) {
                row.doubt(
                        "coordinates",
                        both.quoted()
                                + " is not a position, so it is not used; write it as 3756N 02337E or 37.93 23.62");
            } else {
                latitude = pair.get(0);
                longitude = pair.get(1);
            }
        }
        if (row.valid() && (latitude == null) != (longitude == null)) {
            row.fail(
                    latitude == null ? "latitude" : "longitude",
                    "this is blank; give both latitude and longitude, or neither");
        }
        String country = row.findText("country");
        String region = row.findText("region");
        return Port.builder(portName(row))
                .unlocode(code)
                .country(country == null ? null : country(country))
                .region(region == null ? null : regions.computeIfAbsent(identity(region), key -> region))
                .latitude(latitude)
                .longitude(longitude)
                .draftMeters(row.findNumber("draft_meters"))
                .euEts(row.findFlag("eu_ets"))
                .timeZone(WindowTable.zone(row))
                .maxLengthMeters(row.findNumber("max_length_meters"))
                .iceClass(IceColumns.iceClass(row))
                .iceMonths(IceColumns.months(row))
                .build();
    }

    private static Terminal terminal(Row row, Names ports) {
        return Terminal.builder(row.text("terminal"), ports.in(row, "port"))
                .handlingTeuPerHour(row.number("handling_teu_per_hour"))
                .marketShare(row.findNumber("market_share"))
                .draftMeters(row.findNumber("draft_meters"))
                .maxTransitDays(row.findNumber("max_transit_days"))
                .handlingUsdPerTeu(row.number("handling_usd_per_teu"))
                .transshipmentUsdPerTeu(row.findNumber("transshipment_usd_per_teu"))
                .overflowUsdPerTeu(row.findNumber("overflow_usd_per_teu"))
                .facilityCode(facilityCode(row))
                .berths(row.findWhole("berths"))
                .maxLengthMeters(row.findNumber("max_length_meters"))
                .importTonsPerTeu(directed(row, "import", "tons_per_teu"))
                .exportTonsPerTeu(directed(row, "export", "tons_per_teu"))
                .importReeferShare(directed(row, "import", "reefer_share"))
                .exportReeferShare(directed(row, "export", "reefer_share"))
                .importEmptyShare(directed(row, "import", "empty_share"))
                .exportEmptyShare(directed(row, "export", "empty_share"))
                .build();
    }

    /** A column without a direction serves both. */
    private static @Nullable Double directed(Row row, String direction, String column) {
        Double own = row.findNumber(direction + "_" + column);
        return own == null ? row.findNumber(column) : own;
    }

    private static @Nullable String facilityCode(Row row) {
        String code = row.findText("facility_code");
        if (code != null && !code.matches("[A-Za-z0-9]{1,6}")) {
            row.fail(
                    "facility_code",
                    "\"" + code
                            + "\" is no SMDG code, which has up to six letters or digits and leaves out the port's UN/LOCODE");
        }
        return code == null ? null : code.toUpperCase(Locale.ROOT);
    }

    private static ShipType ship(Row row) {
        ShipType ship = ShipType.builder(row.text("ship_type"))
                .capacityTeu(row.number("capacity_teu"))
                .speedKnots(row.number("speed_knots"))
                .seaFuelTonsPerHour(row.number("sea_fuel_tons_per_hour"))
                .portFuelTonsPerHour(row.number("port_fuel_tons_per_hour"))
                .charterInUsdPerDay(row.number("charter_in_usd_per_day"))
                .owningUsdPerDay(row.number("owning_usd_per_day"))
                .charterOutUsdPerDay(row.number("charter_out_usd_per_day"))
                .operatingUsdPerDay(row.number("operating_usd_per_day"))
                .portCallUsd(row.number("port_call_usd"))
                .layUpHours(row.number("lay_up_hours"))
                .setUpHours(row.number("set_up_hours"))
                .owned(row.whole("owned"))
                .charterLimit(row.findWhole("charter_limit"))
                .draftMeters(row.findNumber("draft_meters"))
                .minSpeedKnots(row.findNumber("min_speed_knots"))
                .maxSpeedKnots(row.findNumber("max_speed_knots"))
                .idleFuelTonsPerHour(row.number("idle_fuel_tons_per_hour"))
                .deadweightTons(row.findNumber("deadweight_tons"))
                .storesTons(row.findNumber("stores_tons"))
                .reeferPlugs(row.findWhole("reefer_plugs"))
                .lengthMeters(row.findNumber("length_meters"))
                .iceClass(IceColumns.iceClass(row))
                .grossTonnage(row.findNumber("gross_tonnage"))
                .scrubber(row.findFlag("scrubber"))
                .build();
        if (row.valid() && ship.storesTons() != null && row.number("stores_tons") >= row.number("deadweight_tons")) {
            row.fail(
                    "stores_tons",
                    "this leaves no deadweight for cargo; give a larger deadweight_tons, or leave this blank");
        }
        double fastest = Objects.requireNonNullElse(ship.maxSpeedKnots(), ship.speedKnots());
        if (row.valid() && row.number("min_speed_knots") > fastest) {
            row.fail(
                    "min_speed_knots",
                    "this is above the ship's top speed of " + Cell.of(fastest).text()
                            + " knots; lower it, or raise max_speed_knots");
        }
        for (String column : List.of("owning_usd_per_day", "charter_out_usd_per_day")) {
            if (ship.owned() > 0 && row.findNumber(column) == null && row.valid()) {
                row.fail(column, "this is blank, but the line owns ships of this type; fill it in, with 0 for nothing");
            }
        }
        return ship;
    }
}
