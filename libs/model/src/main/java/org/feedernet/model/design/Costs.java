package org.feedernet.model.design;

import java.util.function.ToDoubleFunction;

/**
 * The parts of a design's cost. Revenue lost on declined cargo counts as a cost, so the cheapest design is also the most
 * profitable one.
 *
 * @param portFuelUsd in port, waiting and between voyages
 * @param charterOutUsd income, so zero or negative
 * @param overflowUsd for the cargo that finds no room, on the mean over the sampled weeks
 * @param overlapUsd the hire of ships that finish their voyages after a change, while others have taken over
 * @param carbonUsd allowances of the EU's emissions trading
 * @param sulphurUsd what the fuel of sulphur areas costs more than the sea fuel that it replaces
 * @param ukCarbonUsd allowances of the UK's emissions trading
 * @param fuelEuUsd FuelEU Maritime's penalty, or what is paid in its place
 * @param scheduleUsd what it costs to keep berth windows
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
        double overlapUsd,
        double sulphurUsd,
        double ukCarbonUsd,
        double fuelEuUsd,
        double scheduleUsd) {
    public static final Costs NONE = of(part -> 0);

    /** The first thirteen parts alone. {@link #of} and {@link #with} name theirs. */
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
                0,
                0,
                0,
                0,
                0);
    }

    public static Costs of(CostPart part, double usd) {
        return NONE.with(part, usd);
    }

    public static Costs ofOverflow(double usd) {
        return of(CostPart.OVERFLOW, usd);
    }

    /** Each part from a function of its name. */
    public static Costs of(ToDoubleFunction<CostPart> usd) {
        return new Costs(
                usd.applyAsDouble(CostPart.SEA_FUEL),
                usd.applyAsDouble(CostPart.PORT_FUEL),
                usd.applyAsDouble(CostPart.PORT_CALLS),
                usd.applyAsDouble(CostPart.HANDLING),
                usd.applyAsDouble(CostPart.PASSAGE_FEES),
                usd.applyAsDouble(CostPart.CARBON),
                usd.applyAsDouble(CostPart.OPERATING),
                usd.applyAsDouble(CostPart.OWNING),
                usd.applyAsDouble(CostPart.CHARTER_IN),
                usd.applyAsDouble(CostPart.CHARTER_OUT),
                usd.applyAsDouble(CostPart.PENALTY),
                usd.applyAsDouble(CostPart.LOST_REVENUE),
                usd.applyAsDouble(CostPart.CHANGE),
                usd.applyAsDouble(CostPart.OVERFLOW),
                usd.applyAsDouble(CostPart.OVERLAP),
                usd.applyAsDouble(CostPart.SULPHUR),
                usd.applyAsDouble(CostPart.UK_CARBON),
                usd.applyAsDouble(CostPart.FUEL_EU),
                usd.applyAsDouble(CostPart.SCHEDULE));
    }

    public double usd(CostPart part) {
        return switch (part) {
            case SEA_FUEL -> seaFuelUsd;
            case SULPHUR -> sulphurUsd;
            case PORT_FUEL -> portFuelUsd;
            case PORT_CALLS -> portCallsUsd;
            case HANDLING -> handlingUsd;
            case PASSAGE_FEES -> passageFeesUsd;
            case CARBON -> carbonUsd;
            case UK_CARBON -> ukCarbonUsd;
            case FUEL_EU -> fuelEuUsd;
            case SCHEDULE -> scheduleUsd;
            case OPERATING -> operatingUsd;
            case OWNING -> owningUsd;
            case CHARTER_IN -> charterInUsd;
            case CHARTER_OUT -> charterOutUsd;
            case PENALTY -> penaltyUsd;
            case LOST_REVENUE -> lostRevenueUsd;
            case CHANGE -> changeUsd;
            case OVERFLOW -> overflowUsd;
            case OVERLAP -> overlapUsd;
        };
    }

    /** These costs with one part replaced. */
    public Costs with(CostPart part, double usd) {
        return of(other -> other == part ? usd : usd(other));
    }

    /** These costs with the ships' capital costs replaced, as a plan knows them day by day. */
    public Costs withCapital(double owning, double charterIn, double charterOut, double overlap) {
        return with(CostPart.OWNING, owning)
                .with(CostPart.CHARTER_IN, charterIn)
                .with(CostPart.CHARTER_OUT, charterOut)
                .with(CostPart.OVERLAP, overlap);
    }

    public Costs withChange(double usd) {
        return with(CostPart.CHANGE, usd);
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
                factor * overlapUsd,
                factor * sulphurUsd,
                factor * ukCarbonUsd,
                factor * fuelEuUsd,
                factor * scheduleUsd);
    }

    /** Owning, hire and overlap, less the income from ships that are let. */
    public double capitalUsd() {
        return owningUsd + charterInUsd + charterOutUsd + overlapUsd;
    }

    /** Fuel, and all that the rules on sulphur and greenhouse gases add to it. */
    public double fuelAndEmissionsUsd() {
        return seaFuelUsd + portFuelUsd + carbonUsd + sulphurUsd + ukCarbonUsd + fuelEuUsd;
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
                + overlapUsd
                + sulphurUsd
                + ukCarbonUsd
                + fuelEuUsd
                + scheduleUsd;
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
                overlapUsd + other.overlapUsd,
                sulphurUsd + other.sulphurUsd,
                ukCarbonUsd + other.ukCarbonUsd,
                fuelEuUsd + other.fuelEuUsd,
                scheduleUsd + other.scheduleUsd);
    }
}
