package org.feedernet.model.settings;

import static org.feedernet.model.settings.Values.number;
import static org.feedernet.model.settings.Values.oneOf;
import static org.feedernet.model.settings.Values.whole;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.feedernet.model.InvalidInputException;
import org.feedernet.model.Spelling;
import org.jspecify.annotations.Nullable;

/** The catalogue of settings. */
public final class Settings {
    /** Among {@link #SECOND_HUB_CANDIDATES}, every terminal. */
    public static final String ALL = "all";

    private static final Map<String, Setting<?>> BY_KEY = new LinkedHashMap<>();

    public static final Setting<String> NAME = define("name", "Unnamed case", text -> text, "What the case is called");
    public static final Setting<String> HUB =
            define("hub", null, text -> text, "The terminal at which services start and end");
    public static final Setting<Double> FREQUENCY_DAYS =
            define("frequency_days", "7", number(0.25, 91), "Days between two sailings of a service");
    public static final Setting<LocalDate> SEASON_START =
            define("season_start", null, Values::date, "The first day of the first week");
    public static final Setting<Integer> SEASON_DAYS =
            define("season_days", "364", whole(1, 1099), "The length of a season");
    public static final Setting<Double> MAX_VOYAGE_DAYS =
            define("max_voyage_days", null, number(0.01, 1000), "The longest voyage; blank for no limit");
    public static final Setting<String> CURRENCY =
            define("currency", "USD", Values::currency, "The currency of every price and cost; nothing is converted");
    public static final Setting<Double> TEU_PER_MOVE =
            define("teu_per_move", "1.6", number(1, 2.25), "TEU in an average container, for figures given in moves");
    public static final Setting<Double> SEA_FUEL_USD_PER_TON =
            define("sea_fuel_usd_per_ton", null, number(0, 1e6), "Price of the fuel burnt at sea");
    public static final Setting<Double> PORT_FUEL_USD_PER_TON =
            define("port_fuel_usd_per_ton", null, number(0, 1e6), "Price of the fuel burnt in port, waiting or idle");
    public static final Setting<ClockMode> CLOCK =
            define("clock", "live", oneOf(ClockMode.class), "live follows today's date; replay moves through the API");
    public static final Setting<Approval> APPROVAL = define(
            "approval", "manual", oneOf(Approval.class), "manual waits for a planner; automatic takes force at once");
    public static final Setting<Double> TIME_LIMIT_SECONDS =
            define("time_limit_seconds", "10", number(0.01, 3600), "Time for each solve");
    public static final Setting<Integer> SEED =
            define("seed", "1", whole(0, Integer.MAX_VALUE), "Seed of the search and the simulation");
    public static final Setting<ForecastModel> FORECAST_MODEL = define(
            "forecast_model", "auto", oneOf(ForecastModel.class), "The forecast model; auto decides by back-test");

    public static final Setting<PeriodRule> PERIODS =
            define("periods", "quarterly", PeriodRule::parse, "How a season is cut into periods");
    public static final Setting<Integer> MIN_PERIOD_WEEKS =
            define("min_period_weeks", "4", whole(1, 157), "The shortest period that best-N may choose");
    public static final Setting<DemandRule> DEMAND_RULE = define(
            "demand_rule",
            "peak-week",
            "expected-cost",
            oneOf(DemandRule.class),
            "The demand that a period is designed for; expected-cost with an overflow price");
    public static final Setting<Double> SERVICE_LEVEL = define(
            "service_level",
            "0.95",
            number(0.01, 1),
            "Share of simulated weeks that each service must carry whole, under the service-level rule");
    public static final Setting<FleetRule> FLEET_RULE =
            define("fleet_rule", "as-given", oneOf(FleetRule.class), "The ships that a plan takes the line to own");
    public static final Setting<Double> SHIP_PRICE_FACTOR =
            define("ship_price_factor", "1", number(0, 100), "Multiplies owning costs and charter rates");
    public static final Setting<Double> FUEL_PRICE_FACTOR =
            define("fuel_price_factor", "1", number(0, 100), "Multiplies every fuel price");
    public static final Setting<Double> DEMAND_FACTOR =
            define("demand_factor", "1", number(0, 100), "Multiplies the demand of demand_factor_regions");
    public static final Setting<List<String>> DEMAND_FACTOR_REGIONS =
            define("demand_factor_regions", null, Values::names, "Regions joined by +, or none; blank for all");

