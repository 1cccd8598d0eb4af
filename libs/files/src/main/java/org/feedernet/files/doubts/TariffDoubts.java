package org.feedernet.files.doubts;

import java.util.List;
import org.feedernet.files.table.Row;
import org.feedernet.model.Spelling;
import org.feedernet.model.settings.Settings;

/** What ports, terminals and canals can do and charge, and what cargo pays. */
final class TariffDoubts {
    static final Range HANDLING_PRICE = new Range(0.5, 100, 1500);
    static final Range FREIGHT = new Range(5, 500, 20_000);

    /** From a ship's own gear to eight gantries at once. */
    private static final Range HANDLING_RATE = new Range(3, 50, 420);

    /** The dearest ports of LINER-LIB charge its largest ships 1.5 million dollars. */
    private static final Range CALL_TARIFF = new Range(40, 12_000, 2_000_000);

    private TariffDoubts() {}

    static void raise(Doubts doubts) {
        for (String table : List.of("ports", "terminals", "passages")) {
            for (Row row : doubts.rows(table)) {
                Figure.of(row, "draft_meters")
                        .hold(ShipDoubts.DRAFT_LIMIT, "a draft limit", Slip.FEET, Slip.CENTIMETRES);
            }
        }
        for (Row row : doubts.rows("terminals")) {
            rate(row);
            Figure.of(row, "max_transit_days").hold(new Range(0.2, 7, 70), "a transit time", Slip.HOURS_FOR_DAYS);
            Figure.of(row, "handling_usd_per_teu").hold(HANDLING_PRICE.times(doubts.dollar), "handling a TEU");
            Figure.of(row, "transshipment_usd_per_teu").hold(HANDLING_PRICE.times(doubts.dollar), "moving a TEU");
            Figure.of(row, "overflow_usd_per_teu").hold(FREIGHT.times(doubts.dollar), "a TEU left behind");
        }
        amongTerminals(doubts);
        for (Row row : doubts.rows("port-calls")) {
            rate(row);
            Figure.of(row, "set_up_hours")
                    .hold(ShipDoubts.SET_UP_HOURS, "berthing and leaving", Slip.MINUTES_FOR_HOURS);
            Figure.of(row, "port_call_usd").hold(CALL_TARIFF.times(doubts.dollar), "a port call");
        }
        for (String table : List.of("legs", "passages")) {
            for (Row row : doubts.rows(table)) {
                Figure.of(row, "fee_usd").hold(new Range(20, 10_000, 2_500_000).times(doubts.dollar), "one transit");
                Figure.of(row, "wait_hours").hold(new Range(0.01, 6, 170), "a wait", Slip.MINUTES_FOR_HOURS);
            }
        }
        for (Row row : doubts.rows("freight-rates")) {
            for (String column : List.of("import_revenue_usd_per_teu", "export_revenue_usd_per_teu")) {
                Figure.of(row, column).hold(FREIGHT.times(doubts.dollar), "the freight on a TEU");
            }
        }
    }

    /** A small terminal's day is a large one's hour. Only the hub may work many times as fast as the others. */
    private static void amongTerminals(Doubts doubts) {
        String hub = Spelling.fold(doubts.feederCase.find(Settings.HUB).orElse(""));
        List<Row> rows = doubts.rows("terminals").stream()
                .filter(row -> !Spelling.fold(row.text("terminal")).equals(hub))
                .toList();
        double usual = Range.median(rows.stream().mapToDouble(row -> row.number("handling_teu_per_hour")));
        Range among = new Range(0, usual, Math.max(250, 6 * usual));
        for (Row row : rows.size() < 3 ? List.<Row>of() : rows) {
            Figure.of(row, "handling_teu_per_hour")
                    .hold(among, "the cranes on one ship beside the other terminals", Slip.DAY_FOR_HOUR);
        }
    }

    private static void rate(Row row) {
        Figure.of(row, "handling_teu_per_hour").hold(HANDLING_RATE, "the cranes on one ship", Slip.DAY_FOR_HOUR);
    }
}
