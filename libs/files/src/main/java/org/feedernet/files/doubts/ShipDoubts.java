package org.feedernet.files.doubts;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.function.ToDoubleFunction;
import org.feedernet.files.table.Cell;
import org.feedernet.files.table.Row;
import org.feedernet.model.Spelling;
import org.feedernet.model.settings.Settings;

/**
 * Ship types and named vessels, against curves of size and speed. The curves are a rough fit to the ships of LINER-LIB
 * and of Polat (2013), from 900 to 15,000 TEU; the margins leave room for any real ship and for a charter boom.
 */
final class ShipDoubts {
    static final Range DRAFT_LIMIT = new Range(1.5, 12, 26);
    static final Range SET_UP_HOURS = new Range(0.01, 2, 29);
    static final Range CALL_PRICE = new Range(40, 12_000, 600_000);

    private static final Range CAPACITY = new Range(20, 1500, 26_000);
    /** Size for size, one type does not burn or cost this many times what the case's other types do. */
    private static final double AMONG_TYPES = 4;

    private static final int MOST_SHIPS = 300;
    private static final int LONGEST_CHARTER_YEARS = 25;

    private final Doubts doubts;
    private final List<Row> rows;
    /** The size and speed that each type was likely meant to have, so that one slip raises one doubt. */
    private final Map<Row, Double> teu = new HashMap<>();

    private final Map<Row, Double> knots = new HashMap<>();

    ShipDoubts(Doubts doubts) {
        this.doubts = doubts;
        rows = doubts.rows("ships");
    }

    /** Returns the likely capacity of the largest type. */
    double raise() {
        rows.forEach(this::hull);
        hold("sea_fuel_tons_per_hour", this::seaBurn, 4, 4, Slip.DAY_FOR_HOUR, Slip.KILOGRAMS);
        hold("port_fuel_tons_per_hour", this::portBurn, 12, 5, Slip.DAY_FOR_HOUR, Slip.KILOGRAMS);
        hold("idle_fuel_tons_per_hour", this::portBurn, 100, 5, Slip.DAY_FOR_HOUR, Slip.KILOGRAMS);
        Slip[] periods = {Slip.WEEK_FOR_DAY, Slip.MONTH_FOR_DAY, Slip.YEAR_FOR_DAY, Slip.HOUR_FOR_DAY};
        hold("charter_in_usd_per_day", this::hire, 9, 5.5, periods);
        hold("charter_out_usd_per_day", this::hire, 20, 5.5, periods);
        hold("owning_usd_per_day", row -> 0.6 * hire(row), 20, 6, periods);
        // A time charter includes the crew, so that next to nothing may be left to pay.
        hold("operating_usd_per_day", row -> doubts.dollar * 5500 * scale(row, 0.4), 150, 5, periods);
        rows.forEach(this::terms);
        Map<String, Row> byType = new HashMap<>();
        rows.forEach(row -> byType.put(Spelling.fold(row.text("ship_type")), row));
        Map<String, String> byNumber = new HashMap<>();
        for (Row vessel : doubts.rows("vessels")) {
            String imo = Cell.whole(vessel.text("imo")).replaceAll("\\D", "");
            String twin = imo.isEmpty() ? null : byNumber.putIfAbsent(imo, vessel.text("vessel"));
            if (twin != null) {
                vessel.doubt(
                        "imo",
                        twin
                                + " has this number too; is it one ship under two names? Then keep one row, or it counts twice");
            }
            Row type = byType.get(Spelling.fold(vessel.text("ship_type")));
            if (type != null) {
                Figure.of(vessel, "usd_per_day").hold(Range.around(hire(type), 20, 5.5), subject(type), periods);
            }
            charterEnd(vessel);
        }
        return teu.values().stream().mapToDouble(Double::doubleValue).max().orElse(0);
    }

    private void hull(Row row) {
        teu.put(row, Figure.of(row, "capacity_teu").hold(CAPACITY, "a container ship", Slip.DEADWEIGHT));
        deadweight(row);
        Range speed = new Range(5, 14 + 3 * scale(row, 0.4), scale(row, 1) < 2.5 ? 25.5 : 28);
        knots.put(row, Figure.of(row, "speed_knots").hold(speed, subject(row), Slip.KILOMETRES_AN_HOUR));
        Figure.of(row, "max_speed_knots")
                .hold(new Range(5, speed.usual(), speed.high() + 1), subject(row), Slip.KILOMETRES_AN_HOUR);
        Figure.of(row, "min_speed_knots").hold(new Range(3, 11, speed.high()), subject(row), Slip.KILOMETRES_AN_HOUR);
        Figure.of(row, "draft_meters")
                .hold(Range.around(8.7 * scale(row, 0.22), 3.5, 1.7), subject(row), Slip.FEET, Slip.CENTIMETRES);
    }

    /** A feeder's deadweight is a large ship's capacity, so only its burn and its hire together give it away. */
    private void deadweight(Row row) {
        Figure capacity = Figure.of(row, "capacity_teu");
        knots.put(row, row.number("speed_knots"));
        DoubleSupplier burn = () -> row.number("sea_fuel_tons_per_hour") / seaBurn(row);
        DoubleSupplier hire = () -> row.number("charter_in_usd_per_day") / hire(row);
        if (row.doubted("capacity_teu") || burn.getAsDouble() > 0.38 || hire.getAsDouble() > 0.38) {
            return;
        }
        teu.put(row, capacity.value() * Slip.DEADWEIGHT.factor);
        if (Math.min(burn.getAsDouble(), hire.getAsDouble()) > 0.5) {
            capacity.doubt()
                    .accept(capacity.shown(capacity.value(), 8) + " is too much for a ship of this burn and hire; "
                            + capacity.cure(Slip.DEADWEIGHT));
        } else {
            teu.put(row, capacity.value());
        }
    }