    public static final Setting<Double> OVERFLOW_USD_PER_TEU = define(
            "overflow_usd_per_teu",
            null,
            number(0.01, 1e6),
            "The cost of a TEU that finds no room, and is rolled or sent on bought slots. With it, the network changes only when that pays");
    public static final Setting<Integer> CHANGE_NOTICE_WEEKS = define(
            "change_notice_weeks",
            null,
            "4",
            whole(0, 52),
            "Weeks ahead at which a change to the network must be decided; 4 with an overflow price");
    public static final Setting<Integer> MAX_CHANGES = define(
            "max_changes",
            null,
            whole(0, 1000),
            "The most changes in one proposal, each to at most three services; blank for no limit. It needs an overflow price");
    public static final Setting<Double> CHANGE_COST_USD = define(
            "change_cost_usd", "0", number(0, 1e10), "Charged for each service that the network before did not sail");
    public static final Setting<Double> MIN_SAVING_PERCENT = define(
            "min_saving_percent",
            "2",
            "1.5",
            number(0, 100),
            "The least saving worth a new version; 1.5 with an overflow price");
    public static final Setting<Integer> FREEZE_WEEKS =
            define("freeze_weeks", "0", whole(0, 157), "Weeks ahead in which a network that fits is left alone");
    public static final Setting<Integer> CHARTER_NOTICE_DAYS =
            define("charter_notice_days", "0", whole(0, 365), "Days ahead at which a charter decision is issued");
    public static final Setting<Integer> MIN_CHARTER_DAYS =
            define("min_charter_days", "0", whole(0, 1099), "The shortest charter");

    public static final Setting<List<String>> SECOND_HUB =
            define("second_hub", "none", Values::names, "A second hub terminal, fed by a shuttle from the first");
    public static final Setting<List<String>> SECOND_HUB_REGIONS = define(
            "second_hub_regions", "none", Values::names, "Regions or ports served from the second hub, joined by +");
    public static final Setting<List<String>> SECOND_HUB_CANDIDATES = define(
            "second_hub_candidates",
            "none",
            Values::names,
            "Without second_hub, where the solver may put one: terminals, ports or regions joined by +, or all");
    public static final Setting<String> SHUTTLE_SHIP_TYPE =
            define("shuttle_ship_type", null, text -> text, "The shuttle's ship type; blank for the largest");
    public static final Setting<Double> SHUTTLE_FREQUENCY_DAYS = define(
            "shuttle_frequency_days",
            null,
            number(0.25, 91),
            "Days between shuttle sailings; blank for frequency_days");
    public static final Setting<Double> TRANSSHIPMENT_USD_PER_TEU = define(
            "transshipment_usd_per_teu",
            null,
            number(0, 1e6),
            "Cost of moving a TEU between two ships at a second hub without its own tariff; blank for twice its handling cost");

    public static final Setting<SplitCargo> SPLIT_CARGO = define(
            "split_cargo",
            "never",
            oneOf(SplitCargo.class),
            "Whether a terminal may be called more than once: never, when-needed or allowed");
    public static final Setting<Integer> MAX_HUB_CALLS =
            define("max_hub_calls", "1", whole(1, 6), "The most hub calls in one rotation");
    public static final Setting<Double> PORT_STAY_HOURS = define(
            "port_stay_hours",
            null,
            number(0, 720),
            "A fixed stay for every call, in place of handling and set-up time");
    public static final Setting<Double> MIN_SPEED_FACTOR = define(
            "min_speed_factor",
            "1",
            number(0.1, 1),
            "Slowest speed as a share of design speed, for ships without min_speed_knots");
    public static final Setting<Double> CARBON_USD_PER_TON =
            define("carbon_usd_per_ton", "0", number(0, 1e6), "Price of a tonne of CO2 within the scope of the EU ETS");
    public static final Setting<Double> SEA_FUEL_CO2_PER_TON = define(
            "sea_fuel_co2_per_ton", "3.114", number(0, 10), "Tonnes of CO2 from a tonne of sea fuel (heavy fuel oil)");
    public static final Setting<Double> PORT_FUEL_CO2_PER_TON = define(
            "port_fuel_co2_per_ton", "3.206", number(0, 10), "Tonnes of CO2 from a tonne of port fuel (gas oil)");
    public static final Setting<Double> ECA_FUEL_USD_PER_TON = define(
            "eca_fuel_usd_per_ton",
            null,
            number(0, 1e6),
            "Price of the gas oil burnt in sulphur areas; blank to burn sea fuel there too");
    public static final Setting<Double> SCRUBBER_FUEL_USD_PER_TON = define(
            "scrubber_fuel_usd_per_ton",
            null,
            number(0, 1e6),
            "Price of the sea fuel of ships with a scrubber; blank for sea_fuel_usd_per_ton");
    public static final Setting<Double> UK_CARBON_USD_PER_TON = define(
            "uk_carbon_usd_per_ton", "0", number(0, 1e6), "Price of a tonne of CO2 within the scope of the UK ETS");
    public static final Setting<FuelEu> FUELEU =
            define("fueleu", "off", oneOf(FuelEu.class), "Whether FuelEU Maritime's penalty is paid: on or off");
    public static final Setting<Double> FUELEU_USD_PER_TON = define(
            "fueleu_usd_per_ton",
            null,
            number(0, 1e6),
            "Paid for each tonne of CO2 over the FuelEU target in place of the penalty, as for a pool or biofuel");
    public static final Setting<Double> EURO_EXCHANGE_RATE = define(
            "euro_exchange_rate",
            null,
            number(0.001, 1e6),
            "What one euro costs in the case's currency, for the FuelEU penalty");
    public static final Setting<Integer> FUEL_RULES_YEAR = define(
            "fuel_rules_year",
            null,
            whole(2025, 2200),
            "The year whose emission rules apply; blank for that of season_start, and at least 2025");
    public static final Setting<Double> TONS_PER_TEU = define(
            "tons_per_teu",
            null,
            number(0.1, 40),
            "Gross weight of a laden TEU, where its terminal or lane gives none");
    public static final Setting<Double> REEFER_SHARE = define(
            "reefer_share",
            "0",
            number(0, 1),
            "Share of the laden TEU that needs a plug, where its terminal or lane gives none");
    public static final Setting<Double> TEU_PER_REEFER =
            define("teu_per_reefer", "2", number(1, 2.25), "TEU in an average reefer, which takes one plug");
    public static final Setting<Double> EMPTY_TONS_PER_TEU =
            define("empty_tons_per_teu", "2", number(0, 10), "Weight of an empty TEU");
    public static final Setting<Double> EMPTY_OVERFLOW_USD_PER_TEU = define(
            "empty_overflow_usd_per_teu",
            null,
            number(0, 1e6),
            "The cost of an empty TEU that has to wait; blank for the overflow price");
    public static final Setting<List<String>> CLOSED_PASSAGES =
            define("closed_passages", "none", Values::names, "Canals and straits that ships may not use, joined by +");
    public static final Setting<List<String>> BOOKING_TERMINALS = define(
            "booking_terminals",
            "none",
            Values::names,
            "Terminals that take their port's bookings where it has several, joined by +");
    public static final Setting<String> CARRIER_CODE = define(
            "carrier_code",
            "ZZZ",
            Settings::carrierCode,
            "The line's SMDG liner code in schedules; ZZZ is a placeholder");

