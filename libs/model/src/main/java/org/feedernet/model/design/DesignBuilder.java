package org.feedernet.model.design;

import java.util.List;
import org.feedernet.model.fleet.FleetUse;
import org.jspecify.annotations.Nullable;

/** Puts a design together figure by figure. One that is left out is zero or empty. */
public final class DesignBuilder {
    private double totalCostUsd;
    private @Nullable Double lowerBoundUsd;
    private boolean optimal;
    private double solveSeconds;
    private double days;
    private double carriedTeu;
    private double costPerTeuUsd;
    private double co2Tons;
    private double co2TonsPerTeu;
    private @Nullable Double weeklyProfitUsd;
    private Costs costs = Costs.NONE;
    private List<FleetUse> fleet = List.of();
    private List<Service> services = List.of();
    private List<DeclinedCargo> declined = List.of();
    private List<String> notes = List.of();
    private List<Overflow> overflow = List.of();
    private @Nullable LaneCargo cargo;

    DesignBuilder() {}

    public DesignBuilder totalCostUsd(double value) {
        totalCostUsd = value;
        return this;
    }

    public DesignBuilder lowerBoundUsd(@Nullable Double value) {
        lowerBoundUsd = value;
        return this;
    }

    public DesignBuilder optimal(boolean value) {
        optimal = value;
        return this;
    }

    public DesignBuilder solveSeconds(double value) {
        solveSeconds = value;
        return this;
    }

    public DesignBuilder days(double value) {
        days = value;
        return this;
    }

    public DesignBuilder carriedTeu(double value) {
        carriedTeu = value;
        return this;
    }

    public DesignBuilder costPerTeuUsd(double value) {
        costPerTeuUsd = value;
        return this;
    }

    public DesignBuilder co2Tons(double value) {
        co2Tons = value;
        return this;
    }

    public DesignBuilder co2TonsPerTeu(double value) {
        co2TonsPerTeu = value;
        return this;
    }

    public DesignBuilder weeklyProfitUsd(@Nullable Double value) {
        weeklyProfitUsd = value;
        return this;
    }

    public DesignBuilder costs(Costs value) {
        costs = value;
        return this;
    }

    public DesignBuilder fleet(List<FleetUse> value) {
        fleet = List.copyOf(value);
        return this;
    }

    public DesignBuilder services(List<Service> value) {
        services = List.copyOf(value);
        return this;
    }

    public DesignBuilder declined(List<DeclinedCargo> value) {
        declined = List.copyOf(value);
        return this;
    }

    public DesignBuilder notes(List<String> value) {
        notes = List.copyOf(value);
        return this;
    }

    public DesignBuilder overflow(List<Overflow> value) {
        overflow = List.copyOf(value);
        return this;
    }

    public DesignBuilder cargo(@Nullable LaneCargo value) {
        cargo = value;
        return this;
    }

    public Design build() {
        return new Design(
                totalCostUsd,
                lowerBoundUsd,
                optimal,
                solveSeconds,
                days,
                carriedTeu,
                costPerTeuUsd,
                co2Tons,
                co2TonsPerTeu,
                weeklyProfitUsd,
                costs,
                fleet,
                services,
                declined,
                notes,
                overflow,
                cargo);
    }
}
