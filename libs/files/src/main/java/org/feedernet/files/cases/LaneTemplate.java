package org.feedernet.files.cases;

import java.util.List;
import java.util.Map;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.Lane;
import org.feedernet.model.cases.Terminal;
import org.feedernet.model.settings.Setting;
import org.feedernet.model.settings.Settings;

/** What the template for a case with lanes has of its own. */
final class LaneTemplate {
    static final List<CaseTable> LEFT_OUT = List.of(
            CaseTable.DEMAND,
            CaseTable.YEARLY_THROUGHPUT,
            CaseTable.TRADE_SHARES,
            CaseTable.MONTHLY_THROUGHPUT,
            CaseTable.FREIGHT_RATES);

    static final List<Setting<?>> SETTINGS = List.of(
            Settings.NAME,
            Settings.CURRENCY,
            Settings.SEA_FUEL_USD_PER_TON,
            Settings.PORT_FUEL_USD_PER_TON,
            Settings.ECA_FUEL_USD_PER_TON,
            Settings.CARBON_USD_PER_TON,
            Settings.UK_CARBON_USD_PER_TON,
            Settings.FUELEU,
            Settings.EURO_EXCHANGE_RATE,
            Settings.TONS_PER_TEU,
            Settings.EMPTY_OVERFLOW_USD_PER_TEU,
            Settings.FREQUENCY_DAYS,
            Settings.SEASON_START,
            Settings.SEASON_DAYS,
            Settings.PERIODS,
            Settings.MAX_VOYAGE_DAYS,
            Settings.MAX_ROTATION_CALLS,
            Settings.MAX_TRANSSHIPMENTS,
            Settings.TRANSSHIPMENT_HOURS,
            Settings.OVERFLOW_USD_PER_TEU,
            Settings.CHANGE_COST_USD,
            Settings.CHANGE_NOTICE_WEEKS,
            Settings.MAX_CHANGES,
            Settings.MIN_SAVING_PERCENT,
            Settings.CHARTER_NOTICE_DAYS,
            Settings.MIN_CHARTER_DAYS,
            Settings.APPROVAL,
            Settings.PORT_STAY_HOURS,
            Settings.MIN_SPEED_FACTOR,
            Settings.CLOSED_PASSAGES,
            Settings.TIME_LIMIT_SECONDS,
            Settings.SEED);

    static final List<String> NOTES = List.of(
            "Replace the example rows with your own. They are invented.",
            "A case with lanes needs settings, ports, terminals, ships and lanes. It has no hub.",
            "A lane is weekly cargo from one terminal to another. Either end may list several, joined by +, if any of them will do.",
            "A lane with a revenue may be declined, at its penalty. One without must be carried, unless overflow_usd_per_teu gives a price for leaving it.",
            "actuals is each lane's past weeks: the cargo that was offered, carried or not.",
            "Cargo changes ship only at terminals with a transshipment_usd_per_teu.",
            "In locked-services and current-services, calls is the whole rotation. A plan starts from current-services and vessels, and proposes only the changes that pay.",
            "Distances that are not given are found by sea. A setting left blank takes its default, and empty tables can be deleted.",
            "Check the case with: feedernet check CASE. Then design makes one network, and plan a season with its changes and charters.");

    private LaneTemplate() {}

    /** The ports and ships of the one-hub example, with Piraeus and Limassol as mainline ports. */
    static Case of(Case example) {
        List<String> mainline = List.of("Piraeus", "Limassol");
        return example.toBuilder()
                .settings(Map.of(
                        Settings.NAME.key(),
                        example.get(Settings.NAME),
                        Settings.SEA_FUEL_USD_PER_TON.key(),
                        "600",
                        Settings.PORT_FUEL_USD_PER_TON.key(),
                        "800",
                        Settings.CHANGE_COST_USD.key(),
                        "50000",
                        Settings.MAX_VOYAGE_DAYS.key(),
                        "21",
                        Settings.MAX_ROTATION_CALLS.key(),
                        "8",
                        Settings.MAX_TRANSSHIPMENTS.key(),
                        "1"))
                .terminals(example.terminals().stream()
                        .map(row -> new Terminal(
                                row.terminal(),
                                row.port(),
                                row.handlingTeuPerHour(),
                                null,
                                null,
                                null,
                                50,
                                mainline.contains(row.terminal()) ? Double.valueOf(70) : null))
                        .toList())
                .demand(List.of())
                .lanes(List.of(
                        new Lane(List.of("Piraeus"), List.of("Thessaloniki"), 420, 320.0, 400, 4.0),
                        new Lane(List.of("Thessaloniki"), List.of("Piraeus"), 380, 290.0, 400, 4.0),
                        new Lane(List.of("Piraeus"), List.of("Izmir"), 350, 330.0, 400, null),
                        new Lane(List.of("Izmir"), List.of("Piraeus"), 400, 310.0, 400, null),
                        new Lane(mainline, List.of("Beirut"), 450, 380.0, 400, null),
                        new Lane(List.of("Beirut"), mainline, 150, 260.0, 400, null),
                        new Lane(List.of("Izmir"), List.of("Beirut"), 120, 560.0, 0, 9.0),
                        new Lane(List.of("Thessaloniki"), List.of("Limassol"), 90, 520.0, 0, null)))
                .build();
    }
}
