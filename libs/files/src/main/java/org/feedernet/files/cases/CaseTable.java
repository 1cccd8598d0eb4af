package org.feedernet.files.cases;

import static org.feedernet.files.table.Column.date;
import static org.feedernet.files.table.Column.flag;
import static org.feedernet.files.table.Column.list;
import static org.feedernet.files.table.Column.month;
import static org.feedernet.files.table.Column.number;
import static org.feedernet.files.table.Column.positive;
import static org.feedernet.files.table.Column.raw;
import static org.feedernet.files.table.Column.text;
import static org.feedernet.files.table.Column.whole;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.feedernet.files.table.Column;
import org.feedernet.model.Spelling;
import org.feedernet.model.settings.Settings;

/** The tables of a case and their columns. The upper limits only catch slips; no real figure comes near them. */
enum CaseTable {
    SETTINGS(
            text("setting").alias("key", "parameter", "name"),
            raw("value"),
            raw("unit").alias("units").optional()),
    PORTS(
            text("port").alias("port name", "name"),
            text("unlocode").alias("locode", "un location code").optional(),
            text("country").optional(),
            text("region").optional(),
            number("latitude", -90, 90).alias("lat").optional(),
            number("longitude", -180, 180).alias("lon", "long", "lng").optional(),
            draft(),
            flag("eu_ets").optional(),
            raw("coordinates").alias("position").optional(),
            text("time_zone").alias("tz").optional(),
            maxLength(),
            text("ice_class").optional(),
            list("ice_months").optional()),
    TERMINALS(
            text("terminal").alias("terminal name", "name"),
            port("port"),
            positive("handling_teu_per_hour", 1e6),
            number("market_share", 0, 1).optional(),
            draft(),
            positive("max_transit_days", 1000).optional(),
            usd("handling_usd_per_teu").optional(),
            usd("transshipment_usd_per_teu").optional(),
            usd("overflow_usd_per_teu").optional(),
            text("facility_code")
                    .alias("smdg code", "smdg", "facility smdg code")
                    .optional(),
            whole("berths", 1, 100).optional(),
            maxLength(),
            weight("import_tons_per_teu"),
            weight("export_tons_per_teu"),
            share("import_reefer_share"),
            share("export_reefer_share"),
            share("import_empty_share"),
            share("export_empty_share"),
            weight("tons_per_teu"),
            share("reefer_share"),
            share("empty_share")),
    SHIPS(
            text("ship_type").alias("type", "name"),
            positive("capacity_teu", 1e6),
            knots("speed_knots"),
            tons("sea_fuel_tons_per_hour"),
            tons("port_fuel_tons_per_hour"),
            usd("charter_in_usd_per_day"),
            usd("owning_usd_per_day").optional(),
            usd("charter_out_usd_per_day").optional(),
            usd("operating_usd_per_day"),
            usd("port_call_usd"),
            hours("lay_up_hours"),
            hours("set_up_hours"),
            whole("owned", 0, 10_000).optional(),
            whole("charter_limit", 0, 10_000).optional(),
            draft(),
            knots("min_speed_knots").optional(),
            knots("max_speed_knots").optional(),
            tons("idle_fuel_tons_per_hour").optional(),
            positive("deadweight_tons", 1e6).alias("dwt", "deadweight").optional(),
            number("stores_tons", 0, 1e6).optional(),
            whole("reefer_plugs", 0, 100_000).alias("plugs").optional(),
            positive("length_meters", 1000)
                    .alias("loa", "length overall", "length")
                    .optional(),
            text("ice_class").optional(),
            positive("gross_tonnage", 1e6).alias("gt").optional(),
            flag("scrubber").optional()),
    DISTANCES(
            from(),
            to(),
            number("nautical_miles", 0, 50_000).alias("nm", "miles", "distance", "distance nm"),
            list("via").optional(),
            number("eca_nautical_miles", 0, 50_000)
                    .alias("eca miles", "seca miles")
                    .optional()),
    DEMAND(
            terminal(),
            teu("import_teu_per_week").alias("import teu"),
            teu("export_teu_per_week").alias("export teu")),
    YEARLY_THROUGHPUT(terminal(), whole("year", 1900, 2200), number("teu", 0, 1e9)),
    TRADE_SHARES(text("country"), month("month"), number("import_percent", 0, 100), number("export_percent", 0, 100)),
    MONTHLY_THROUGHPUT(month("month"), terminal(), number("import_teu", 0, 1e8), number("export_teu", 0, 1e8)),
    ACTUALS(date("week_start").alias("week", "week starting"), terminal(), teu("import_teu"), teu("export_teu")),
    LEGS(
            from(),
            to(),
            text("ship_type").optional(),
            flag("forbidden").optional(),
            usd("fee_usd").optional(),
            hours("wait_hours").optional()),
    PASSAGES(
            text("passage"),
            text("ship_type").optional(),
            usd("fee_usd").optional(),
            hours("wait_hours").optional(),
            draft()),
    PORT_CALLS(
            terminal(),
            text("ship_type").optional(),
            positive("handling_teu_per_hour", 1e6).optional(),
            hours("set_up_hours").optional(),
            usd("port_call_usd").optional()),
    FREIGHT_RATES(
            terminal(),
            usd("import_revenue_usd_per_teu"),
            usd("export_revenue_usd_per_teu"),
            usd("penalty_usd_per_teu").optional()),
    LOCKED_SERVICES(text("ship_type"), list("calls")),
    CURRENT_SERVICES(
            text("service").alias("service name", "name", "loop").optional(),
            text("ship_type"),
            list("calls").optional(),
            list("rotation").optional(),
            whole("ships", 1, 10_000).optional()),
    VESSELS(
            text("vessel").alias("vessel name", "ship", "name"),
            text("ship_type"),
            text("tenure"),
            date("until").optional(),
            usd("usd_per_day").optional(),
            text("imo").alias("imo number").optional(),
            text("service").alias("service name", "loop").optional()),
    OFF_HIRE(
            text("vessel").alias("vessel name", "ship"),
            date("from").alias("start"),
            date("until").alias("to", "end", "back"),
            text("reason").optional()),
    CHARTER_RATES(
            text("ship_type"),
            date("from").optional(),
            whole("min_days", 0, 10_000).optional(),
            usd("usd_per_day")),
    ADJUSTMENTS(
            terminal().alias("lane"),
            date("from"),
            date("until").optional(),
            number("import_teu", -1e6, 1e6).optional(),
            number("export_teu", -1e6, 1e6).optional(),
            number("import_percent", -100, 10_000).optional(),
            number("export_percent", -100, 10_000).optional(),
            text("note").optional()),
    BERTH_WINDOWS(
            terminal(),
            text("day").alias("weekday", "days"),
            text("from").alias("start", "opens"),
            text("to").alias("until", "end", "closes")),
    LANES(
            list("origin").alias("from", "pol", "port of loading"),
            list("destination").alias("to", "pod", "port of discharge"),
            teu("teu_per_week").alias("teu"),
            usd("revenue_usd_per_teu").optional(),
            usd("penalty_usd_per_teu").optional(),
            positive("max_transit_days", 1000).optional(),
            weight("tons_per_teu"),
            share("reefer_share"),
            flag("empty").alias("empties").optional());

