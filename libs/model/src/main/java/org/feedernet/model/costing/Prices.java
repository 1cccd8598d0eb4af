package org.feedernet.model.costing;

import org.feedernet.model.cases.Case;
import org.feedernet.model.settings.Settings;

/** Fuel and carbon prices, with {@code fuel_price_factor} applied. */
public record Prices(
        double seaFuelUsdPerTon,
        double portFuelUsdPerTon,
        double seaFuelCo2PerTon,
        double portFuelCo2PerTon,
        double carbonUsdPerTon) {
    static Prices of(Case feederCase) {
        double factor = feederCase.get(Settings.FUEL_PRICE_FACTOR);
        return new Prices(
                factor * feederCase.get(Settings.SEA_FUEL_USD_PER_TON),
                factor * feederCase.get(Settings.PORT_FUEL_USD_PER_TON),
                feederCase.get(Settings.SEA_FUEL_CO2_PER_TON),
                feederCase.get(Settings.PORT_FUEL_CO2_PER_TON),
                feederCase.get(Settings.CARBON_USD_PER_TON));
    }
}