    public static final Setting<OutsidePorts> BOOKING_OUTSIDE_PORTS = define(
            "booking_outside_ports",
            "unplaced",
            oneOf(OutsidePorts.class),
            "A booking between a terminal and a port outside the case is left unplaced, or goes via-hub");
    public static final Setting<Integer> BOOKING_OUTSIDE_DAYS = define(
            "booking_outside_days",
            "0",
            whole(0, 120),
            "With via-hub, the days from an outside port to the hub, for an import that gives no date of arrival");

    public static final Setting<Integer> MAX_ROTATION_CALLS = define(
            "max_rotation_calls",
            null,
            whole(2, 1000),
            "With lanes, the most calls in one rotation; blank for no limit");
    public static final Setting<Integer> MAX_TRANSSHIPMENTS = define(
            "max_transshipments",
            null,
            whole(0, 100),
            "With lanes, how often cargo may change ship; blank for no limit");
    public static final Setting<Double> TRANSSHIPMENT_HOURS = define(
            "transshipment_hours",
            "48",
            number(0, 720),
            "With lanes, the time that a change of ship adds to a transit");

    public static final Setting<Double> BUFFER_HOURS = define(
            "buffer_hours",
            "0",
            number(0, 168),
            "The delay that a ship must be able to make up on every leg of its schedule, at top speed");

    private Settings() {}

    public static List<Setting<?>> all() {
        return List.copyOf(BY_KEY.values());
    }

    /** The setting of that name, in any case and spacing; an unknown one is refused with the valid ones. */
    public static Setting<?> named(String name) {
        return Spelling.match(name, BY_KEY.keySet())
                .<Setting<?>>map(BY_KEY::get)
                .orElseThrow(() -> new InvalidInputException(Spelling.unknown("setting", name, BY_KEY.keySet())
                        + " (valid settings: " + String.join(", ", BY_KEY.keySet()) + ")"));
    }

    /** A choice as users write it: {@code peak-week}. */
    public static String label(Enum<?> choice) {
        return choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static String carrierCode(String text) {
        if (!text.matches("[A-Za-z0-9]{1,4}")) {
            throw new IllegalArgumentException("up to four letters or digits");
        }
        return text.toUpperCase(Locale.ROOT);
    }

    private static <T> Setting<T> define(
            String key, @Nullable String defaultText, Function<String, T> parser, String meaning) {
        return define(key, defaultText, defaultText, parser, meaning);
    }

    private static <T> Setting<T> define(
            String key,
            @Nullable String defaultText,
            @Nullable String defaultWithOverflowPrice,
            Function<String, T> parser,
            String meaning) {
        Setting<T> setting = new Setting<>(key, defaultText, defaultWithOverflowPrice, parser, meaning);
        BY_KEY.put(key, setting);
        return setting;
    }
}
