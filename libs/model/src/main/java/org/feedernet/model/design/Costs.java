package org.feedernet.model.design;

/**
 * The parts of a design's cost. Revenue lost on declined cargo counts as a cost, so the cheapest design is also the most
 * profitable one.
 *
 * @param portFuelUsd in port, waiting and between voyages
 * @param charterOutUsd income, so zero or negative
 */
public record Costs(
        double seaFuelUsd,
        double portFuelUsd,
        double portCallsUsd,
        double handlingUsd,
        double passageFeesUsd,
        double carbonUsd,
        double operatingUsd,
        double owningUsd,
        double charterInUsd,
        double charterOutUsd,
        double penaltyUsd,
        double lostRevenueUsd,
        double changeUsd) {
    public static final Costs NONE = new Costs(0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0);

    public double totalUsd() {
        return seaFuelUsd
                + portFuelUsd
                + portCallsUsd
                + handlingUsd
                + passageFeesUsd
                + carbonUsd
                + operatingUsd
                + owningUsd
                + charterInUsd
                + charterOutUsd
                + penaltyUsd
                + lostRevenueUsd
                + changeUsd;
    }

    public Costs plus(Costs other) {
        return new Costs(
                seaFuelUsd + other.seaFuelUsd,
                portFuelUsd + other.portFuelUsd,
                portCallsUsd + other.portCallsUsd,
                handlingUsd + other.handlingUsd,
                passageFeesUsd + other.passageFeesUsd,
                carbonUsd + other.carbonUsd,
                operatingUsd + other.operatingUsd,
                owningUsd + other.owningUsd,
                charterInUsd + other.charterInUsd,
                charterOutUsd + other.charterOutUsd,
                penaltyUsd + other.penaltyUsd,
                lostRevenueUsd + other.lostRevenueUsd,
                changeUsd + other.changeUsd);
    }
}