    /** What {@code actuals}, and every other weekly table, has in a case with lanes. */
    static final List<Column> LANE_WEEKS = List.of(
            ACTUALS.columns().get(0),
            LANES.columns().get(0),
            LANES.columns().get(1),
            teu("teu").alias("volume", "teu per week"));

    private final List<Column> columns;

    CaseTable(Column... columns) {
        this.columns = List.of(columns);
    }

    List<Column> columns() {
        return columns;
    }

    /** The name of its file or worksheet. */
    String title() {
        return Settings.label(this);
    }

    /** Also "Yearly Throughput", or "my case - ports" as Google Sheets names a download. */
    static Optional<CaseTable> titled(String title) {
        String folded = Spelling.fold(title.replaceFirst("^.* - ", ""));
        return Stream.of(values())
                .filter(table -> Spelling.fold(table.name()).equals(folded))
                .findFirst();
    }

    private static Column port(String name) {
        return text(name).alias("port name");
    }

    private static Column from() {
        return text("from").alias("from port", "origin");
    }

    private static Column to() {
        return text("to").alias("to port", "destination");
    }

    private static Column terminal() {
        return text("terminal").alias("terminal name");
    }

    private static Column draft() {
        return positive("draft_meters", 100)
                .alias("draft metres", "draft m", "draft", "draught meters", "draught metres", "draught m", "draught")
                .optional();
    }

    private static Column maxLength() {
        return positive("max_length_meters", 1000).alias("max loa").optional();
    }

    /** A laden twenty-foot box weighs at most 30.48 tonnes. */
    private static Column weight(String name) {
        return positive(name, 40).optional();
    }

    private static Column share(String name) {
        return number(name, 0, 1).optional();
    }

    private static Column usd(String name) {
        return number(name, 0, 1e10);
    }

    private static Column teu(String name) {
        return number(name, 0, 1e7);
    }

    private static Column hours(String name) {
        return number(name, 0, 10_000);
    }

    private static Column tons(String name) {
        return number(name, 0, 1000);
    }

    private static Column knots(String name) {
        return number(name, 0.1, 100);
    }
}
