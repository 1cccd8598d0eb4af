package org.feedernet.model.costing;

import org.feedernet.model.cases.ShipType;
import org.feedernet.model.design.CostPart;
import org.feedernet.model.design.Costs;

/** Adds up the fuel, carbon and passage fees of one voyage. */
final class Burn {
    private final Prices prices;
    private final ShipType ship;
    private double seaTons;
    private double portTons;
    private double pricedCo2;
    private double feesUsd;

    Burn(Prices prices, ShipType ship) {
        this.prices = prices;
        this.ship = ship;
    }

    /** Between two voyages, laid up or idle. */
    void idle(CallTerms call, double hours) {
        double burnt = hours * ship.idleFuelTonsPerHour();
        portTons += burnt;
        pricedCo2 += burnt * prices.portFuelCo2PerTon() * call.carbonShare();
    }

    void sail(LegTerms leg, double knots) {
        double sailed = leg.nauticalMiles() / knots * ship.seaFuelTonsPerHourAt(knots);
        double waited = leg.waitHours() * ship.portFuelTonsPerHour();
        seaTons += sailed;
        portTons += waited;
        pricedCo2 += leg.carbonShare() * (sailed * prices.seaFuelCo2PerTon() + waited * prices.portFuelCo2PerTon());
        feesUsd += leg.feeUsd();
    }

    void stay(CallTerms call, double hours) {
        double burnt = hours * ship.portFuelTonsPerHour();
        portTons += burnt;
        pricedCo2 += call.carbonShare() * burnt * prices.portFuelCo2PerTon();
    }

    double co2Tons() {
        return seaTons * prices.seaFuelCo2PerTon() + portTons * prices.portFuelCo2PerTon();
    }

    /** The costs of that many voyages, each of which also pays for its calls and handling. */
    Costs costs(double voyages, double callsUsd, double handlingUsd) {
        return Costs.of(CostPart.SEA_FUEL, voyages * seaTons * prices.seaFuelUsdPerTon())
                .with(CostPart.PORT_FUEL, voyages * portTons * prices.portFuelUsdPerTon())
                .with(CostPart.PORT_CALLS, voyages * callsUsd)
                .with(CostPart.HANDLING, voyages * handlingUsd)
                .with(CostPart.PASSAGE_FEES, voyages * feesUsd)
                .with(CostPart.CARBON, voyages * pricedCo2 * prices.carbonUsdPerTon());
    }
}
