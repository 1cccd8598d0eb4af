package org.feedernet.model.costing;

import org.feedernet.model.cases.ShipType;
import org.feedernet.model.design.Costs;
import org.feedernet.model.fuel.Bunkers;
import org.feedernet.model.fuel.Fuel;

/** Adds up the fuel, emissions and passage fees of one voyage, and what each rule charges for them. */
final class Burn {
    private final Bunkers bunkers;
    private final ShipType ship;
    /** As if all were sea fuel. */
    private double seaTons;

    private double ecaTons;
    private double portTons;
    private double euCarbonUsd;
    private double ukCarbonUsd;
    private double fuelEuUsd;
    private double feesUsd;

    Burn(Bunkers bunkers, ShipType ship) {
        this.bunkers = bunkers;
        this.ship = ship;
    }

    /** Between two voyages, laid up or idle. */
    void idle(CallTerms call, double hours) {
        burnInPort(hours * ship.idleFuelTonsPerHour(), call.carbonShare(), call.ukCarbonShare());
    }

    void sail(LegTerms leg, double knots) {
        double sailed = leg.nauticalMiles() / knots * ship.seaFuelTonsPerHourAt(knots);
        seaTons += sailed;
        ecaTons += sailed * leg.ecaShare();
        charge(bunkers.sea(), sailed * (1 - leg.ecaShare()), leg.carbonShare(), leg.ukCarbonShare());
        charge(bunkers.eca(), sailed * leg.ecaShare(), leg.carbonShare(), leg.ukCarbonShare());
        burnInPort(leg.waitHours() * ship.portFuelTonsPerHour(), leg.carbonShare(), leg.ukCarbonShare());
        feesUsd += leg.feeUsd();
    }

    void stay(CallTerms call, double hours) {
        burnInPort(hours * ship.portFuelTonsPerHour(), call.carbonShare(), call.ukCarbonShare());
    }

    double co2Tons() {
        return (seaTons - ecaTons) * bunkers.sea().co2Tons()
                + ecaTons * bunkers.eca().co2Tons()
                + portTons * bunkers.port().co2Tons();
    }

    /** The costs of that many voyages, each of which also pays for its calls and handling. */
    Costs costs(double voyages, double callsUsd, double handlingUsd) {
        return Costs.of(part -> switch (part) {
            case SEA_FUEL -> voyages * seaTons * bunkers.sea().priceUsd();
            case SULPHUR ->
                voyages * ecaTons * (bunkers.eca().priceUsd() - bunkers.sea().priceUsd());
            case PORT_FUEL -> voyages * portTons * bunkers.port().priceUsd();
            case PORT_CALLS -> voyages * callsUsd;
            case HANDLING -> voyages * handlingUsd;
            case PASSAGE_FEES -> voyages * feesUsd;
            case CARBON -> voyages * euCarbonUsd;
            case UK_CARBON -> voyages * ukCarbonUsd;
            case FUEL_EU -> voyages * fuelEuUsd;
            default -> 0;
        });
    }

    private void burnInPort(double tons, double euShare, double ukShare) {
        portTons += tons;
        charge(bunkers.port(), tons, euShare, ukShare);
    }

    private void charge(Fuel fuel, double tons, double euShare, double ukShare) {
        euCarbonUsd += tons * euShare * fuel.euCarbonUsd();
        fuelEuUsd += tons * euShare * fuel.fuelEuUsd();
        ukCarbonUsd += tons * ukShare * fuel.ukCarbonUsd();
    }
}
