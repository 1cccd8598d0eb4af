package org.feedernet.files.doubts;

import java.util.List;
import java.util.function.BiConsumer;
import org.feedernet.model.cases.Port;
import org.feedernet.model.fuel.EmissionScope;
import org.feedernet.model.settings.Setting;
import org.feedernet.model.settings.Settings;

/** Prices and times among the settings. */
final class SettingDoubts {
    /** Heavy fuel oil has cost from 120 to 1,100 dollars a ton this century, and green methanol costs up to 2,500. */
    static final Range FUEL_PRICE = new Range(110, 600, 3000);

    private final Doubts doubts;
    private final BiConsumer<String, String> warnings;

    private SettingDoubts(Doubts doubts, BiConsumer<String, String> warnings) {
        this.doubts = doubts;
        this.warnings = warnings;
    }

    static void raise(Doubts doubts, BiConsumer<String, String> warnings) {
        new SettingDoubts(doubts, warnings).raise();
    }

    private void raise() {
        for (Setting<?> setting : Settings.all()) {
            if (setting.key().endsWith("fuel_usd_per_ton")) {
                figure(setting)
                        .hold(FUEL_PRICE.times(doubts.dollar), "a ton of fuel", Slip.PER_KILOGRAM, Slip.PER_BARREL);
            } else if (setting.key().endsWith("co2_per_ton")) {
                figure(setting).hold(new Range(0.01, 3.1, 4.2), "the CO2 from a ton of fuel");
            }
        }
        figure(Settings.CARBON_USD_PER_TON).hold(new Range(1, 80, 700).times(doubts.dollar), "a ton of CO2");
        figure(Settings.UK_CARBON_USD_PER_TON).hold(new Range(1, 60, 700).times(doubts.dollar), "a ton of CO2");
        figure(Settings.FUELEU_USD_PER_TON)
                .hold(new Range(5, 250, 1500).times(doubts.dollar), "a ton of CO2 over the target");
        figure(Settings.TONS_PER_TEU).hold(CargoDoubts.TONS_PER_TEU, "a laden TEU");
        carbonScope();
        figure(Settings.TRANSSHIPMENT_USD_PER_TEU)
                .hold(TariffDoubts.HANDLING_PRICE.times(doubts.dollar), "moving a TEU");
        figure(Settings.OVERFLOW_USD_PER_TEU).hold(TariffDoubts.FREIGHT.times(doubts.dollar), "a TEU left behind");
        figure(Settings.CHANGE_COST_USD).hold(new Range(200, 50_000, 2e7).times(doubts.dollar), "changing a service");
        double seasonDays = figure(Settings.SEASON_DAYS).value();
        if (seasonDays == 52 || seasonDays == 12) {
            warnings.accept(
                    Settings.SEASON_DAYS.key(),
                    "a season of " + Math.round(seasonDays) + " days is no whole number of weeks; is it in "
                            + (seasonDays == 12 ? "months" : "weeks") + "? Then write 364");
        }
        figure(Settings.MAX_VOYAGE_DAYS).hold(new Range(0.25, 21, 119), "a voyage", Slip.HOURS_FOR_DAYS);
        figure(Settings.PORT_STAY_HOURS).hold(new Range(0.5, 20, 170), "a stay in port", Slip.MINUTES_FOR_HOURS);
        for (Setting<Double> days : List.of(Settings.FREQUENCY_DAYS, Settings.SHUTTLE_FREQUENCY_DAYS)) {
            figure(days).hold(new Range(0.25, 7, 35), "the days between two sailings", Slip.HOURS_FOR_DAYS);
        }
        for (Setting<Double> factor :
                List.of(Settings.SHIP_PRICE_FACTOR, Settings.FUEL_PRICE_FACTOR, Settings.DEMAND_FACTOR)) {
            figure(factor).hold(new Range(0.001, 1, 20), "a factor", Slip.PERCENT);
        }
    }

    private void carbonScope() {
        List<String> unknown = doubts.feederCase.ports().stream()
                .filter(port ->
                        port.euEts() == null && EmissionScope.country(port).isEmpty())
                .map(Port::port)
                .toList();
        if (EmissionScope.pricesEu(doubts.feederCase) && !unknown.isEmpty()) {
            warnings.accept(
                    Settings.CARBON_USD_PER_TON.key(),
                    unknown.get(0)
                            + (unknown.size() == 1 ? " counts" : " and " + (unknown.size() - 1) + " more count")
                            + " as outside the EU's carbon pricing, since ports does not say, or names a country that is not known; give each port its country in English, its unlocode or eu_ets");
        }
    }

    private Figure figure(Setting<?> setting) {
        double value = doubts.feederCase.find(setting).orElse(null) instanceof Number number ? number.doubleValue() : 0;
        return new Figure(value, same -> same, message -> warnings.accept(setting.key(), message));
    }
}
