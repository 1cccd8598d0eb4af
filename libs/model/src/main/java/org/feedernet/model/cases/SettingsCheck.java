package org.feedernet.model.cases;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.feedernet.model.InputError;
import org.feedernet.model.InvalidInputException;
import org.feedernet.model.Spelling;
import org.feedernet.model.settings.DemandRule;
import org.feedernet.model.settings.FuelEu;
import org.feedernet.model.settings.PeriodRule;
import org.feedernet.model.settings.Setting;
import org.feedernet.model.settings.Settings;

/** Holds a case's settings against their valid values and against its tables. */
final class SettingsCheck {
    private final Case tables;
    private final Map<String, String> settings = new LinkedHashMap<>();
    private final List<InputError> errors = new ArrayList<>();

    private SettingsCheck(Case tables) {
        this.tables = tables;
    }

    static Map<String, String> apply(Case tables, Map<String, String> overrides) {
        SettingsCheck check = new SettingsCheck(tables);
        Map<String, String> merged = new LinkedHashMap<>(tables.settings());
        overrides.forEach((key, text) -> {
            merged.keySet()
                    .removeIf(
                            given -> !given.equals(key) && Spelling.fold(given).equals(Spelling.fold(key)));
            merged.put(key, text);
        });
        merged.forEach(check::accept);
        if (check.errors.isEmpty()) {
            check.names();
            check.periods();
            check.overflowPrice();
            check.fuelEu();
        }
        if (!check.errors.isEmpty()) {
            throw new InvalidInputException(check.errors);
        }
        return check.settings;
    }

    private void accept(String key, String text) {
        try {
            Setting<?> setting = Settings.named(key);
            if (!text.isBlank()) {
                Object value = setting.parse(text);
                settings.put(setting.key(), setting.equals(Settings.CURRENCY) ? String.valueOf(value) : text.strip());
            }
        } catch (InvalidInputException refusal) {
            fail(String.valueOf(refusal.getMessage()));
        }
    }

    private void names() {
        Stream.<Setting<?>>of(Settings.HUB, Settings.SEA_FUEL_USD_PER_TON, Settings.PORT_FUEL_USD_PER_TON)
                .filter(setting -> !settings.containsKey(setting.key()))
                .filter(setting -> !(tables.hasLanes() && setting.equals(Settings.HUB)))
                .forEach(setting -> fail("add the setting " + setting.key() + " (" + setting.meaning() + ")"));
        List<String> terminals = tables.terminalNames();
        Set<String> regions = new TreeSet<>();
        tables.ports().forEach(port -> Optional.ofNullable(port.region()).ifPresent(regions::add));
        List<String> ships = tables.ships().stream().map(ShipType::shipType).toList();
        Settings.HUB.in(settings).ifPresent(name -> respell(Settings.HUB, List.of(name), "terminal", terminals));
        Settings.SHUTTLE_SHIP_TYPE
                .in(settings)
                .ifPresent(name -> respell(Settings.SHUTTLE_SHIP_TYPE, List.of(name), "ship type", ships));
        for (Setting<List<String>> setting : List.of(Settings.SECOND_HUB, Settings.BOOKING_TERMINALS)) {
            setting.in(settings).ifPresent(names -> respell(setting, names, "terminal", terminals));
        }
        Settings.DEMAND_FACTOR_REGIONS
                .in(settings)
                .ifPresent(names -> respell(Settings.DEMAND_FACTOR_REGIONS, names, "region", regions));
        List<String> ports = tables.ports().stream().map(Port::port).toList();
        Settings.SECOND_HUB_CANDIDATES.in(settings).ifPresent(names -> {
            Set<String> places = new TreeSet<>(regions);
            Stream.of(ports, terminals, List.of(Settings.ALL)).forEach(places::addAll);
            respell(Settings.SECOND_HUB_CANDIDATES, names, "terminal, port or region", places);
        });
        Settings.SECOND_HUB_REGIONS.in(settings).ifPresent(names -> {
            Set<String> places = new TreeSet<>(regions);
            names.forEach(name -> Spelling.match(name, ports).ifPresent(places::add));
            respell(Settings.SECOND_HUB_REGIONS, names, "region", places);
        });
        List<String> secondHubs = Settings.SECOND_HUB.in(settings).orElseThrow();
        if (secondHubs.size() > 1) {
            fail("second_hub names " + secondHubs.size() + " terminals; give one, or none");
        }
        if (!secondHubs.isEmpty()
                && Settings.SECOND_HUB_REGIONS.in(settings).orElseThrow().isEmpty()) {
            fail("second_hub needs second_hub_regions: one or more of " + String.join(", ", regions) + ", joined by +");
        }
    }

    private void respell(Setting<?> setting, List<String> names, String kind, Collection<String> known) {
        List<String> spelt = new ArrayList<>();
        for (String name : names) {
            Spelling.match(name, known)
                    .ifPresentOrElse(
                            spelt::add,
                            () -> fail(setting.key() + ": " + Spelling.unknown(kind, name, known)
                                    + (known.size() <= 50 ? " (the case has: " + String.join(", ", known) + ")" : "")));
        }
        if (!spelt.isEmpty()) {
            settings.put(setting.key(), String.join("+", spelt));
        }
    }

    private void periods() {
        int seasonWeeks = tables.toBuilder().settings(settings).build().seasonWeeks();
        PeriodRule rule = Settings.PERIODS.in(settings).orElseThrow();
        int shortest = Settings.MIN_PERIOD_WEEKS.in(settings).orElseThrow();
        if (rule instanceof PeriodRule.Given given) {
            int total = given.weeks().stream().mapToInt(Integer::intValue).sum();
            if (total != seasonWeeks) {
                fail("periods add up to " + total + " weeks, but the season has " + seasonWeeks);
            }
        } else if (rule instanceof PeriodRule.Best best && best.periods() * shortest > seasonWeeks) {
            fail("periods: " + best.periods() + " periods of at least " + shortest
                    + " weeks (min_period_weeks) do not fit a season of " + seasonWeeks);
        }
    }

    private void overflowPrice() {
        if (Settings.DEMAND_RULE.in(settings).orElseThrow() == DemandRule.EXPECTED_COST
                && !tables.hasLanes()
                && Settings.OVERFLOW_USD_PER_TEU.in(settings).isEmpty()) {
            fail("demand_rule expected-cost needs overflow_usd_per_teu: what a TEU costs that finds no room");
        }
    }

    private void fuelEu() {
        if (Settings.FUELEU.in(settings).orElseThrow() == FuelEu.ON
                && !Settings.CURRENCY.in(settings).orElseThrow().equals("EUR")
                && Settings.FUELEU_USD_PER_TON.in(settings).isEmpty()
                && Settings.EURO_EXCHANGE_RATE.in(settings).isEmpty()) {
            fail(
                    "fueleu has its penalty in euros; add the setting euro_exchange_rate, such as 1.15, or give your own price in fueleu_usd_per_ton");
        }
    }

    private void fail(String message) {
        errors.add(new InputError("settings", null, null, message));
    }
}