    private void terms(Row row) {
        if (row.number("charter_in_usd_per_day") == 0
                && row.number("operating_usd_per_day") > 0
                && row.findWhole("charter_limit") == null) {
            row.doubt(
                    "charter_in_usd_per_day",
                    "with 0, any number of ships can be hired for nothing; about "
                            + Figure.of(row, "charter_in_usd_per_day").shown(hire(row), 2) + " is usual for "
                            + subject(row) + ". If none can be hired, set charter_limit to 0");
        }
        Figure.of(row, "port_call_usd").hold(CALL_PRICE.times(doubts.dollar), "a port call");
        Figure.of(row, "set_up_hours").hold(SET_UP_HOURS, "berthing and leaving", Slip.MINUTES_FOR_HOURS);
        Figure.of(row, "lay_up_hours")
                .hold(new Range(0.01, 18, 340), "the time between two voyages", Slip.MINUTES_FOR_HOURS);
        Figure.of(row, "owned").hold(new Range(1, 3, MOST_SHIPS), "the ships of one type");
        if (row.number("sea_fuel_tons_per_hour") == 0) {
            Figure burn = Figure.of(row, "sea_fuel_tons_per_hour");
            burn.doubt()
                    .accept("with 0, sailing costs no fuel; about " + burn.shown(seaBurn(row), 2) + " is usual for "
                            + subject(row));
        }
        swapped(row, "port_fuel_tons_per_hour", "sea_fuel_tons_per_hour", 1);
        swapped(row, "charter_out_usd_per_day", "charter_in_usd_per_day", 1.15);
    }

    private static void swapped(Row row, String lesser, String greater, double margin) {
        if (row.number(greater) > 0 && row.number(lesser) > margin * row.number(greater) && !row.doubted(greater)) {
            row.doubt(lesser, "this is more than " + greater + "; are the two swapped?");
        }
    }

    private void charterEnd(Row vessel) {
        doubts.feederCase.find(Settings.SEASON_START).ifPresent(start -> {
            int years =
                    vessel.findDate("until") == null ? 0 : vessel.date("until").getYear() - start.getYear();
            if (years > LONGEST_CHARTER_YEARS || years < -1) {
                vessel.doubt(
                        "until",
                        vessel.date("until") + " is " + Math.abs(years) + " years " + (years < 0 ? "before" : "after")
                                + " season_start; is the year mistyped?");
            }
        });
    }

    /** Holds a column against its curve, and then against the level that the case's other types show. */
    private void hold(String column, ToDoubleFunction<Row> curve, double below, double above, Slip... likely) {
        List<Row> sound = rows.stream()
                .filter(row ->
                        Range.around(curve.applyAsDouble(row), below, above).holds(row.number(column)))
                .toList();
        double level = Range.median(sound.stream().mapToDouble(row -> row.number(column) / curve.applyAsDouble(row)));
        for (Row row : rows) {
            Figure figure = Figure.of(row, column);
            boolean burn = column.contains("fuel");
            if (burn
                    && row.number("port_fuel_tons_per_hour") > row.number("sea_fuel_tons_per_hour")
                    && Range.around(seaBurn(row), 2, 2).holds(row.number("port_fuel_tons_per_hour"))
                    && Range.around(portBurn(row), 4, 4).holds(row.number("sea_fuel_tons_per_hour"))) {
                // The two burns are swapped, which is told as one slip.
                continue;
            }
            Slip[] slips = burn && figure.value() > 0 && row.asWritten(column, 1) == 24
                    ? new Slip[] {Slip.HOUR_FOR_DAY}
                    : likely;
            String subject = subject(row)
                    + (column.startsWith("sea")
                            ? " at " + Figure.plain(knots.getOrDefault(row, 0.0), 3) + " knots"
                            : "");
            figure.hold(Range.around(curve.applyAsDouble(row), below, above), subject, slips);
            if (sound.size() > 2 && column.matches("sea.*|charter_in.*")) {
                figure.hold(
                        Range.around(level * curve.applyAsDouble(row), AMONG_TYPES, AMONG_TYPES),
                        subject + " beside the other types",
                        slips);
            }
        }
    }

    private double seaBurn(Row row) {
        return 33.5 / 24 * scale(row, 0.55) * Math.pow(knots.getOrDefault(row, 18.0) / 18, 2.5);
    }

    private double portBurn(Row row) {
        return 2.3 / 24 * scale(row, 0.55);
    }

    private double hire(Row row) {
        return doubts.dollar * 9000 * scale(row, 0.65);
    }

    /** The type's size in thousands of TEU, to a power. */
    private double scale(Row row, double power) {
        return Math.pow(teu.getOrDefault(row, 1000.0) / 1000, power);
    }

    private String subject(Row row) {
        return String.format(Locale.ROOT, "a ship of %,.0f TEU", 1000 * scale(row, 1));
    }
}
