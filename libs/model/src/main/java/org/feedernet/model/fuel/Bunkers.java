package org.feedernet.model.fuel;

import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.ShipType;
import org.feedernet.model.settings.FuelEu;
import org.feedernet.model.settings.Setting;
import org.feedernet.model.settings.Settings;

/**
 * The fuels that one ship type burns, at a case's prices and under its rules.
 *
 * @param eca what it burns in a sulphur area in place of one tonne of sea fuel
 * @param port burnt in port, waiting and between voyages
 */
public record Bunkers(Fuel sea, Fuel eca, Fuel port) {
    private static final String FUEL_OIL = "fuel_oil";
    private static final String GAS_OIL = "gas_oil";
    private static final double GRAMS_PER_TON = 1e6;

    public static Bunkers of(Case feederCase, ShipType ship) {
        Pricing pricing = new Pricing(feederCase, FuelRules.of(feederCase), ship);
        FuelRules rules = pricing.rules();
        boolean scrubbed = Boolean.TRUE.equals(ship.scrubber());
        double seaCo2 = feederCase.get(Settings.SEA_FUEL_CO2_PER_TON);
        Fuel sea = pricing.fuel(
                scrubbed && feederCase.find(Settings.SCRUBBER_FUEL_USD_PER_TON).isPresent()
                        ? Settings.SCRUBBER_FUEL_USD_PER_TON
                        : Settings.SEA_FUEL_USD_PER_TON,
                seaCo2);
        Fuel port = pricing.fuel(Settings.PORT_FUEL_USD_PER_TON, feederCase.get(Settings.PORT_FUEL_CO2_PER_TON));
        if (scrubbed || feederCase.find(Settings.ECA_FUEL_USD_PER_TON).isEmpty()) {
            return new Bunkers(sea, sea, port);
        }
        double equalEnergyTons =
                rules.number(pricing.grade(seaCo2) + ".mj_per_gram") / rules.number(GAS_OIL + ".mj_per_gram");
        Fuel gasOil = pricing.fuel(Settings.ECA_FUEL_USD_PER_TON, rules.number(GAS_OIL + ".co2_per_ton"));
        return new Bunkers(sea, gasOil.times(equalEnergyTons), port);
    }

    private record Pricing(Case feederCase, FuelRules rules, ShipType ship) {
        Fuel fuel(Setting<Double> price, double co2) {
            double usd = feederCase.get(Settings.FUEL_PRICE_FACTOR) * feederCase.get(price);
            return rules.covers(ship)
                    ? new Fuel(
                            usd,
                            co2,
                            co2Equivalent("eu_ets", co2) * feederCase.get(Settings.CARBON_USD_PER_TON),
                            co2Equivalent("uk_ets", co2) * feederCase.get(Settings.UK_CARBON_USD_PER_TON),
                            fuelEuUsd(co2))
                    : new Fuel(usd, co2, 0, 0, 0);
        }

        /** A case tells fuel oil from gas oil by the CO2 that it gives for a tonne. */
        String grade(double co2) {
            return 2 * co2 < rules.number(FUEL_OIL + ".co2_per_ton") + rules.number(GAS_OIL + ".co2_per_ton")
                    ? FUEL_OIL
                    : GAS_OIL;
        }

        private double co2Equivalent(String scheme, double co2) {
            return co2
                    + rules.number("methane_per_ton") * rules.number(scheme + ".methane_warming")
                    + rules.number("nitrous_oxide_per_ton") * rules.number(scheme + ".nitrous_oxide_warming");
        }

        private double fuelEuUsd(double co2) {
            Double usdPerDeficitTon =
                    feederCase.find(Settings.FUELEU_USD_PER_TON).orElse(null);
            if (usdPerDeficitTon == null && feederCase.get(Settings.FUELEU) == FuelEu.OFF) {
                return 0;
            }
            double mjPerGram = rules.number(grade(co2) + ".mj_per_gram");
            double intensity =
                    rules.number(grade(co2) + ".well_to_tank_grams_per_mj") + co2Equivalent("fueleu", co2) / mjPerGram;
            double target = rules.number("fueleu.reference_grams_per_mj") * (1 - rules.number("fueleu.reduction"));
            double deficitTons = Math.max(0, intensity - target) * mjPerGram;
            if (usdPerDeficitTon != null) {
                return deficitTons * usdPerDeficitTon;
            }
            double penaltyEur = deficitTons
                    * GRAMS_PER_TON
                    / (intensity * rules.number("fueleu.penalty_mj"))
                    * rules.number("fueleu.penalty_eur");
            return feederCase.get(Settings.CURRENCY).equals("EUR")
                    ? penaltyEur
                    : penaltyEur * feederCase.get(Settings.EURO_EXCHANGE_RATE);
        }
    }
}
