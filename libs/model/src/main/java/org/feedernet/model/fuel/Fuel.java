package org.feedernet.model.fuel;

/**
 * What one tonne of a fuel costs a ship, and emits. The charges are those of a tonne that lies wholly within their scope.
 */
public record Fuel(double priceUsd, double co2Tons, double euCarbonUsd, double ukCarbonUsd, double fuelEuUsd) {
    /** The price and all charges, where the EU's and the UK's rules cover those shares of it. */
    public double usd(double euShare, double ukShare) {
        return priceUsd + euShare * (euCarbonUsd + fuelEuUsd) + ukShare * ukCarbonUsd;
    }

    Fuel times(double tons) {
        return new Fuel(tons * priceUsd, tons * co2Tons, tons * euCarbonUsd, tons * ukCarbonUsd, tons * fuelEuUsd);
    }
}
