package org.feedernet.model.design;

/**
 * The parts of a design's cost. Revenue lost on declined cargo counts as a cost, so the cheapest design is also the most
 * profitable one.
 *
 * @param portFuelUsd in port, waiting and between voyages
 * @param charterOutUsd income, so zero or negative
 * @param overflowUsd for the cargo that finds no room, on the mean over the sampled weeks
 * @param overlapUsd the hire of ships that finish their voyages after a change, while others have taken over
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
        double changeUsd,
        double overflowUsd,
        double overlapUsd) {
    public static final Costs NONE = new Costs(0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0);

    /** Costs without overflow or overlap. */
    public Costs(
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
        this(
                seaFuelUsd,
                portFuelUsd,
                portCallsUsd,
                handlingUsd,
                passageFeesUsd,
                carbonUsd,
                operatingUsd,
                owningUsd,
                charterInUsd,
                charterOutUsd,
                penaltyUsd,
                lostRevenueUsd,
                changeUsd,
                0,
                0);
    }

    public static Costs ofOverflow(double usd) {
        return new Costs(0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, usd, 0);
    }

    /** These costs with the ships' capital costs replaced, as a plan knows them day by day. */
    public Costs withCapital(double owning, double charterIn, double charterOut, double overlap) {
        return new Costs(
                seaFuelUsd,
                portFuelUsd,
                portCallsUsd,
                handlingUsd,
                passageFeesUsd,
                carbonUsd,
                operatingUsd,
                owning,
                charterIn,
                charterOut,
                penaltyUsd,
                lostRevenueUsd,
                changeUsd,
                overflowUsd,
                overlap);
    }

    public Costs withChange(double usd) {
        return new Costs(
                seaFuelUsd,
                portFuelUsd,
                portCallsUsd,
                handlingUsd,
                passageFeesUsd,
                carbonUsd,
                operatingUsd,
                owningUsd,
                charterInUsd,
                charterOutUsd,
                penaltyUsd,
                lostRevenueUsd,
                usd,
                overflowUsd,
                overlapUsd);
    }

    public Costs times(double factor) {
        return new Costs(
                factor * seaFuelUsd,
                factor * portFuelUsd,
                factor * portCallsUsd,
                factor * handlingUsd,
                factor * passageFeesUsd,
                factor * carbonUsd,
                factor * operatingUsd,
                factor * owningUsd,
                factor * charterInUsd,
                factor * charterOutUsd,
                factor * penaltyUsd,
                factor * lostRevenueUsd,
                factor * changeUsd,
                factor * overflowUsd,
                factor * overlapUsd);
    }

    /** Owning, hire and overlap, less the income from ships that are let. */
    public double capitalUsd() {
        return owningUsd + charterInUsd + charterOutUsd + overlapUsd;
    }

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
                + changeUsd
                + overflowUsd
                + overlapUsd;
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
                changeUsd + other.changeUsd,
                overflowUsd + other.overflowUsd,
                overlapUsd + other.overlapUsd);
    }
}
