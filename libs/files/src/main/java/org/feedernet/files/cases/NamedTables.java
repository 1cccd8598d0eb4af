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
import org.feedernet.files.table.Cell;
import org.feedernet.files.table.Names;
import org.feedernet.files.table.Row;
import org.feedernet.model.Spelling;
import org.feedernet.model.TooLargeException;
import org.feedernet.model.cases.CaseBuilder;
import org.feedernet.model.cases.Port;
import org.feedernet.model.cases.ShipType;
import org.feedernet.model.cases.Terminal;

/** Reads ports, terminals and ships, whose names the other tables use. A row with a bad figure still lends its name. */
final class NamedTables {
    private static final int MAX_NAMES = 5_000;

    private final Map<String, String> countries = new HashMap<>();
    private final Map<String, String> regions = new HashMap<>();
    private final CaseSheets sheets;
    private final Names ports;
    private final Names terminals;
    private final Names ships;
    private boolean complete = true;

    NamedTables(CaseSheets sheets, CaseBuilder builder) {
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
        List<Row> rows = sheets.rows(table).orElse(null);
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
            String name = row.text(column);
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
        return Names.of(
                column.replace('_', ' '),
                first.values().stream().map(row -> row.text(column)).toList());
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
            if (!code.matches("[A-Z]{2}[A-Z0-9]{3}")) {
                row.fail(
                        "unlocode",
                        "\"" + row.text("unlocode")
                                + "\" is not a UN/LOCODE; write its five characters, such as TRIZM, or leave it blank");
            }
        }
        Double latitude = row.findNumber("latitude");
        Double longitude = row.findNumber("longitude");
        if (row.valid() && (latitude == null) != (longitude == null)) {
            row.fail(
                    latitude == null ? "latitude" : "longitude",
                    "this is blank; give both latitude and longitude, or neither");
        }
        String country = row.findText("country");
        String region = row.findText("region");
        return new Port(
                row.text("port"),
                code,
                country == null ? null : country(country),
                region == null ? null : regions.computeIfAbsent(identity(region), key -> region),
                latitude,
                longitude,
                row.findNumber("draft_meters"),
                row.findFlag("eu_ets"));
    }

    private static Terminal terminal(Row row, Names ports) {
        return new Terminal(
                row.text("terminal"),
                ports.in(row, "port"),
                row.number("handling_teu_per_hour"),
                row.findNumber("market_share"),
                row.findNumber("draft_meters"),
                row.findNumber("max_transit_days"),
                row.number("handling_usd_per_teu"),
                row.findNumber("transshipment_usd_per_teu"),
                row.findNumber("overflow_usd_per_teu"));
    }

    private static ShipType ship(Row row) {
        ShipType ship = new ShipType(
                row.text("ship_type"),
                row.number("capacity_teu"),
                row.number("speed_knots"),
                row.number("sea_fuel_tons_per_hour"),
                row.number("port_fuel_tons_per_hour"),
                row.number("charter_in_usd_per_day"),
                row.number("owning_usd_per_day"),
                row.number("charter_out_usd_per_day"),
                row.number("operating_usd_per_day"),
                row.number("port_call_usd"),
                row.number("lay_up_hours"),
                row.number("set_up_hours"),
                row.whole("owned"),
                row.findWhole("charter_limit"),
                row.findNumber("draft_meters"),
                row.findNumber("min_speed_knots"),
                row.findNumber("max_speed_knots"),
                row.number("idle_fuel_tons_per_hour"));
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
